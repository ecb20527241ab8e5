package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.ValueType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes a document as XML events. Names have their prefixes, and namespace declarations are attributes. */
public interface EventSink {
    /** Says which part the events that follow belong to, for the sake of findings. */
    default void beginPart(ModelPath path, @Nullable String assetId) {}

    /** Takes the header, an asset or a vendor's element whole. A format with an order of its own walks it itself. */
    default void element(Element element) throws IOException {
        element.writeTo(this);
    }

    void start(String name) throws IOException;

    /** Comes right after {@link #start}. */
    void attribute(String name, String value) throws IOException;

    default void attribute(String name, ValueType<?> type, Object slot, long dialect) throws IOException {
        attribute(name, type.print(slot, dialect));
    }

    /** Says that white space counts from here to the end of the open element. Comes after its attributes. */
    void keepSpace();

    void text(char[] characters, int start, int length) throws IOException;

    default void text(String text) throws IOException {
        text(text.toCharArray(), 0, text.length());
    }

    default void text(ValueType<?> type, Object slot, long dialect) throws IOException {
        text(type.print(slot, dialect));
    }

    void end(String name) throws IOException;

    /** Writes all that is pending, and flushes. */
    void finish() throws IOException;

    /** Frees what the sink holds, because writing has failed. */
    default void abort() {}
}
