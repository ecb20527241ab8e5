package io.github.mtassets.xml.internal.text;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxIOException;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Puts what a parser complains of into the reader's one exception. */
public final class XmlErrors {
    private static final int LONGEST_MESSAGE = 300;

    private XmlErrors() {}

    public static AssetReadException webPage(Position position) {
        return new AssetReadException(
                AssetReadException.Reason.OTHER_DOCUMENT,
                "The input is a web page (HTML), not an MTConnectAssets document; check the address",
                position,
                null);
    }

    public static AssetReadException empty(Position position) {
        return new AssetReadException(AssetReadException.Reason.EMPTY, "The input is empty", position, null);
    }

    public static AssetReadException syntax(String problem, Position position) {
        return new AssetReadException(
                AssetReadException.Reason.SYNTAX, "The XML is not well-formed: " + problem, position, null);
    }

    static AssetReadException entity(Position position) {
        return new AssetReadException(
                AssetReadException.Reason.ENTITY,
                "The document declares an entity, which is refused; write its text in place and remove the DOCTYPE",
                position,
                null);
    }

    static Position position(javax.xml.stream.@Nullable Location location) {
        return location == null
                ? Position.of(1, 1)
                : Position.of(Math.max(1, location.getLineNumber()), Math.max(1, location.getColumnNumber()));
    }

    /** A failure of the caller's own stream is thrown as it came. */
    static AssetReadException translate(XMLStreamException failure, Position current, boolean blank)
            throws IOException {

        if (failure instanceof WstxIOException && failure.getCause() instanceof IOException io) {
            throw io;
        }
        Position position = failure.getLocation() == null ? current : position(failure.getLocation());
        if (failure instanceof WstxEOFException) {
            return blank
                    ? empty(position)
                    : new AssetReadException(
                            AssetReadException.Reason.TRUNCATED,
                            "The input is cut off: it ends before the document does (" + complaint(failure) + ")",
                            position,
                            failure);
        }
        if (complaint(failure).startsWith("Attribute limit")) {
            return new AssetReadException(
                    AssetReadException.Reason.LIMIT,
                    "An element has more than the limit of 1000 attributes",
                    position,
                    failure);
        }
        return new AssetReadException(
                AssetReadException.Reason.SYNTAX,
                "The XML is not well-formed: " + complaint(failure),
                position,
                failure);
    }

    /** The parser's words without its own way of giving the position. */
    private static String complaint(XMLStreamException failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        int jdkPrefix = message.indexOf("\nMessage: ");
        int woodstoxSuffix = message.lastIndexOf("\n at [row,col");
        String words = message.substring(
                        jdkPrefix < 0 ? 0 : jdkPrefix + 10,
                        woodstoxSuffix > jdkPrefix + 10 ? woodstoxSuffix : message.length())
                .strip();
        words = words.endsWith(".") ? words.substring(0, words.length() - 1) : words;
        return words.length() > LONGEST_MESSAGE ? words.substring(0, LONGEST_MESSAGE) + "..." : words;
    }
}
