package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.AssetWriter;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Generated assets come back equal from both JSON forms. */
class JsonRoundTripTest extends GeneratedInput {
    @Provide
    Arbitrary<AssetWriter> writers() {
        return Combinators.combine(
                        Arbitraries.of(AssetJson.writer(), AssetJson.version1Writer()), Arbitraries.of(true, false))
                .as(AssetWriter::withIndent);
    }

    private static void roundTrip(AssetDocument document, AssetWriter writer) {
        String json = writer.format(document).getText();

        AssetDocument read = AssetJson.reader()
                .withBareAssetExpected(document.isBare())
                .parse(json)
                .getDocument();

        // Version 2 groups the assets by type.
        assertThat(read.getAssets()).as(json).containsExactlyInAnyOrderElementsOf(document.getAssets());
        assertThat(read.getHeader()).as(json).isEqualTo(document.getHeader());
        assertThat(read.getSchemaVersion()).as(json).isEqualTo(document.getSchemaVersion());
    }

    @Property(seed = "31", tries = 600)
    void validAssets(
            @ForAll("valid") Asset asset,
            @ForAll("versions") SchemaVersion version,
            @ForAll("writers") AssetWriter writer) {
        roundTrip(documentOf(version, asset), writer);
    }

    @Property(seed = "32", tries = 300)
    void malformedValues(@ForAll("malformed") Asset asset, @ForAll("writers") AssetWriter writer) {
        roundTrip(documentOf(SchemaVersion.newest(), asset), writer);
    }

    @Property(seed = "33", tries = 600)
    void vendorContent(@ForAll("extended") Asset asset, @ForAll("writers") AssetWriter writer) {
        roundTrip(documentOf(SchemaVersion.newest(), asset), writer);
    }

    @Property(seed = "34", tries = 600)
    void wrongData(@ForAll("damaged") Asset asset, @ForAll("writers") AssetWriter writer) {
        roundTrip(documentOf(SchemaVersion.newest(), asset), writer);
    }

    @Property(seed = "35")
    void wholeDocuments(@ForAll("documents") AssetDocument document, @ForAll("writers") AssetWriter writer) {
        roundTrip(document, writer);
    }

    @Property(seed = "36", tries = 300)
    void bareAssets(@ForAll("anything") Asset asset, @ForAll("writers") AssetWriter writer) {
        roundTrip(AssetDocument.bare(asset), writer);
    }
}
