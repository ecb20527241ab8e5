package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Hands out a document's assets one at a time. */
public final class StreamedAssets implements AssetStream {
    private final DocumentReader reader;
    private final boolean strict;
    private final Consumer<Finding> listener;
    private final Closeable owned;
    private boolean taken;
    private boolean ended;

    public StreamedAssets(DocumentReader reader, boolean strict, Consumer<Finding> listener, Closeable owned) {
        this.reader = reader;
        this.strict = strict;
        this.listener = Objects.requireNonNull(listener, "findings");
        this.owned = owned;
    }

    @Override
    public AssetDocument getEnvelope() {
        return reader.envelope();
    }

    @Override
    public Iterator<Asset> iterator() {
        return Spliterators.iterator(stream().spliterator());
    }

    @Override
    public Stream<Asset> stream() {
        if (taken) {
            throw new IllegalStateException("The assets can be gone through only once");
        }
        taken = true;
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    @Override
                    public boolean tryAdvance(Consumer<? super Asset> action) {
                        Asset asset = next();
                        if (asset != null) {
                            action.accept(asset);
                        }
                        return asset != null;
                    }
                },
                false);
    }

    private @Nullable Asset next() {
        if (ended) {
            throw new IllegalStateException("The stream is closed, or has failed");
        }
        ended = true;
        try {
            Asset asset = reader.next();
            List<Finding> findings = reader.findings();
            if (strict && !findings.isEmpty()) {
                while (asset != null) {
                    asset = reader.next();
                }
                throw AssetReadException.ofFindings(findings);
            }
            findings.forEach(listener);
            findings.clear();
            ended = false;
            return asset;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        ended = true;
        owned.close();
    }
}
