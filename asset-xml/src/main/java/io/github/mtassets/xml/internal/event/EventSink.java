package io.github.mtassets.xml.internal.event;

import io.github.mtassets.model.internal.shape.ModelPath;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes a document as XML events. Names have their prefixes, and namespace declarations are attributes. */
public interface EventSink {
    /** Says which part the events that follow belong to, for the sake of findings. */
    default void beginPart(ModelPath path, @Nullable String assetId) {}

    void start(String name) throws IOException;

    /** Comes right after {@link #start}. */
    void attribute(String name, String value) throws IOException;

    /** Says that white space counts from here to the end of the open element. Comes after its attributes. */
    void keepSpace();

    /** Says that the open element is a node, whose texts must come back letter for letter, whatever its name. */
    default void keepVerbatim() {
        keepSpace();
    }

    void text(char[] characters, int start, int length) throws IOException;

    default void text(String text) throws IOException {
        text(text.toCharArray(), 0, text.length());
    }

    void end(String name) throws IOException;

    /** Writes all that is pending, and flushes. */
    void finish() throws IOException;
}
