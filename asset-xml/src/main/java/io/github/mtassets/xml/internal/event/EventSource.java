package io.github.mtassets.xml.internal.event;

import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A document as XML events, pulled one by one. Names are as written, with their prefixes, and namespace declarations
 * are attributes. A source raises {@link AssetReadException} for input that is not well-formed.
 */
public interface EventSource {
    /** Comments and processing instructions are passed over. One run of text may come as several events. */
    enum Event {
        START,
        TEXT,
        END,
        END_OF_INPUT
    }

    /** Hears of faults in the source's own syntax, which the events cannot show. */
    interface FaultListener {
        /** The fault belongs to the part that is being read, and explains whatever is out of place at its position. */
        void sourceFault(ReadingRule rule, Position position, String value, String message);
    }

    /** Comes before the first event. */
    default void reportTo(FaultListener listener) {}

    Event next() throws IOException;

    /** Says that white space means nothing if it comes next. Passing over it saves an event. */
    default void skipBlanks() {}

    /** The name of the element that starts. */
    String name();

    /** True only if no name in the start tag has a prefix or declares one. It saves looking. */
    default boolean isPlainTag() {
        return false;
    }

    int attributeCount();

    String attributeName(int index);

    String attributeValue(int index);

    /** A buffer that holds the attribute's value until the next event, or null. It saves making a string. */
    default char @Nullable [] attributeBuffer(int index) {
        return null;
    }

    default int attributeStart(int index) {
        return 0;
    }

    default int attributeLength(int index) {
        return 0;
    }

    /** The line of an attribute that stands apart from the start of its element, or else 0. */
    default int attributeLine(int index) {
        return 0;
    }

    default int attributeColumn(int index) {
        return 0;
    }

    /** A buffer that holds the text until the next event. */
    char[] textBuffer();

    int textStart();

    int textLength();

    /** Where the present event begins. */
    Position position();

    default int line() {
        return position().getLine();
    }

    default int column() {
        return position().getColumn();
    }

    /** The namespace of a prefix that is declared outside the events, if there is such a place. */
    default @Nullable String outerNamespace(String prefix) {
        return null;
    }

    default boolean hasOuterNamespaces() {
        return false;
    }

    /** Says that a part begins or has ended, such as an asset. What lies between two calls must be within its limit. */
    default void partBoundary() {}

    /** Frees the parser's buffers and files; it does not close the input. It may come more than once. */
    default void release() {}
}
