package io.github.mtassets.xml.internal.scan;

import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputFormat;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.Reader;

/** XML text as events. */
public final class XmlInput implements InputFormat {
    @Override
    public EventSource open(Reader input, Limits limits) throws IOException {
        return new XmlScanner(new CharWindow(input, limits.getMaxAssetSize()), InputRefused.mostAttributes(limits));
    }
}
