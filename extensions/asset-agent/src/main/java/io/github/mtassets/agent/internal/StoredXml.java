package io.github.mtassets.agent.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import java.util.Optional;

/** Reads the XML that snapshots and stores keep. */
public final class StoredXml {
    public static final SchemaVersion SCHEMA_VERSION = SchemaVersion.of("2.7");

    /** Whatever a buffer could hold must come back. The limits on numbers stay, since they decide what is malformed. */
    public static final Limits ANY_SIZE = Limits.defaults()
            .withMaxDocumentSize(Long.MAX_VALUE)
            .withMaxAssetSize(Integer.MAX_VALUE)
            .withMaxAssetNodes(Integer.MAX_VALUE);

    public static final Limits LONG_NUMBERS =
            ANY_SIZE.withMaxNumberLength(CanonicalForm.MOST_DIGITS).withMaxExponent(1_000_000);

    private StoredXml() {}

    /** One asset that a buffer has held, however large. Its hash tells a very long number from malformed text. */
    public static Asset parseAsset(String xml) {
        ReadResult result = parse(xml, ANY_SIZE);
        Asset asset = result.getAssets().get(0);
        if (result.getFindings().stream()
                        .noneMatch(finding ->
                                finding.isError() && finding.getAssetId().isPresent())
                || hasOwnHash(asset)) {
            return asset;
        }
        Asset again = parse(xml, LONG_NUMBERS).getAssets().get(0);
        return hasOwnHash(again) ? again : asset;
    }

    /** Inside a document, a vendor's asset cannot be taken for the root of another kind of document. */
    private static ReadResult parse(String xml, Limits limits) {
        ReadResult result = AssetXml.reader()
                .withLimits(limits)
                .parse("<MTConnectAssets xmlns='urn:mtconnect.org:MTConnectAssets:" + SCHEMA_VERSION + "'><Assets>"
                        + xml + "</Assets></MTConnectAssets>");
        if (result.getAssets().size() != 1) {
            throw new IllegalArgumentException("The XML is not that of one asset");
        }
        return result;
    }

    public static boolean hasOwnHash(Asset asset) {
        return asset.getHash().equals(Optional.of(CanonicalForm.of(asset).hash()));
    }
}
