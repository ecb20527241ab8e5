package io.github.mtassets.xml.internal.print;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.write.EventSink;
import io.github.mtassets.xml.internal.write.OutputFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;

/** XML events as text. */
public final class XmlOutput implements OutputFormat {
    @Override
    public EventSink open(Writer output, Settings settings, Consumer<Finding> findings) throws IOException {
        return new XmlPrinter(output, settings.indent(), settings.standalone());
    }

    @Override
    public boolean followsAgent() {
        return false;
    }
}
