package io.github.mtassets.model.internal.table;

import io.github.mtassets.model.internal.tool.Offsets;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Magazine;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** The vendor content in which a control's table tells the shop of replacement tools and of its magazines. */
public final class ControlContent {

    private static final QName REPLACEMENT = name("Replacement");
    private static final QName MAGAZINES = name("Magazines");
    private static final Pattern POT = Pattern.compile("\\b\\d{1,9}\\b");

    private static final Pattern TOOL_IN_POT = Pattern.compile("T(\\d{1,9}):([1-9]\\d{0,8})\\b");

    private ControlContent() {}

    private static QName name(String localName) {
        return new QName(Offsets.NAMESPACE, localName, "td");
    }

    public static ElementNode replacement(int toolNumber) {
        return ElementNode.builder(REPLACEMENT)
                .attribute("number", Integer.toString(toolNumber))
                .build();
    }

    /** The T number that the control takes when this tool is locked or spent. */
    public static Optional<String> replacementOf(CuttingTool tool) {
        return elements(tool, REPLACEMENT)
                .flatMap(element -> element.getAttribute("number").stream())
                .findFirst();
    }

    /** The reference agent keeps one child of each name, so the magazines are numbered. */
    public static ElementNode magazines(List<MagazinePots> magazines) {
        ElementNode.Builder all = ElementNode.builder(MAGAZINES);
        for (int i = 0; i < magazines.size(); i++) {
            MagazinePots magazine = magazines.get(i);
            ElementNode.Builder element = ElementNode.builder(name("Magazine" + (i + 1)))
                    .attribute("name", magazine.name().isEmpty() ? null : magazine.name())
                    .attribute("pots", magazine.size() == 0 ? null : Integer.toString(magazine.size()));
            for (Magazine.Obstacle obstacle : Magazine.Obstacle.values()) {
                String pots = magazine.blocked().entrySet().stream()
                        .filter(pot -> pot.getValue() == obstacle)
                        .map(pot -> pot.getKey().toString())
                        .collect(Collectors.joining(" "));
                element.attribute(attribute(obstacle), pots.isEmpty() ? null : pots);
            }
            String unlisted = magazine.unlisted().entrySet().stream()
                    .map(tool -> "T" + tool.getKey() + ":" + tool.getValue())
                    .collect(Collectors.joining(" "));
            all.addElement(element.attribute("unlisted", unlisted.isEmpty() ? null : unlisted)
                    .build());
        }
        return all.build();
    }

    /** One tool of a table carries the magazines of its machine. */
    public static List<MagazinePots> magazinesOf(CuttingTool tool) {
        return elements(tool, MAGAZINES)
                .flatMap(all -> all.getElements().stream())
                .map(ControlContent::magazine)
                .toList();
    }

    private static MagazinePots magazine(ElementNode element) {
        SortedMap<Integer, Magazine.Obstacle> blocked = new TreeMap<>();
        for (Magazine.Obstacle obstacle : Magazine.Obstacle.values()) {
            numbers(element, attribute(obstacle)).filter(pot -> pot > 0).forEach(pot -> blocked.put(pot, obstacle));
        }
        SortedMap<Integer, Integer> unlisted = new TreeMap<>();
        TOOL_IN_POT
                .matcher(element.getAttribute("unlisted").orElse(""))
                .results()
                .forEach(tool -> unlisted.put(Integer.valueOf(tool.group(1)), Integer.valueOf(tool.group(2))));
        return new MagazinePots(
                element.getAttribute("name").orElse(""),
                numbers(element, "pots").findFirst().orElse(0),
                blocked,
                unlisted);
    }

    private static String attribute(Magazine.Obstacle obstacle) {
        return obstacle.name().toLowerCase(Locale.ROOT);
    }

    private static Stream<Integer> numbers(ElementNode element, String attribute) {
        return POT.matcher(element.getAttribute(attribute).orElse(""))
                .results()
                .map(pot -> Integer.valueOf(pot.group()));
    }

    private static Stream<ElementNode> elements(CuttingTool tool, QName name) {
        return tool.getLifeCycle().stream()
                .flatMap(cycle -> cycle.getExtensions().getElements().stream())
                .filter(element -> element.getName().equals(name));
    }
}
