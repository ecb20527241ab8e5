package io.github.mtassets.examples;

import io.github.mtassets.model.node.ExtensionKey;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.jaxb.JaxbKeys;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlValue;
import javax.xml.namespace.QName;

/** Adds a vendor's own element, attribute and status to a tool, and finds them again after writing and reading. */
public final class VendorExtension {
    private static final String NAMESPACE = "urn:example:shop";

    private static final ExtensionKey<String> OWNER = ExtensionKey.attribute(new QName(NAMESPACE, "owner", "x"));
    private static final ExtensionKey<Coolant> COOLANT =
            JaxbKeys.of(new QName(NAMESPACE, "Coolant", "x"), Coolant.class);

    /** A JAXB class of the vendor's own. */
    static class Coolant {
        @XmlAttribute
        int bar;

        @XmlValue
        String supply = "";
    }

    private VendorExtension() {}

    public static void main(String[] args) {
        Coolant coolant = new Coolant();
        coolant.bar = 70;
        coolant.supply = "through";
        CuttingTool tool = CuttingTool.builder()
                .toolId("drill-8.5")
                .serialNumber("1")
                .extension(OWNER, "Cell 4")
                .editLifeCycle(
                        cycle -> cycle.status(Status.USED, Status.of("x:WORN")).extension(COOLANT, coolant))
                .build();

        String xml = AssetXml.writer().format(tool).getText();
        CuttingTool read = AssetXml.reader().parse(xml).getOnlyAsset(CuttingTool.class);

        System.out.println("owner: " + read.getExtension(OWNER).orElseThrow());
        System.out.println("worn: " + read.hasStatus(Status.of("x:WORN")));
        read.getLifeCycle()
                .flatMap(cycle -> cycle.getExtension(COOLANT))
                .ifPresent(found -> System.out.println("coolant: " + found.supply + " at " + found.bar));
        System.out.println("unchanged: " + read.equals(tool));
    }
}
