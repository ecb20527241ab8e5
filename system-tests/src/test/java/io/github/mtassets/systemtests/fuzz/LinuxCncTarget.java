package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.linuxcnc.LinuxCncReader;
import java.io.IOException;

/** Any bytes as a LinuxCNC tool table. */
public final class LinuxCncTarget {
    private LinuxCncTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TableTargets.read(LinuxCncReader.standard(), input);
    }
}
