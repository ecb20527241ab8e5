package io.github.mtassets.xml.internal.xsd;

import io.github.mtassets.model.internal.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Loads a caller's XSD. */
public final class Schemas {
    /** Makes the messages English whatever the default locale. */
    static final String LOCALE = "http://apache.org/xml/properties/locale";

    private Schemas() {}

    public static Schema load(Path xsd) throws IOException {
        byte[] text = Files.readAllBytes(xsd);
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            factory.setProperty(LOCALE, Locale.ROOT);
            return factory.newSchema(
                    new StreamSource(new ByteArrayInputStream(text), xsd.toUri().toString()));
        } catch (SAXException e) {
            String place = e instanceof SAXParseException at
                    ? " (line " + at.getLineNumber() + ", column " + at.getColumnNumber() + ")"
                    : "";
            throw new IOException(
                    Text.printable(xsd + " cannot be loaded as an XSD 1.0 schema: " + e.getMessage() + place)
                            + ". Of the official schemas, use the form whose name ends in _1.0.xsd",
                    e);
        }
    }
}
