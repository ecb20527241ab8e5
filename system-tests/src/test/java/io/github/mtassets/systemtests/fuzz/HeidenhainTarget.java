package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import java.io.IOException;

/** Any bytes as a Heidenhain TOOL.T. */
public final class HeidenhainTarget {
    private HeidenhainTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TableTargets.read(HeidenhainReader.standard(), input);
    }
}
