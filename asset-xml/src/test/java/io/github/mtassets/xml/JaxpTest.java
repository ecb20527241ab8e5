package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.document;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.roundTrip;
import static io.github.mtassets.xml.Documents.rules;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class JaxpTest {
    private static final String XML = document(
                    "2.0",
                    tool(
                            "<CutterStatus><Status>y:WORN</Status></CutterStatus>\n<ToolLife y:k='&lt;'>1,5</ToolLife><Color xmlns='urn:v'>a <b xml:lang='de'/> &amp; c</Color>"))
            .replace("<Assets>", "<Assets xmlns:y='urn:y'>");
    private static final AssetDocument DOCUMENT = read(XML).getDocument();

    private static SAXSource sax(String xml, boolean namespaces) throws Exception {
        SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
        parsers.setNamespaceAware(namespaces);
        return new SAXSource(parsers.newSAXParser().getXMLReader(), new InputSource(new StringReader(xml)));
    }

    private static Document dom(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)));
    }

    @Test
    void everyKindOfSourceGivesWhatTheTextGives() throws Exception {
        XMLInputFactory stax = XMLInputFactory.newDefaultFactory();
        for (Source source : List.of(
                sax(XML, true),
                sax(XML, false),
                new DOMSource(dom(XML)),
                new DOMSource(dom(XML).getDocumentElement()),
                new StAXSource(stax.createXMLStreamReader(new StringReader(XML))),
                new StAXSource(stax.createXMLEventReader(new StringReader(XML))),
                new StreamSource(new StringReader(XML)),
                new SAXSource(new InputSource(new ByteArrayInputStream(XML.getBytes(StandardCharsets.UTF_8)))))) {
            ReadResult result = AssetXml.reader().read(source);

            assertThat(result.getDocument()).isEqualTo(DOCUMENT);
            assertThat(rules(result.getFindings())).containsExactly("value.repaired");
        }
    }

    @Test
    void aSaxParserGivesTheLinesAndTheRefusals() throws Exception {
        assertThat(AssetXml.reader()
                        .read(sax(XML, true))
                        .getFindings()
                        .get(0)
                        .getPosition()
                        .orElseThrow()
                        .getLine())
                .isEqualTo(5);
        assertThatThrownBy(() -> AssetXml.reader()
                        .withLimits(Limits.defaults().withMaxDepth(3))
                        .read(new DOMSource(dom(XML))))
                .isInstanceOf(AssetReadException.class)
                .hasMessageContaining("deeper than the limit of 3");
        SAXSource cutOff = sax("<CuttingTool>", true);
        cutOff.getXMLReader().setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
        assertThatThrownBy(() -> AssetXml.reader().read(cutOff))
                .isInstanceOf(AssetReadException.class)
                .hasMessageContaining("The parser failed");
    }

    @Test
    void anElementInsideADomHasThePrefixesAroundIt() throws Exception {
        ReadResult result = AssetXml.reader()
                .read(new DOMSource(dom(XML).getElementsByTagName("CuttingTool").item(0)));

        assertThat(result.getAssets()).isEqualTo(DOCUMENT.getAssets());
        assertThat(result.getDocument().getSchemaVersion()).isEqualTo(DOCUMENT.getSchemaVersion());
        assertThat(roundTrip(result)).contains("xmlns:y=\"urn:y\"");
    }

    @Test
    void everyKindOfResultGetsTheDocument(@TempDir Path folder) throws Exception {
        DOMResult tree = new DOMResult();
        StringWriter events = new StringWriter();
        StringWriter text = new StringWriter();
        Path file = folder.resolve("two words.xml");

        Report report = AssetXml.writer().write(DOCUMENT, tree);
        AssetXml.writer()
                .write(
                        DOCUMENT,
                        new StAXResult(XMLOutputFactory.newDefaultFactory().createXMLEventWriter(events)));
        AssetXml.writer().write(DOCUMENT, new StreamResult(text));
        AssetXml.writer().write(DOCUMENT, new StreamResult(file.toFile()));

        assertThat(report.getFindings())
                .isNotEmpty()
                .isEqualTo(AssetXml.writer().format(DOCUMENT).getFindings());
        assertThat(((Document) tree.getNode())
                        .getElementsByTagNameNS("urn:v", "b")
                        .getLength())
                .isEqualTo(1);
        assertThat(AssetXml.reader().read(new DOMSource(tree.getNode())).getDocument())
                .isEqualTo(DOCUMENT);
        assertThat(read(events.toString()).getDocument()).isEqualTo(DOCUMENT);
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .isEqualTo(text.toString())
                .isEqualTo(AssetXml.writer().format(DOCUMENT).getText());
        assertThat(AssetXml.reader().read(new StreamSource(file.toFile())).getDocument())
                .isEqualTo(DOCUMENT);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAssetStandsAtTheCursorOfAStaxWriter(boolean repairing) throws Exception {
        XMLOutputFactory writers = XMLOutputFactory.newDefaultFactory();
        writers.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairing);
        StringWriter text = new StringWriter();
        XMLStreamWriter output = writers.createXMLStreamWriter(text);
        output.writeStartElement("", "Order", "urn:shop");
        output.writeDefaultNamespace("urn:shop");

        AssetXml.writer().write(DOCUMENT.getAssets().get(0), output);
        output.writeEndElement();
        output.close();

        assertThat(AssetXml.reader()
                        .read(new DOMSource(
                                dom(text.toString()).getDocumentElement().getFirstChild()))
                        .getAssets())
                .isEqualTo(DOCUMENT.getAssets());
    }

    @Test
    void aCharacterThatXmlCannotCarryIsRefusedByItsField() {
        Asset asset = CuttingTool.builder().toolId("a\u0001b").build();

        assertThatThrownBy(
                        () -> AssetXml.writer().write(asset, new SAXResult(new org.xml.sax.helpers.DefaultHandler())))
                .isInstanceOf(AssetWriteException.class)
                .hasMessageContaining("toolId has the character U+0001");
    }

    @Test
    void anAddressIsNotOpened() {
        assertThatThrownBy(() -> AssetXml.reader().read(new StreamSource("urn:example:assets")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("is not opened");
    }
}
