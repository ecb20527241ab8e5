package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.traversal.FieldValue;
import io.github.mtassets.model.traversal.Traversal;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Reading what the faithful profile wrote gives back what was written, in every version. */
class XmlRoundTripTest extends GeneratedInput {
    private static ReadResult roundTrip(AssetDocument document, boolean indent) {
        AssetWriter writer = AssetXml.writer().withIndent(indent);
        String xml = writer.format(document).getText();

        ReadResult read = AssetXml.reader().parse(xml);

        assertThat(read.getDocument()).as(xml).isEqualTo(document);
        assertThat(writer.format(read.getDocument()).getText())
                .as("written again")
                .isEqualTo(xml);
        return read;
    }

    @Property(seed = "21", tries = 600)
    void validAssets(@ForAll("valid") Asset asset, @ForAll("versions") SchemaVersion version, @ForAll boolean indent) {
        ReadResult read = roundTrip(documentOf(version, asset), indent);

        assertThat(read.getFindings())
                .filteredOn(finding -> !finding.getRuleId().equals("version.unsupported"))
                .filteredOn(finding ->
                        !(asset instanceof GenericAsset && finding.getRuleId().equals("structure.unknown")))
                .isEmpty();
    }

    @Property(seed = "22", tries = 400)
    void malformedValues(
            @ForAll("malformed") Asset asset, @ForAll("versions") SchemaVersion version, @ForAll boolean indent) {
        List<String> malformed = Traversal.walk(AssetDocument.bare(asset))
                .filter(FieldValue::isMalformed)
                .map(FieldValue::getPath)
                .toList();

        ReadResult read = roundTrip(documentOf(version, asset), indent);

        assertThat(Report.of(read.getFindings()).getFindings("value.malformed"))
                .allMatch(finding -> finding.getPosition().isPresent())
                .hasSameSizeAs(malformed);
    }

    @Property(seed = "23", tries = 600)
    void vendorContent(
            @ForAll("extended") Asset asset, @ForAll("versions") SchemaVersion version, @ForAll boolean indent) {
        roundTrip(documentOf(version, asset), indent);
    }

    @Property(seed = "24", tries = 800)
    void wrongData(@ForAll("damaged") Asset asset, @ForAll("versions") SchemaVersion version, @ForAll boolean indent) {
        roundTrip(documentOf(version, asset), indent);
    }

    @Property(seed = "25")
    void wholeDocuments(
            @ForAll("documents") AssetDocument document,
            @ForAll("versions") SchemaVersion version,
            @ForAll boolean indent) {
        roundTrip(document.toBuilder().schemaVersion(version).build(), indent);
    }

    @Property(seed = "26", tries = 400)
    void bareAssets(@ForAll("anything") Asset asset, @ForAll boolean indent) {
        String xml = AssetXml.writer().withIndent(indent).format(asset).getText();

        ReadResult read = AssetXml.reader().withBareAssetExpected(true).parse(xml);

        assertThat(read.getAssets()).as(xml).containsExactly(asset);
        assertThat(read.getDocument().isBare()).isTrue();
    }

    @Property(seed = "27")
    void indentingChangesNoValue(@ForAll("anything") Asset asset) {
        assertThat(XmlValues.of(AssetXml.writer().withIndent(true).format(asset).getText()))
                .isEqualTo(XmlValues.of(
                        AssetXml.writer().withIndent(false).format(asset).getText()));
    }

    @Property(seed = "28", tries = 400)
    void whatTheAgentProfileWritesItWritesAgainUnchanged(@ForAll("anything") Asset asset) {
        AssetWriter writer = AssetXml.writer().withProfile(Profile.AGENT);
        WriteResult written;
        try {
            written = writer.format(asset);
        } catch (AssetWriteException refusal) {
            assertThat(Report.of(refusal.getFindings()).getErrors()).isNotEmpty();
            return;
        }

        Asset kept = AssetXml.reader()
                .withBareAssetExpected(true)
                .parse(written.getText())
                .getOnlyAsset(Asset.class);

        assertThat(writer.format(kept).getFindings()).as(written.getText()).isEmpty();
        assertThat(writer.format(kept).getText()).isEqualTo(written.getText());
    }
}
