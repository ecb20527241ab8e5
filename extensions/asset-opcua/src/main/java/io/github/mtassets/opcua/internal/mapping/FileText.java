package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.namespace.QName;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/** The content of files: whole assets, and the text and markup of definitions. */
final class FileText {
    static final String XML_TYPE = "application/xml";
    static final String TEXT_TYPE = "text/plain; charset=utf-8";

    /** The XML module reads and writes assets only, so loose nodes travel as the content of one. */
    private static final String WRAPPER = "Content";

    private static final AssetWriter WRITER = AssetXml.writer().withIndent(false);

    private FileText() {}

    static String mediaTypeOf(List<Node> content) {
        return isText(content) ? TEXT_TYPE : XML_TYPE;
    }

    static byte[] write(Asset asset) throws UaException {
        return format(asset).getBytes(StandardCharsets.UTF_8);
    }

    static byte[] write(List<Node> content) throws UaException {
        if (isText(content)) {
            return Content.text(content).getBytes(StandardCharsets.UTF_8);
        }
        String xml = format(
                GenericAsset.builder().name(new QName(WRAPPER)).content(content).build());
        return xml.substring(xml.indexOf('>') + 1, xml.lastIndexOf('<')).getBytes(StandardCharsets.UTF_8);
    }

    /**
     * Reads markup, with or without an XML declaration.
     *
     * @throws AssetReadException if it is not well-formed
     */
    static List<Node> parse(String markup, AssetReader reader) {
        String body =
                Text.stripBlanks(markup).startsWith("<?xml ") ? markup.substring(markup.indexOf('>') + 1) : markup;
        return reader.withBareAssetExpected(true)
                .parse("<" + WRAPPER + ">" + body + "</" + WRAPPER + ">")
                .getOnlyAsset(GenericAsset.class)
                .getContent();
    }

    private static boolean isText(List<Node> content) {
        return content.stream().allMatch(TextNode.class::isInstance);
    }

    private static String format(Asset asset) throws UaException {
        try {
            return WRITER.format(asset).getText();
        } catch (AssetWriteException e) {
            throw new UaException(StatusCodes.Bad_EncodingError, e);
        }
    }
}
