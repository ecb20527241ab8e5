package io.github.mtassets.agent;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Finds out whether readers with the default limits take a list with an asset in it. */
final class ReadBack {
    /** Below all of these no limit is near, which spares an ordinary asset the reading. */
    private static final int ORDINARY_SIZE = 40_000;

    private static final int ORDINARY_TOKEN = 900;
    private static final int ORDINARY_DEPTH = 50;

    private static final Instant LONGEST_TIME = Instant.parse("2000-01-01T00:00:00.123456789Z");
    private static final AssetWriter COMPACT = AssetXml.writer().withIndent(false);

    private ReadBack() {}

    /**
     * Returns why a reader would refuse the list; empty if none would.
     *
     * @throws AssetWriteException if the asset cannot be written as XML at all
     */
    static Optional<String> objection(Asset hashed, int depth) {
        // The buffer may add both later, without asking again.
        Asset.Builder<?> builder = hashed.toBuilder().removed(true);
        Asset fullest = (hashed.getMalformedValues().containsKey("timestamp")
                        ? builder
                        : builder.timestamp(LONGEST_TIME))
                .build();
        Gauge gauge = new Gauge();
        try {
            COMPACT.write(fullest, gauge);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (gauge.size <= ORDINARY_SIZE && gauge.longestToken <= ORDINARY_TOKEN && depth <= ORDINARY_DEPTH) {
            return Optional.empty();
        }
        AssetDocument list = AssetDocument.of("mtassets", LONGEST_TIME, List.of(fullest));
        return objection(list, AssetXml.writer(), AssetXml.reader())
                .or(() -> objection(list, AssetJson.writer(), AssetJson.reader()))
                .or(() -> objection(list, AssetJson.version1Writer(), AssetJson.reader()));
    }

    private static Optional<String> objection(AssetDocument list, AssetWriter writer, AssetReader reader) {
        try {
            reader.parse(writer.withIndent(true).format(list).getText());
            return Optional.empty();
        } catch (AssetReadException e) {
            return Optional.of(e.getProblem());
        } catch (AssetWriteException e) {
            // What JSON cannot hold is left out of a reply in JSON, and spoils nothing.
            return Optional.empty();
        }
    }

    /** Measures XML. No name or namespace is longer than the longest stretch between two of {@code < > "}. */
    private static final class Gauge extends OutputStream {
        long size;
        long longestToken;
        private long tokenStart;

        @Override
        public void write(int b) {
            size++;
            if (b == '<' || b == '>' || b == '"') {
                longestToken = Math.max(longestToken, size - tokenStart);
                tokenStart = size;
            }
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                write(bytes[i]);
            }
        }
    }
}
