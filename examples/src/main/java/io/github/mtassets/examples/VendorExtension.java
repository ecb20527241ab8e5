package io.github.mtassets.examples;

import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import javax.xml.namespace.QName;

/** Adds a vendor's own element, attribute and status to a tool, and finds them again after writing and reading. */
public final class VendorExtension {
    private static final String NAMESPACE = "urn:example:shop";

    private VendorExtension() {}

    public static void main(String[] args) {
        ElementNode coolant = ElementNode.builder(new QName(NAMESPACE, "Coolant", "x"))
                .attribute("bar", "70")
                .addText("through")
                .build();
        CuttingTool tool = CuttingTool.builder()
                .toolId("drill-8.5")
                .serialNumber("1")
                .extensionAttribute(new QName(NAMESPACE, "owner", "x"), "Cell 4")
                .editLifeCycle(
                        cycle -> cycle.status(Status.USED, Status.of("x:WORN")).addExtension(coolant))
                .build();

        String xml = AssetXml.writer().format(tool).getText();
        CuttingTool read = AssetXml.reader().parse(xml).getOnlyAsset(CuttingTool.class);

        System.out.println(
                "owner: " + read.getExtensions().getAttribute("owner").orElseThrow());
        System.out.println("worn: " + read.hasStatus(Status.of("x:WORN")));
        read.getLifeCycle()
                .flatMap(cycle -> cycle.getExtensions().getElement("Coolant"))
                .ifPresent(element -> System.out.println("coolant: " + element.getText()));
        System.out.println("unchanged: " + read.equals(tool));
    }
}
