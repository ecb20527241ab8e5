package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.WriteResult;
import java.util.List;

/** What the tests share. JSON in them is written with single quotes. */
final class Json {
    static final List<AssetWriter> WRITERS = List.of(AssetJson.version1Writer(), AssetJson.writer());

    private Json() {}

    static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** Without the white space that is outside strings. */
    static String compact(String singleQuoted) {
        return json(singleQuoted.replaceAll("('[^']*')|\\s+", "$1"));
    }

    static ReadResult read(String singleQuoted) {
        return AssetJson.reader().parse(json(singleQuoted));
    }

    static AssetReadException refusal(AssetReader reader, String singleQuoted) {
        return assertThrows(AssetReadException.class, () -> reader.parse(json(singleQuoted)));
    }

    static Asset asset(ReadResult result) {
        assertThat(result.getDocument().getAssets()).hasSize(1);
        return result.getDocument().getAssets().get(0);
    }

    static Asset fromXml(String xml) {
        return asset(AssetXml.reader().withBareAssetExpected(true).parse(xml));
    }

    static List<String> rules(ReadResult result) {
        return result.getFindings().stream().map(Finding::getRuleId).toList();
    }

    /** In both versions, alone and in a document, without a key that occurs twice. */
    static void assertComesBack(Asset asset) {
        AssetDocument document = AssetDocument.builder().assets(List.of(asset)).build();
        for (AssetWriter writer : WRITERS) {
            for (WriteResult written : List.of(writer.withIndent(false).format(asset), writer.format(document))) {
                ReadResult back = AssetJson.reader().withBareAssetExpected(true).parse(written.getText());
                assertThat(asset(back)).as("%s", written.getText()).isEqualTo(asset);
                assertThat(back.getFindings())
                        .as("%s", written.getText())
                        .noneMatch(finding -> finding.getMessage().startsWith("The key"));
            }
        }
    }
}
