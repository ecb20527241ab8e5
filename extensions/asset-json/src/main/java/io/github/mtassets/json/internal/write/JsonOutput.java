package io.github.mtassets.json.internal.write;

import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.write.EventSink;
import io.github.mtassets.xml.internal.write.OutputFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JSON of one version: documents and bare assets, or else the object of a model part of one shape. */
public record JsonOutput(int jsonVersion, @Nullable Shape part) implements OutputFormat {
    @Override
    public EventSink open(Writer output, Settings settings, Consumer<Finding> findings) throws IOException {
        return new JsonSink(output, settings, jsonVersion, part, findings);
    }

    @Override
    public boolean followsAgent() {
        return true;
    }
}
