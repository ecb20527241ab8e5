package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.din4000.Din4000Reader;
import java.io.IOException;

/** Any bytes as DIN 4000 XML or CSV. */
public final class Din4000Target {
    private Din4000Target() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        CatalogueTargets.read(Din4000Reader.standard(), input);
    }
}
