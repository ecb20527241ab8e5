package io.github.mtassets.xml;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.xml.internal.format.EventWriter;
import io.github.mtassets.xml.internal.format.Jaxp;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.Result;

/**
 * Writes a whole document or one bare asset, in one version and {@linkplain Profile profile}. Get one from
 * {@link AssetXml#writer}, or from the JSON module.
 *
 * <p>The same asset always gives the same bytes, in UTF-8. Every method reports what the version cannot hold, and
 * raises {@link AssetWriteException} if there is no right way to write the input; a stream may by then have received
 * the start of a document.
 *
 * <p>Writers are immutable and thread-safe. They flush the caller's streams and leave them open.
 */
public sealed interface AssetWriter permits EventWriter {
    /** Returns a writer for this version, whatever the document declares. */
    AssetWriter withVersion(SchemaVersion version);

    /** Returns a writer with this profile. */
    AssetWriter withProfile(Profile profile);

    /** Returns a writer that indents, or else writes compactly. Neither changes text or vendor content. */
    AssetWriter withIndent(boolean indent);

    /**
     * Writes a document to a file, which is replaced atomically or not at all.
     *
     * @throws IOException if the file cannot be written
     */
    Report write(AssetDocument document, Path file) throws IOException;

    /**
     * Writes a document as bytes.
     *
     * @throws IOException if the stream fails
     */
    Report write(AssetDocument document, OutputStream output) throws IOException;

    /**
     * Writes a document as characters.
     *
     * @throws IOException if the writer fails
     */
    Report write(AssetDocument document, Writer output) throws IOException;

    /**
     * Writes a bare asset to a file, which is replaced atomically or not at all.
     *
     * @throws IOException if the file cannot be written
     */
    Report write(Asset asset, Path file) throws IOException;

    /**
     * Writes a bare asset as bytes.
     *
     * @throws IOException if the stream fails
     */
    Report write(Asset asset, OutputStream output) throws IOException;

    /**
     * Writes a bare asset as characters.
     *
     * @throws IOException if the writer fails
     */
    Report write(Asset asset, Writer output) throws IOException;

    /**
     * Writes a document as one XML element at the cursor of a StAX writer, and flushes it. The declaration, indenting
     * and escaping are that writer's business; the JDK's own loses a line break or a tab in an attribute.
     *
     * @throws XMLStreamException if the writer fails
     */
    default Report write(AssetDocument document, XMLStreamWriter output) throws XMLStreamException {
        return Jaxp.write((EventWriter) this, document, false, output);
    }

    /**
     * Writes a bare asset as one XML element, like {@link #write(AssetDocument, XMLStreamWriter)}.
     *
     * @throws XMLStreamException if the writer fails
     */
    default Report write(Asset asset, XMLStreamWriter output) throws XMLStreamException {
        return Jaxp.write((EventWriter) this, AssetDocument.bare(asset), true, output);
    }

    /**
     * Writes a document to a DOM, SAX or StAX result as XML without indenting, or to a stream result as to any stream.
     *
     * @throws IOException if the result fails
     * @throws IllegalArgumentException if it only names an address, and that is no {@code file:} URI
     */
    default Report write(AssetDocument document, Result output) throws IOException {
        return Jaxp.write((EventWriter) this, document, false, output);
    }

    /**
     * Writes a bare asset to a result, like {@link #write(AssetDocument, Result)}.
     *
     * @throws IOException if the result fails
     * @throws IllegalArgumentException if it only names an address, and that is no {@code file:} URI
     */
    default Report write(Asset asset, Result output) throws IOException {
        return Jaxp.write((EventWriter) this, AssetDocument.bare(asset), true, output);
    }

    /** Returns a document as text. */
    WriteResult format(AssetDocument document);

    /** Returns a bare asset as text. In XML it has no declaration, so that it can be embedded. */
    WriteResult format(Asset asset);

    /**
     * Starts a document to which assets are added one at a time.
     *
     * @param envelope gives the version, the header and any first assets
     * @param findings told of each finding as it arises
     * @throws IOException if the stream fails
     */
    AssetSink open(AssetDocument envelope, OutputStream output, Consumer<Finding> findings) throws IOException;
}
