package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;

/** A syntax that can be written from XML events. */
public interface OutputFormat {
    /** A standalone text is a whole file, rather than a bare asset that the caller may embed. */
    record Settings(SchemaVersion version, boolean indent, boolean standalone) {}

    /** The sink may raise {@link UnwritableCharacter}. An error among its findings stops the writing. */
    EventSink open(Writer output, Settings settings, Consumer<Finding> findings) throws IOException;

    /**
     * Whether the format is the reference agent's own. Its events then have the agent's spellings in every version,
     * and no MTConnect namespace.
     */
    boolean followsAgent();
}
