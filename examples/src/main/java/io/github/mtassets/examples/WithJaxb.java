package io.github.mtassets.examples;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.binding.MTConnectAssetsElement;
import io.github.mtassets.xml.jaxb.AssetAdapter;
import io.github.mtassets.xml.jaxb.AssetBinding;
import io.github.mtassets.xml.jaxb.BindingResult;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a file into the generated JAXB classes, and puts a tool into a JAXB class of its own. */
public final class WithJaxb {
    @XmlRootElement
    static class Order {
        @XmlJavaTypeAdapter(AssetAdapter.class)
        @Nullable
        CuttingTool tool;
    }

    private WithJaxb() {}

    public static void main(String[] args) throws IOException, JAXBException {
        MTConnectAssetsElement root;
        try (InputStream input = Files.newInputStream(Path.of("examples/tool-list.xml"))) {
            root = unmarshal(input);
        }
        System.out.println("first: " + root.getAssets().getAsset().get(0).getAssetId());

        ReadResult model = AssetBinding.toModel(root);
        BindingResult<MTConnectAssetsElement> bound = AssetBinding.toBinding(model.getDocument());
        bound.getFindings().forEach(System.out::println);

        Order order = new Order();
        order.tool = model.getAssets(CuttingTool.class).get(0);
        StringWriter xml = new StringWriter();
        JAXBContext.newInstance(Order.class).createMarshaller().marshal(order, xml);
        System.out.println(xml);
    }

    private static MTConnectAssetsElement unmarshal(InputStream input) throws JAXBException {
        Unmarshaller unmarshaller =
                JAXBContext.newInstance(MTConnectAssetsElement.class).createUnmarshaller();
        MTConnectAssetsElement root = (MTConnectAssetsElement) unmarshaller.unmarshal(AssetBinding.anyVersion(input));
        return root;
    }
}
