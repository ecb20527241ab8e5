package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetXml;
import java.util.List;

/** Valid documents, altered element by element as the bytes decide. It gets further than raw bytes do. */
public final class TreeTarget {
    private static final List<String> DOCUMENTS =
            Seeds.written(AssetXml.writer().withIndent(false));

    private TreeTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Choices choices = new Choices(input);
        int salt = choices.below(256);
        String xml = new Alterations(choices.among(DOCUMENTS), choices).apply();
        ReadResult result;
        try {
            result = AssetXml.reader().withBareAssetExpected(true).parse(xml);
        } catch (AssetReadException refusal) {
            return;
        }
        try {
            Promises.holdFor(result, salt);
        } catch (AssertionError | RuntimeException fault) {
            fault.addSuppressed(new AssertionError("The input was " + xml));
            throw fault;
        }
    }
}
