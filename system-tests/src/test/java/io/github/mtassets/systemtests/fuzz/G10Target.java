package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.g10.G10Reader;
import java.io.IOException;

/** Any bytes as a G10 program. */
public final class G10Target {
    private G10Target() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TableTargets.read(G10Reader.standard(), input);
    }
}
