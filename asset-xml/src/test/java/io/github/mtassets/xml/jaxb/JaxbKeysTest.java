package io.github.mtassets.xml.jaxb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.node.ExtensionKey;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JaxbKeysTest {
    private static final String SHOP = "urn:example:shop";
    private static final ExtensionKey<Coolant> COOLANT = JaxbKeys.of(new QName(SHOP, "Coolant", "x"), Coolant.class);

    public static class Coolant {
        @XmlAttribute
        int bar;

        @XmlAttribute(namespace = "urn:example:other")
        String note;

        @XmlElement(name = "Nozzle", namespace = SHOP)
        List<String> nozzles;

        @XmlElement
        String fluid;

        @XmlElement
        Object rate;
    }

    private static CuttingTool read(String xml) {
        return AssetXml.reader().parse(xml).getOnlyAsset(CuttingTool.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", ""})
    void anObjectComesBackThroughXml(String prefix) {
        ExtensionKey<Coolant> key = JaxbKeys.of(new QName(SHOP, "Coolant", prefix), Coolant.class);
        Coolant coolant = new Coolant();
        coolant.bar = 70;
        coolant.note = "a\t<b>";
        coolant.nozzles = List.of("left", "right & rear");
        coolant.fluid = "oil";
        coolant.rate = 12L;
        CuttingTool tool =
                CuttingTool.builder().assetId("T1").extension(key, coolant).build();
        String xml = AssetXml.writer().format(tool).getText();

        assertThat(read(xml)).isEqualTo(tool);
        assertThat(read(xml).getExtension(COOLANT).orElseThrow())
                .usingRecursiveComparison()
                .ignoringCollectionOrder()
                .isEqualTo(coolant);
        assertThat(xml).contains(prefix.isEmpty() ? "Coolant " : "<x:Coolant ", "<fluid xmlns=\"\">oil");
    }

    @Test
    void anotherVendorAndUnknownChildrenArePassedOverButABadNumberIsNot() {
        String xml = "<CuttingTool xmlns:a='urn:a' xmlns:s='" + SHOP
                + "'><a:Coolant bar='1'/><s:Coolant bar='70'><s:New/></s:Coolant></CuttingTool>";
        assertThat(read(xml).getExtension(COOLANT).orElseThrow().bar).isEqualTo(70);
        assertThatIllegalStateException()
                .isThrownBy(() -> read(xml.replace("70", "high")).getExtension(COOLANT))
                .withMessageContainingAll("Coolant", "high");
    }
}
