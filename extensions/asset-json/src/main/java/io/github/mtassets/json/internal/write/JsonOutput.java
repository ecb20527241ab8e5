package io.github.mtassets.json.internal.write;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.event.EventSink;
import io.github.mtassets.xml.internal.event.OutputFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;

/** XML events as JSON of one version. */
public final class JsonOutput implements OutputFormat {
    private final int jsonVersion;

    public JsonOutput(int jsonVersion) {
        this.jsonVersion = jsonVersion;
    }

    @Override
    public EventSink open(Writer output, Settings settings, Consumer<Finding> findings) throws IOException {
        return new JsonSink(new DocumentPrinter(output, settings, jsonVersion, findings));
    }

    @Override
    public boolean followsAgent() {
        return true;
    }
}
