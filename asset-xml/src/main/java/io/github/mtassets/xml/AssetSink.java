package io.github.mtassets.xml;

import io.github.mtassets.model.Asset;
import io.github.mtassets.xml.internal.write.DocumentWriter;
import java.io.IOException;

/**
 * A document that is being written, by one thread. For XML, memory does not grow with the document.
 *
 * <p>Only {@link #finish} completes it, so a failure midway never leaves a document that looks whole.
 *
 * <p>Some ids must be unique in a whole document ({@code xs:ID}). Under {@code FAITHFUL}, it notices a repeated one
 * only within the last 10,000 ids, or their last million characters. Under {@code SCHEMA} it has to remember every id.
 */
public sealed interface AssetSink permits DocumentWriter {
    /**
     * Appends an asset.
     *
     * @throws IOException if the stream fails
     * @throws AssetWriteException if the profile cannot write the asset
     * @throws IllegalStateException if the document is finished, has failed, or is bare and has its asset
     */
    void write(Asset asset) throws IOException;

    /**
     * Ends the document and flushes the stream, which stays open.
     *
     * @throws IOException if the stream fails
     * @throws IllegalStateException if the document is finished or has failed
     */
    void finish() throws IOException;
}
