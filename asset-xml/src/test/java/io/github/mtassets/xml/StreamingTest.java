package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.document;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.report.Finding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamingTest {
    private static InputStream bytes(String xml) {
        return new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void streamingGivesWhatWholeReadingAndWritingGive() throws IOException {
        String xml = document("2.0", tool(STATUS + "<Odd/>").repeat(3));
        List<Finding> findings = new ArrayList<>();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        AssetReader reader = AssetXml.reader().withLimits(Limits.defaults().withMaxDocumentSize(10));
        try (AssetStream assets = reader.open(bytes(xml), findings::add)) {
            AssetSink sink = AssetXml.writer().open(assets.getEnvelope(), output, finding -> {});
            for (Asset asset : assets) {
                sink.write(asset);
            }
            sink.finish();
            assertThatThrownBy(sink::finish).isInstanceOf(IllegalStateException.class);
        }
        assertThat(findings).hasSize(3).isEqualTo(read(xml).getFindings());
        assertThat(output.toString(StandardCharsets.UTF_8))
                .isEqualTo(AssetXml.writer().format(read(xml).getDocument()).getText());
    }

    @Test
    void handsOutTheAssetsBeforeACut() throws IOException {
        try (AssetStream assets =
                AssetXml.reader().open(bytes("<MTConnectAssets><Assets>" + tool(STATUS) + "<Cutt"), finding -> {})) {
            Iterator<Asset> each = assets.iterator();
            assertThat(each.next().getAssetId()).contains("T1");
            assertThatThrownBy(each::hasNext)
                    .isInstanceOf(AssetReadException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void aHeaderAfterTheAssetsIsThereAtTheEnd() throws IOException {
        String xml = "<MTConnectAssets><Assets>" + tool(STATUS)
                + "</Assets><Header sender='late'>note</Header></MTConnectAssets>";
        try (AssetStream assets = AssetXml.reader().open(bytes(xml), finding -> {})) {
            assertThat(assets.stream()).hasSize(1);
            assertThat(assets.getEnvelope().getHeader())
                    .contains(Header.builder().sender("late").text("note").build());
        }
    }

    @Test
    void oneReaderAndOneWriterServeManyThreads() {
        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .filter(pot -> {
                            Asset tool = read(tool(STATUS + "<Location type='POT'>" + pot + "</Location>"))
                                    .getAssets()
                                    .get(0);
                            return AssetXml.writer().format(tool).getText().contains(">" + pot + "</Location>");
                        })
                        .count())
                .isEqualTo(2000);
    }
}
