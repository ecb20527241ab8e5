package io.github.mtassets.xml;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.internal.read.StreamedAssets;
import java.io.Closeable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * The assets of one document, read as they are asked for. For XML, memory does not grow with the document.
 *
 * <p>It can be gone through once, by one thread. Doing so raises {@link AssetReadException} where the input turns out
 * to be broken, and {@link UncheckedIOException} where it cannot be read.
 */
public sealed interface AssetStream extends Iterable<Asset>, Closeable permits StreamedAssets {
    /**
     * Returns the document without its assets, as far as it has been read. The header is there from the start, unless
     * the document has it after the assets.
     */
    AssetDocument getEnvelope();

    /**
     * Returns the assets that have not been read yet.
     *
     * @throws IllegalStateException if they have been asked for before
     */
    @Override
    Iterator<Asset> iterator();

    /** Returns {@link #iterator} as a sequential stream. */
    Stream<Asset> stream();
}
