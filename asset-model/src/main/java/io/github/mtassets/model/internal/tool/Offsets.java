package io.github.mtassets.model.internal.tool;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** The offsets from a control's table, which travel as vendor content of the life cycle. */
public final class Offsets {
    public static final String NAMESPACE = "urn:mtassets:tooldata:1";

    private static final QName LENGTH = new QName(NAMESPACE, "LengthOffset");

    private static final QName PROPERTIES = new QName(NAMESPACE, "Properties");

    private Offsets() {}

    /** Geometry and wear together, as the control applies them; empty if that is 0 or a part cannot be read. */
    public static Optional<BigDecimal> length(CuttingToolAsset tool) {
        return lengthElement(tool)
                .flatMap(element -> element.getAttribute("geometry")
                        .flatMap(Offsets::number)
                        .flatMap(geometry ->
                                number(element.getAttribute("wear").orElse("0")).map(geometry::add)))
                .filter(sum -> sum.signum() != 0);
    }

    public static boolean isLengthUnreadable(CuttingToolAsset tool) {
        return lengthElement(tool)
                .filter(element -> Stream.of("geometry", "wear")
                        .flatMap(part -> element.getAttribute(part).stream())
                        .anyMatch(text -> number(text).isEmpty()))
                .isPresent();
    }

    /** Whether a table gives the tool a length, and none to its row of this index, such as the 1 of 5.1. */
    public static boolean lacksLengthOfRow(CuttingToolAsset tool, String index) {
        return length(tool).isPresent()
                && tool.getLifeCycle().stream()
                        .flatMap(cycle -> cycle.getExtensions().getElements().stream())
                        .filter(element -> element.getName().equals(PROPERTIES))
                        .flatMap(properties -> properties.getElements().stream())
                        .filter(property -> property.getAttribute("name").equals(Optional.of("L"))
                                && property.getAttribute("index").equals(Optional.of(index)))
                        .flatMap(property -> number(property.getText()).stream())
                        .allMatch(length -> length.signum() == 0);
    }

    private static Optional<ElementNode> lengthElement(CuttingToolAsset tool) {
        return tool.getLifeCycle()
                .map(CuttingToolLifeCycle::getExtensions)
                .filter(extensions -> !extensions.isEmpty())
                .flatMap(extensions -> extensions.getElements().stream()
                        .filter(element -> element.getName().equals(LENGTH))
                        .findFirst());
    }

    private static Optional<BigDecimal> number(String text) {
        return Optional.ofNullable(Decimals.parse(text, new Reading()));
    }
}
