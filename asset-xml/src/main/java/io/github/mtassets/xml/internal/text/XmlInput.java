package io.github.mtassets.xml.internal.text;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputFormat;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** XML text as events, parsed by Woodstox without namespaces, which alone lets an undeclared prefix through. */
public final class XmlInput implements InputFormat {
    private static final WstxInputFactory FACTORY = new WstxInputFactory();

    static {
        FACTORY.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        FACTORY.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        FACTORY.setProperty(XMLInputFactory2.P_INTERN_NAMES, false);
        // Our own limits take the place of these.
        FACTORY.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        FACTORY.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    }

    @Override
    public EventSource open(Reader input, Limits limits) throws IOException {
        XmlText text = new XmlText(input, limits.getMaxAssetSize());
        String start = text.start();
        if (start.regionMatches(true, 0, "<!doctype html", 0, 14) || start.regionMatches(true, 0, "<html", 0, 5)) {
            throw XmlErrors.webPage(Position.of(1, 1));
        }
        if (!start.isEmpty() && start.charAt(0) != '<') {
            String kind = start.charAt(0) == '{' || start.charAt(0) == '['
                    ? "looks like JSON"
                    : "starts with " + Text.quote(start);
            throw new AssetReadException(
                    AssetReadException.Reason.OTHER_DOCUMENT,
                    "The input is not XML: it " + kind,
                    Position.of(1, 1),
                    null);
        }
        try {
            return new WoodstoxSource((XMLStreamReader2) FACTORY.createXMLStreamReader(text), text, limits);
        } catch (XMLStreamException e) {
            InputRefused refusal = text.refusal();
            throw refusal != null
                    ? refusal.at(Position.of(1, 1))
                    : XmlErrors.translate(e, Position.of(1, 1), text.isBlank());
        }
    }
}
