package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.fusion.FusionReader;
import java.io.IOException;

/** Any bytes as a Fusion library. */
public final class FusionTarget {
    private FusionTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        CatalogueTargets.read(FusionReader.standard(), input);
    }
}
