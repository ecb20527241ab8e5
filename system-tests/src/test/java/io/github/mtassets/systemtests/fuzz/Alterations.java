package io.github.mtassets.systemtests.fuzz;

import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.DocumentTables.HeaderFields;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What machines and people do to a document: repeats, other spellings, empty elements, vendor content, namespaces. */
final class Alterations {
    private static final int MOST = 12;
    private static final int MOST_TAGS = 2000;
    private static final List<String> PREFIXES = List.of("", "x:", "y:", "m:", "xml:", "xsi:", "xlink:");
    private static final List<String> NAMESPACES = List.of(
            "",
            "urn:example:a",
            "urn:example:b",
            "urn:mtconnect.org:MTConnectAssets:1.3",
            "urn:mtconnect.org:MTConnectAssets:9.1",
            "urn:mtconnect.com:MTConnectAssets",
            "urn:example:mtconnectassets",
            "http://www.w3.org/1999/xlink",
            "http://www.w3.org/XML/1998/namespace");

    /** The fields that an element of each name can have, in all their spellings. */
    private static final Map<String, List<Spelling>> FIELDS = new TreeMap<>();

    static final List<String> NAMES;

    static {
        AssetShapes.NAMES.stream().sorted().forEach(name -> learn(name, AssetShapes.named(name)));
        learn("Header", HeaderFields.SHAPE);
        NAMES = Stream.concat(
                        Stream.of(
                                "MTConnectAssets",
                                "Assets",
                                "Odd",
                                "value",
                                "list",
                                "type",
                                "schemaLocation",
                                "OverallToolLength"),
                        FIELDS.values().stream()
                                .flatMap(List::stream)
                                .flatMap(field -> Stream.concat(field.wrappers().stream(), Stream.of(field.name()))))
                .filter(XmlNames::isNcName)
                .distinct()
                .toList();
    }

    private final Tag root;
    private final Choices choices;

    Alterations(String xml, Choices choices) {
        this.root = Tag.parse(xml);
        this.choices = choices;
    }

    private static void learn(String name, Shape shape) {
        List<Spelling> known = FIELDS.computeIfAbsent(name, key -> new ArrayList<>());
        for (Member member : shape.members()) {
            for (Spelling spelling : member.spellings()) {
                if (!known.contains(spelling)) {
                    known.add(spelling);
                    if (spelling.shape() != null) {
                        learn(spelling.name(), spelling.shape());
                    }
                }
            }
        }
    }

    String apply() {
        for (int i = 0; i < MOST && choices.hasMore(); i++) {
            List<Tag> tags = root.withDescendants();
            if (tags.size() < MOST_TAGS) {
                alter(choices.among(tags), tags);
            }
        }
        return root.toString();
    }

    private void alter(Tag tag, List<Tag> all) {
        switch (choices.below(16)) {
            case 0 -> tag.content.clear();
            case 1 -> tag.attributes.clear();
            case 2 -> insert(tag, Tag.parse(choices.among(all).toString()));
            case 3, 4 -> {
                List<Tag> children = tag.children().toList();
                if (!children.isEmpty()) {
                    Tag model = choices.among(children);
                    insert(tag, choices.below(2) == 0 ? new Tag(model.name) : Tag.parse(model.toString()));
                }
            }
            case 5 -> insert(tag, value());
            case 6 -> insert(tag, new Tag(name()));
            case 7 -> tag.attributes.put(name(), value());
            case 8 ->
                tag.name = choices.below(2) == 0
                        ? name()
                        : choices.among(PREFIXES) + tag.name.substring(tag.name.indexOf(':') + 1);
            case 9 ->
                tag.attributes.put(
                        choices.among(List.of("xmlns", "xmlns:x", "xmlns:y", "xmlns:m")), choices.among(NAMESPACES));
            case 10 -> {
                if (!tag.attributes.isEmpty()) {
                    tag.attributes.put(choices.among(List.copyOf(tag.attributes.keySet())), value());
                }
            }
            case 11 -> {
                tag.content.removeIf(String.class::isInstance);
                tag.content.add(value());
            }
            default -> addField(tag);
        }
    }

    private void addField(Tag tag) {
        List<Spelling> fields = FIELDS.getOrDefault(tag.name, List.of());
        if (fields.isEmpty()) {
            return;
        }
        Spelling field = choices.among(fields);
        Tag holder = tag;
        for (String wrapper : field.wrappers()) {
            Tag outer = holder;
            holder = outer.children()
                    .filter(child -> child.name.equals(wrapper))
                    .findFirst()
                    .orElseGet(() -> outer.add(wrapper));
        }
        if (field.site() == Spelling.Site.ATTRIBUTE) {
            holder.attributes.put(field.name(), value());
        } else if (field.site() == Spelling.Site.TEXT) {
            insert(holder, value());
        } else {
            Tag element = new Tag(XmlNames.isNcName(field.name()) ? field.name() : name());
            element.content.add(value());
            insert(holder, element);
        }
    }

    private void insert(Tag parent, Object node) {
        parent.content.add(choices.below(parent.content.size() + 1), node);
    }

    private String name() {
        return (choices.below(2) == 0 ? "" : choices.among(PREFIXES)) + choices.among(NAMES);
    }

    private String value() {
        return switch (choices.below(8)) {
            case 0, 1 -> "";
            case 2 -> choices.text().replaceAll("[\\p{Cntrl}<>&\"]", "");
            default -> choices.among(Seeds.VALUES);
        };
    }
}
