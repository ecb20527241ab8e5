package io.github.mtassets.systemtests.fuzz;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A second opinion on whether a text is well-formed. */
final class JdkParser {
    private static final SAXParser PLAIN = parser(false);
    private static final SAXParser WITH_NAMESPACES = parser(true);

    private JdkParser() {}

    private static SAXParser parser(boolean namespaces) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(namespaces);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            // Newer JDKs stop at 100 levels and 200 attributes, and all count a namespace as a name.
            for (String limit : List.of("maxElementDepth", "elementAttributeLimit", "maxXMLNameLimit")) {
                parser.setProperty("jdk.xml." + limit, "1000000");
            }
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What is wrong with the text, if anything. */
    static synchronized Optional<String> verdictOn(String xml, boolean namespaces) {
        try {
            (namespaces ? WITH_NAMESPACES : PLAIN).parse(new InputSource(new StringReader(xml)), new DefaultHandler());
            return Optional.empty();
        } catch (SAXException | IOException e) {
            return Optional.of(e.toString());
        }
    }

    /** Beyond Latin-1, the JDK has the names of XML's fourth edition, and we those of the fifth. */
    static boolean sharesOurAlphabet(String xml) {
        return xml.chars().allMatch(c -> c <= 0xFF);
    }
}
