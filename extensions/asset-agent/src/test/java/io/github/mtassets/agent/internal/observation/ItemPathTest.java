package io.github.mtassets.agent.internal.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.XmlDocuments;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.node.ElementNode;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ItemPathTest {
    private static final List<DataItem> ITEMS = Stream.of(Device.of("Mill", "m"), Device.of("Lathe", "l"))
            .flatMap(device -> Arrays.stream(ItemType.values()).map(type -> new DataItem(device, type)))
            .toList();
    private static final ElementNode PROBE = new Documents(SchemaVersion.newest(), 1)
            .devices(
                    AssetBuffer.create()
                            .toDocument(AssetQuery.all())
                            .getHeader()
                            .orElseThrow(),
                    ITEMS);

    @Provide
    Arbitrary<String> paths() {
        Arbitrary<String> step = Combinators.combine(
                        Arbitraries.of("//", "//", "/"),
                        Arbitraries.of("*", "*", "Device", "DataItem", "MTConnectDevices"),
                        Arbitraries.of(
                                "",
                                "",
                                "[2]",
                                "[@discrete][2]",
                                "[ 'Mill' = @name ]",
                                "[@name!=\"Mill\"]",
                                "[not(@discrete='true')]",
                                "[@name or @discrete and contains(@type,'ADD')]",
                                "[(@name or @discrete) and not(starts-with(@type, 'ASSET_C'))]"))
                .as((axis, name, test) -> axis + name + test);
        return step.list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(steps -> String.join("", steps))
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(paths -> String.join("|", paths));
    }

    @Property(seed = "6", tries = 200)
    void selectsWhatTheXPathOfTheJdkSelects(@ForAll("paths") String path) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(XmlDocuments.formatFragment(PROBE))));
        List<String> expected = new ArrayList<>();
        XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluateExpression("(" + path + ")/descendant-or-self::DataItem/@id", document, XPathNodes.class)
                .forEach(id -> expected.add(id.getNodeValue()));
        if (expected.isEmpty()) {
            assertThatThrownBy(() -> ItemPath.select(path, PROBE, ITEMS)).hasMessageContaining("selects no data item");
        } else {
            assertThat(ItemPath.select(path, PROBE, ITEMS).stream()
                            .map(DataItem::id)
                            .collect(Collectors.toSet()))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }
}
