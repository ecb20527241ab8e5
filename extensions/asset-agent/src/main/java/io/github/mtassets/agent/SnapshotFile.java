package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A buffer on disk: an ordinary assets document whose header names the format. See docs/snapshots.md. */
final class SnapshotFile {
    private static final String SENDER = "mtassets-snapshot";
    private static final String FORMAT = "1";
    private static final SchemaVersion SCHEMA_VERSION = SchemaVersion.of("2.7");

    /** Whatever a buffer could hold must come back. The limits on numbers stay, since they decide what is malformed. */
    private static final Limits ANY_SIZE = Limits.defaults()
            .withMaxDocumentSize(Long.MAX_VALUE)
            .withMaxAssetSize(Integer.MAX_VALUE)
            .withMaxAssetNodes(Integer.MAX_VALUE);

    private static final Limits LONG_NUMBERS =
            ANY_SIZE.withMaxNumberLength(CanonicalForm.MOST_DIGITS).withMaxExponent(1_000_000);

    private SnapshotFile() {}

    static void write(AssetDocument document, Path file) throws IOException {
        Header header = document.getHeader().orElseThrow().toBuilder()
                .sender(SENDER)
                .version(FORMAT)
                .build();
        AtomicFile.removeLeftoversBeside(file);
        AssetXml.writer()
                .withVersion(SCHEMA_VERSION)
                .write(document.toBuilder().header(header).build(), file);
    }

    /** Also takes an agent's own reply, which has the same shape. */
    static AssetDocument read(Path file) throws IOException {
        ReadResult result = read(file, ANY_SIZE);
        Optional<String> format = result.getDocument()
                .getHeader()
                .filter(header -> header.getSender().equals(Optional.of(SENDER)))
                .flatMap(Header::getVersion);
        if (format.isPresent() && !format.get().equals(FORMAT)) {
            throw new IOException(file + " is a snapshot of format " + Text.quote(format.get())
                    + ", which needs a later release; this one reads format " + FORMAT);
        }
        return format.isPresent() && result.getFindings().stream().anyMatch(Finding::isError)
                ? withLongNumbers(result.getDocument(), file)
                : result.getDocument();
    }

    /**
     * The first release stored numbers past a reader's limits, which look just like malformed text of the same digits.
     * The saved hash tells which it was.
     */
    private static AssetDocument withLongNumbers(AssetDocument document, Path file) throws IOException {
        List<Asset> assets = new ArrayList<>(document.getAssets());
        int[] doubtful = IntStream.range(0, assets.size())
                .filter(i -> !hasOwnHash(assets.get(i)))
                .toArray();
        List<Asset> again =
                doubtful.length == 0 ? List.of() : read(file, LONG_NUMBERS).getAssets();
        for (int i : doubtful) {
            if (i < again.size()
                    && again.get(i).getHash().equals(assets.get(i).getHash())
                    && hasOwnHash(again.get(i))) {
                assets.set(i, again.get(i));
            }
        }
        return document.toBuilder().assets(assets).build();
    }

    /** One asset by itself, by the same rules. */
    static Asset parseAsset(String xml) {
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

    private static boolean hasOwnHash(Asset asset) {
        return asset.getHash().equals(Optional.of(CanonicalForm.of(asset).hash()));
    }

    private static ReadResult read(Path file, Limits limits) throws IOException {
        try {
            return AssetXml.reader().withLimits(limits).read(file);
        } catch (AssetReadException e) {
            throw damaged(file, e);
        }
    }

    static IOException damaged(Path file, RuntimeException cause) {
        return new IOException(file + " is not a usable snapshot: " + cause.getMessage(), cause);
    }
}
