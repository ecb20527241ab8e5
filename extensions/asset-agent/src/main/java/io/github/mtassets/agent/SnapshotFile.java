package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.StoredXml;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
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

    private SnapshotFile() {}

    static void write(AssetDocument document, Path file) throws IOException {
        Header header = document.getHeader().orElseThrow().toBuilder()
                .sender(SENDER)
                .version(FORMAT)
                .build();
        AtomicFile.removeLeftoversBeside(file);
        AssetXml.writer()
                .withVersion(StoredXml.SCHEMA_VERSION)
                .write(document.toBuilder().header(header).build(), file);
    }

    /** Also takes an agent's own reply, which has the same shape. */
    static AssetDocument read(Path file) throws IOException {
        ReadResult result = read(file, StoredXml.ANY_SIZE);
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
                .filter(i -> !StoredXml.hasOwnHash(assets.get(i)))
                .toArray();
        List<Asset> again = doubtful.length == 0
                ? List.of()
                : read(file, StoredXml.LONG_NUMBERS).getAssets();
        for (int i : doubtful) {
            if (i < again.size()
                    && again.get(i).getHash().equals(assets.get(i).getHash())
                    && StoredXml.hasOwnHash(again.get(i))) {
                assets.set(i, again.get(i));
            }
        }
        return document.toBuilder().assets(assets).build();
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
