package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import java.util.List;
import java.util.Optional;

/** What must hold for anything that was read, from whichever format. */
final class Promises {
    private static final AssetReader XML = AssetXml.reader().withBareAssetExpected(true);
    private static final AssetDocument OTHER = SampleAssets.document();

    private Promises() {}

    /** The salt picks the other version and the layout, so that each run is short and all are reached. */
    static void holdFor(ReadResult result, int salt) {
        AssetDocument document = result.getDocument();
        for (Finding finding :
                AssetValidator.standard().withMagazineSize(20).validate(result).getFindings()) {
            require(finding.getMessage().chars().noneMatch(Character::isISOControl), "control in a message", finding);
        }
        require(AssetDiff.between(document, document).isEmpty(), "differs from itself", document);
        for (Asset asset : document.getAssets()) {
            Asset other = OTHER.getAssets().get(0);
            require(
                    AssetDiff.between(other, asset).isEmpty() == other.equals(asset),
                    "diff and equals disagree",
                    asset);
        }
        List<SchemaVersion> versions = SchemaVersion.values();
        SchemaVersion version = versions.get(Math.floorMod(salt, versions.size()));
        AssetWriter writer = AssetXml.writer().withIndent((salt & 16) == 0);
        surviveXml(document, writer, true);
        surviveXml(document, writer.withVersion(version), false);
        for (Profile profile : List.of(Profile.SCHEMA, Profile.AGENT)) {
            written(document, writer.withVersion(version).withProfile(profile))
                    .ifPresent(pruned -> XML.parse(pruned.getText()));
        }
        for (AssetWriter json : List.of(AssetJson.writer(), AssetJson.version1Writer())) {
            written(document, json.withIndent((salt & 16) == 0)).ifPresent(text -> surviveJson(document, text));
        }
    }

    /** Puts a text wherever the XML has an at sign. Only a character that XML lacks may then make it unreadable. */
    static void holdForValue(String xml, String text) {
        if (text.chars().allMatch(c -> (c >= ' ' && c < 0xFFFE) || c == '\n' || c == '\t')) {
            String escaped = text.replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("'", "&apos;");
            holdFor(XML.parse(xml.replace("@", escaped)), text.hashCode());
        }
    }

    private static void surviveXml(AssetDocument document, AssetWriter writer, boolean ownVersion) {
        String xml;
        try {
            xml = writer.format(document).getText();
        } catch (AssetWriteException refusal) {
            // JSON and SHDR can bring characters that XML does not have.
            require(
                    refusal.getFindings().stream()
                            .filter(Finding::isError)
                            .allMatch(error -> error.getMessage().contains("cannot carry")),
                    "refused: " + refusal,
                    document);
            return;
        }
        JdkParser.verdictOn(xml, true)
                .ifPresent(fault -> require(!JdkParser.sharesOurAlphabet(xml), "ill-formed output: " + fault, xml));
        AssetDocument back = XML.parse(xml).getDocument();
        requireSame(document, back, "XML", xml);
        require(!ownVersion || back.getExtensions().equals(document.getExtensions()), "XML changes the envelope", xml);
    }

    private static void surviveJson(AssetDocument document, WriteResult json) {
        AssetDocument back = AssetJson.reader()
                .withBareAssetExpected(true)
                .parse(json.getText())
                .getDocument();
        // Other findings say what a version lacks, and that is written all the same.
        if (json.getFindings().stream()
                .noneMatch(finding -> finding.getMessage().contains("JSON"))) {
            requireSame(document, back, "JSON", json.getText());
        }
    }

    private static Optional<WriteResult> written(AssetDocument document, AssetWriter writer) {
        try {
            return Optional.of(writer.format(document));
        } catch (AssetWriteException refusal) {
            require(refusal.getFindings().stream().anyMatch(Finding::isError), "refused without an error", refusal);
            return Optional.empty();
        }
    }

    private static void requireSame(AssetDocument before, AssetDocument after, String format, String text) {
        AssetDiff diff = AssetDiff.between(before, after);
        if (!after.getAssets().equals(before.getAssets())) {
            throw new AssertionError(format + " changes an asset: " + diff + "\n" + text);
        }
        require(after.getHeader().equals(before.getHeader()), format + " changes the header", text);
        require(diff.isEmpty(), "equal assets differ", diff);
        require(after.getAssets().hashCode() == before.getAssets().hashCode(), "equal assets hash apart", text);
    }

    static void require(boolean holds, String fault, Object evidence) {
        if (!holds) {
            throw new AssertionError(fault + "\n" + evidence);
        }
    }
}
