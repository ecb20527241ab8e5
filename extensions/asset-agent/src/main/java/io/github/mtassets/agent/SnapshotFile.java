package io.github.mtassets.agent;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A buffer on disk: an ordinary assets document whose header names the format. See docs/embedding.md. */
final class SnapshotFile {
    private static final String SENDER = "mtassets-snapshot";
    private static final String FORMAT = "1";
    private static final SchemaVersion SCHEMA_VERSION = SchemaVersion.of("2.7");

    /** Whatever a buffer could hold must come back. */
    private static final Limits NO_LIMITS = Limits.defaults()
            .withMaxDocumentSize(Long.MAX_VALUE)
            .withMaxAssetSize(Integer.MAX_VALUE)
            .withMaxAssetNodes(Integer.MAX_VALUE)
            .withMaxNumberLength(Integer.MAX_VALUE)
            .withMaxExponent(1_000_000);

    private SnapshotFile() {}

    static void write(AssetDocument document, Path file) throws IOException {
        Header header = document.getHeader().orElseThrow().toBuilder()
                .sender(SENDER)
                .version(FORMAT)
                .build();
        AssetXml.writer()
                .withVersion(SCHEMA_VERSION)
                .write(document.toBuilder().header(header).build(), file);
    }

    /** Also takes an agent's own reply, which has the same shape. */
    static AssetDocument read(Path file) throws IOException {
        AssetDocument document;
        try {
            document = AssetXml.reader().withLimits(NO_LIMITS).read(file).getDocument();
        } catch (AssetReadException e) {
            throw damaged(file, e);
        }
        Optional<String> format = document.getHeader()
                .filter(header -> header.getSender().equals(Optional.of(SENDER)))
                .flatMap(Header::getVersion);
        if (format.isPresent() && !format.get().equals(FORMAT)) {
            throw new IOException(file + " is a snapshot of format " + Text.quote(format.get())
                    + ", which needs a later release; this one reads format " + FORMAT);
        }
        return document;
    }

    static IOException damaged(Path file, RuntimeException cause) {
        return new IOException(file + " is not a usable snapshot: " + cause.getMessage(), cause);
    }
}
