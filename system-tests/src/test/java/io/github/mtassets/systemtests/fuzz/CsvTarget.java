package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.tooldata.csv.CsvReader;
import java.io.IOException;

/** Any bytes as CSV. */
public final class CsvTarget {
    private CsvTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TableTargets.read(CsvReader.standard(), input);
    }
}
