package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.WriteResult;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Documents that no writer of ours would make: the DOM of a generated one, with elements repeated, moved or added. */
@Tag("slow")
class RearrangedXmlTest extends GeneratedInput {
    private static final Pattern OWNER_AND_VALUE =
            Pattern.compile("(\\w+)\\[\\d+]/(@[^=\\[]+|text\\(\\))(?:\\[\\d+])?(=.*)", Pattern.DOTALL);

    @Provide
    Arbitrary<String> rearranged() {
        return Combinators.combine(
                        valid(),
                        Arbitraries.longs()
                                .withoutEdgeCases()
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(3))
                .as(RearrangedXmlTest::rearrange);
    }

    private static String rearrange(Asset asset, List<Long> seeds) {
        String xml = AssetXml.writer()
                .withIndent(false)
                .format(documentOf(SchemaVersion.newest(), asset))
                .getText();
        Element root =
                XmlValues.parse(xml.getBytes(StandardCharsets.UTF_8), true).orElseThrow();
        seeds.forEach(seed -> change(root, new Random(seed ^ xml.hashCode())));
        try {
            StringWriter text = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(text));
            return text.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void change(Element root, Random random) {
        NodeList elements = root.getElementsByTagNameNS("*", "*");
        Element element = (Element) elements.item(random.nextInt(elements.getLength()));
        Element other = (Element) elements.item(random.nextInt(elements.getLength()));
        String mark = "mark" + random.nextInt(1_000_000);
        switch (random.nextInt(5)) {
            case 0 -> element.getParentNode().appendChild(copy(element));
            case 1 -> other.appendChild(copy(element));
            case 2 -> element.getParentNode().appendChild(element);
            case 3 -> element.setAttribute("unheardOf", mark);
            default ->
                element.appendChild(root.getOwnerDocument().createElementNS(root.getNamespaceURI(), "Unheard"))
                        .setTextContent(mark);
        }
    }

    /** A copy of a plain value says something else, since the reader takes one value in two spellings as one. */
    private static Element copy(Element element) {
        Element copy = (Element) element.cloneNode(true);
        if (copy.getElementsByTagName("*").getLength() == 0 && copy.hasChildNodes()) {
            copy.setTextContent(copy.getTextContent().equals("0") ? "7" : copy.getTextContent() + "7");
        }
        return copy;
    }

    /** Each value with its element's name, and how often it occurs. The writer may restore the order and the wrappers. */
    private static Map<String, Long> values(String xml) {
        return XmlValues.of(xml).stream()
                .map(OWNER_AND_VALUE::matcher)
                .filter(Matcher::find)
                .collect(Collectors.groupingBy(
                        value -> value.group(1) + "/" + value.group(2) + value.group(3),
                        TreeMap::new,
                        Collectors.counting()));
    }

    @Property(seed = "61", tries = 400)
    void nothingIsLost(@ForAll("rearranged") String xml, @ForAll boolean indent) {
        AssetDocument read = AssetXml.reader().parse(xml).getDocument();

        String written = AssetXml.writer().withIndent(indent).format(read).getText();

        assertThat(values(xml)).containsKey("Header/@sender=test");
        assertThat(values(written)).as("%s%nbecame%n%s", xml, written).containsExactlyInAnyOrderEntriesOf(values(xml));
        assertThat(AssetXml.reader().parse(written).getDocument())
                .as("%s%nbecame%n%s", xml, written)
                .isEqualTo(read);
    }

    @Property(seed = "62", tries = 300)
    void jsonKeepsItOrSaysWhatItCannotCarry(@ForAll("rearranged") String xml, @ForAll boolean version1) {
        AssetDocument read = AssetXml.reader().parse(xml).getDocument();
        int ofAnyFormat = AssetXml.writer().format(read).getFindings().size();

        WriteResult json = (version1 ? AssetJson.version1Writer() : AssetJson.writer()).format(read);

        List<Asset> back = AssetJson.reader().parse(json.getText()).getAssets();
        if (json.getFindings().size() <= ofAnyFormat) {
            assertThat(back).as("%s%nbecame%n%s", xml, json).containsExactlyInAnyOrderElementsOf(read.getAssets());
        }
    }
}
