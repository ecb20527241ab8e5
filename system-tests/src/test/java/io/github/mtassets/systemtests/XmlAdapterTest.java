package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.xml.jaxb.AssetAdapter;
import io.github.mtassets.xml.jaxb.AssetDocumentAdapter;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.UnmarshalException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Assets and documents in a user's own JAXB class. */
class XmlAdapterTest extends GeneratedInput {
    private static JAXBContext context;

    @XmlRootElement(namespace = "urn:example:orders")
    static class Order {
        @XmlJavaTypeAdapter(AssetAdapter.class)
        CuttingTool tool;

        @XmlElement(name = "spare", namespace = "urn:example:orders")
        @XmlJavaTypeAdapter(AssetAdapter.class)
        List<Asset> spares = new ArrayList<>();

        @XmlJavaTypeAdapter(AssetDocumentAdapter.class)
        AssetDocument stock;
    }

    private static JAXBContext context() throws JAXBException {
        context = context == null ? JAXBContext.newInstance(Order.class) : context;
        return context;
    }

    private static String marshal(Order order, boolean formatted) throws JAXBException {
        Marshaller marshaller = context().createMarshaller();
        marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, formatted);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        marshaller.marshal(order, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Order unmarshal(String xml) throws JAXBException {
        Unmarshaller unmarshaller = context().createUnmarshaller();
        unmarshaller.setEventHandler(event -> false);
        return (Order) unmarshaller.unmarshal(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static String order(String content) {
        return "<o:order xmlns:o='urn:example:orders'>" + content + "</o:order>";
    }

    @Property(seed = "13", tries = 120)
    void anAssetComesBackWhole(@ForAll("anything") Asset asset, @ForAll boolean formatted) throws JAXBException {
        Order order = new Order();
        order.spares.add(asset);
        assertThat(unmarshal(marshal(order, formatted)).spares).containsExactly(asset);
    }

    @Property(seed = "13", tries = 50)
    void aDocumentComesBackWhole(@ForAll("documents") AssetDocument document) throws JAXBException {
        Order order = new Order();
        order.stock = document;
        assertThat(unmarshal(marshal(order, false)).stock).isEqualTo(document);
    }

    @Example
    void aFieldMayBeOfOneTypeOrNull() throws JAXBException {
        Order order = new Order();
        order.tool = SampleAssets.faceMill();
        String xml = marshal(order, false);

        assertThat(xml).contains("<tool><CuttingTool ").doesNotContain("stock");
        assertThat(unmarshal(xml).tool).isEqualTo(order.tool);
        assertThat(unmarshal(order("<tool/>")).tool).isNull();
    }

    @Example
    void anythingButOneAssetOfTheFieldsTypeIsAnError() {
        for (String content : List.of("<CuttingTool/><CuttingTool/>", "<MTConnectAssets/>", "<html/>", "<Pallet/>")) {
            assertThatThrownBy(() -> unmarshal(order("<tool>" + content + "</tool>")))
                    .as(content)
                    .isInstanceOf(UnmarshalException.class);
        }
    }
}
