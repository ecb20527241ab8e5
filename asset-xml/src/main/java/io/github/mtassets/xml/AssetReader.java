package io.github.mtassets.xml;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.internal.format.EventReader;
import io.github.mtassets.xml.internal.format.Jaxp;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;

/**
 * Reads a whole document or one bare asset. Get one from {@link AssetXml#reader}, or from the JSON module.
 *
 * <p>A bad value costs nothing else: it is kept as written and reported in the result. Only input that is not an asset
 * document at all, or that passes a {@linkplain Limits limit}, raises an {@link AssetReadException}. Nothing external
 * is ever opened.
 *
 * <p>Readers are immutable and thread-safe. They leave the caller's streams open.
 */
public sealed interface AssetReader permits EventReader {
    /** Returns a reader with other limits. */
    AssetReader withLimits(Limits limits);

    /** Returns a reader that, if strict, refuses input with any finding. The exception lists them all. */
    AssetReader withStrict(boolean strict);

    /**
     * Returns a reader for places where only a bare asset makes sense, such as an upload. If expected, a root element of
     * unknown name is an asset even without an {@code assetId}.
     */
    AssetReader withBareAssetExpected(boolean expected);

    /**
     * Reads a file.
     *
     * @throws IOException if the file cannot be read
     * @throws AssetReadException if it holds no asset document
     */
    ReadResult read(Path file) throws IOException;

    /**
     * Reads bytes, in the encoding that their byte order mark or declaration names, else UTF-8.
     *
     * @throws IOException if the stream fails
     * @throws AssetReadException if it holds no asset document
     */
    ReadResult read(InputStream input) throws IOException;

    /**
     * Reads characters; an encoding that they declare is ignored.
     *
     * @throws IOException if the reader fails
     * @throws AssetReadException if it holds no asset document
     */
    ReadResult read(Reader input) throws IOException;

    /**
     * Reads the element at or after the cursor of a StAX reader, and stops at its end tag. Encodings, external entities
     * and the size of a single token are then the business of the caller's parser.
     *
     * @throws AssetReadException if the element is no asset document, or the parser fails
     */
    ReadResult read(XMLStreamReader input);

    /**
     * Reads a DOM document or element, the events of a SAX or StAX parser, or a stream. As with a StAX reader, encodings
     * and external entities are the business of the caller's parser. Where the source has no positions, as a DOM has
     * none, every finding is at line 1, column 1.
     *
     * @throws IOException if the source fails
     * @throws AssetReadException if it holds no asset document, or its parser fails
     * @throws IllegalArgumentException if it only names an address, and that is no {@code file:} URI
     */
    default ReadResult read(Source input) throws IOException {
        return Jaxp.read((EventReader) this, input);
    }

    /**
     * Reads a document from its text.
     *
     * @throws AssetReadException if it is no asset document
     */
    ReadResult parse(String text);

    /**
     * Starts to read a file one asset at a time. Closing the result closes the file.
     *
     * @param findings told of each finding, before the asset that it concerns is handed out
     * @throws IOException if the file cannot be read
     * @throws AssetReadException if it does not start as an asset document
     */
    AssetStream open(Path file, Consumer<Finding> findings) throws IOException;

    /**
     * Starts to read bytes one asset at a time.
     *
     * @param findings told of each finding, before the asset that it concerns is handed out
     * @throws IOException if the stream fails
     * @throws AssetReadException if it does not start as an asset document
     */
    AssetStream open(InputStream input, Consumer<Finding> findings) throws IOException;
}
