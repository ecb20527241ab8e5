package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetStream;
import io.github.mtassets.xml.AssetWriteException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input without an end, or with more than a heap can hold. */
@Tag("slow")
class StreamingTest {
    /** The start, and then the unit over and over. */
    private static InputStream endless(String start, String unit) {
        byte[] repeated = Json.json(unit).getBytes(StandardCharsets.UTF_8);
        return new SequenceInputStream(
                new ByteArrayInputStream(Json.json(start).getBytes(StandardCharsets.UTF_8)), new InputStream() {
                    private int at;

                    @Override
                    public int read() {
                        at %= repeated.length;
                        return repeated[at++];
                    }

                    @Override
                    public int read(byte[] into, int offset, int length) {
                        for (int i = 0; i < length; i++) {
                            into[offset + i] = (byte) read();
                        }
                        return length;
                    }
                });
    }

    @Test
    void assetsComeBeforeTheDocumentEnds() throws IOException {
        InputStream input =
                endless("{'MTConnectAssets': {'Header': {'sender': 's'}, 'Assets': {'Part': [", "{'assetId': 'P'},");

        try (AssetStream assets = AssetJson.reader().open(input, finding -> {})) {
            assertThat(assets.getEnvelope().getHeader().orElseThrow().getSender())
                    .contains("s");
            assertThat(assets.stream().limit(1000)).hasSize(1000);
        }
    }

    @Test
    void aHeaderAfterManyAssetsIsKnownBeforeTheFirst() throws IOException {
        String asset = "{'Part': {'revision': '" + "\u00e9".repeat(50_000) + "'}}";
        String json = "{'MTConnectAssets': {'Assets': [" + (asset + ",").repeat(99) + asset
                + "], 'Header': {'schemaVersion': '2.7'}}}";
        InputStream input = new ByteArrayInputStream(Json.json(json).getBytes(StandardCharsets.UTF_8));

        try (AssetStream assets = AssetJson.reader().open(input, finding -> {})) {
            assertThat(assets.getEnvelope().getSchemaVersion()).contains(SchemaVersion.of("2.7"));
            assertThat(assets.stream()
                            .filter(Json.asset(Json.read(asset))::equals)
                            .count())
                    .isEqualTo(100);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'settings': '%s'}",
                "{'MTConnectError': {'Error': '%s'}}",
                "{'MTConnectAssets': {'xmlns:a': '%s'}}",
                "{'Part': '%s'"
            })
    void aRefusedStreamLeavesNoFileOpen(String form) throws IOException {
        byte[] json = Json.json(form.formatted("a".repeat(5_000_000))).getBytes(StandardCharsets.UTF_8);
        long before = openSpools();

        assertThatThrownBy(() -> AssetJson.reader().open(new ByteArrayInputStream(json), finding -> {}))
                .isInstanceOf(AssetReadException.class);
        assertThat(openSpools()).isEqualTo(before);
    }

    @Test
    void aFailedWritingLeavesNoFileOpen() throws IOException {
        Asset large = Json.fromXml("<File name='" + "a".repeat(2_000_000) + "'/>");
        AssetDocument document = AssetDocument.builder()
                .assets(List.of(
                        Json.fromXml("<Part/>"),
                        large,
                        large.toBuilder().assetId("\u0001").build()))
                .build();
        long before = openSpools();

        assertThatThrownBy(() -> AssetJson.writer().format(document)).isInstanceOf(AssetWriteException.class);
        assertThat(openSpools()).isEqualTo(before);
    }

    private static long openSpools() throws IOException {
        File[] descriptors = new File("/proc/self/fd").listFiles();
        assumeTrue(descriptors != null, "Only Linux lists the open files");
        long count = 0;
        for (File descriptor : descriptors) {
            Path link = descriptor.toPath();
            count += Files.isSymbolicLink(link)
                            && Files.readSymbolicLink(link).toString().matches(".*/mtassets\\d+.*")
                    ? 1
                    : 0;
        }
        return count;
    }

    @Test
    void anAssetAtTheLimitOfNodesIsWrittenWithinTheHeap() throws IOException {
        Asset wide = Json.fromXml("<Part>" + "<A/>".repeat(999_900) + "</Part>");

        assertThat(AssetJson.writer()
                        .write(wide, OutputStream.nullOutputStream())
                        .getFindings())
                .hasSize(1001)
                .noneMatch(Finding::isError);
    }

    /** The tests run with a heap of 256 MiB. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'Part': {'revision': '|a",
                "{'Part': {'revision': |1",
                "{'Part': {'|a",
                "{'Part': |[",
                "{'Part': {'N': [|1,",
                "{'Part': {|'a':'b',",
                "{'Part': {'list': [|{'N':{'list':[{}]}},",
                "{'Part': |` `",
                "``|` `",
                "{'MTConnectAssets': {'Assets': [{'Part': {'revision': '|a",
                "{'MTConnectAssets': {'Assets': |[",
                "{'MTConnectAssets': {|'a': 1,"
            })
    void endlessInputIsRefusedAtALimit(String start, String unit) {
        assertThatThrownBy(() -> AssetJson.reader().open(endless(start, unit), finding -> {}))
                .isInstanceOfSatisfying(
                        AssetReadException.class,
                        refusal -> assertThat(refusal.getReason()).isEqualTo(AssetReadException.Reason.LIMIT));
    }
}
