package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;

/** Any bytes as JSON. */
public final class JsonTarget {
    private JsonTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        ReadResult result;
        try {
            result = AssetJson.reader()
                    .withBareAssetExpected(input.length % 2 == 0)
                    .read(new ByteArrayInputStream(input));
        } catch (AssetReadException refusal) {
            return;
        }
        Promises.holdFor(result, Arrays.hashCode(input));
    }
}
