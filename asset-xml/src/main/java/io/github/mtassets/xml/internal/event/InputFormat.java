package io.github.mtassets.xml.internal.event;

import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.io.Reader;

/** A syntax that can be read as XML events. */
public interface InputFormat {
    /** The text has no byte order mark, and may raise {@link InputRefused}. */
    EventSource open(Reader text, Limits limits) throws IOException;
}
