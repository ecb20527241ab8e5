package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import java.io.IOException;

/** Any bytes as an ISO 13399 file or a GTC package. */
public final class Part21Target {
    private Part21Target() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        CatalogueTargets.read(Iso13399Reader.standard(), input);
    }
}
