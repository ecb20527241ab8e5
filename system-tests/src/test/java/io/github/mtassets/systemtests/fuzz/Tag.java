package io.github.mtassets.systemtests.fuzz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An element that takes any name and any content, as a DOM would not. */
final class Tag {
    /** Enough for what our own writer prints. */
    private static final Pattern TOKEN = Pattern.compile("<(/?)([^\\s/>?]++)([^>]*?)(/?)>|<\\?[^>]*+>|([^<]++)");

    private static final Pattern ATTRIBUTE = Pattern.compile("(\\S+?)=\"([^\"]*+)\"");

    String name;

    /** The values are escaped already. */
    final Map<String, String> attributes = new LinkedHashMap<>();

    /** Tags, and escaped texts. */
    final List<Object> content = new ArrayList<>();

    Tag(String name) {
        this.name = name;
    }

    static Tag parse(String xml) {
        Deque<Tag> open = new ArrayDeque<>(List.of(new Tag("")));
        for (Matcher token = TOKEN.matcher(xml); token.find(); ) {
            if (token.group(5) != null) {
                open.element().content.add(token.group(5));
            } else if ("/".equals(token.group(1))) {
                open.pop();
            } else if (token.group(2) != null) {
                Tag tag = open.element().add(token.group(2));
                ATTRIBUTE
                        .matcher(token.group(3))
                        .results()
                        .forEach(pair -> tag.attributes.put(pair.group(1), pair.group(2)));
                if (token.group(4).isEmpty()) {
                    open.push(tag);
                }
            }
        }
        return open.element().children().findFirst().orElseThrow();
    }

    Tag add(String childName) {
        Tag child = new Tag(childName);
        content.add(child);
        return child;
    }

    Stream<Tag> children() {
        return content.stream().filter(Tag.class::isInstance).map(Tag.class::cast);
    }

    List<Tag> withDescendants() {
        List<Tag> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.get(i).children().forEach(all::add);
        }
        return all;
    }

    @Override
    public String toString() {
        StringBuilder xml = new StringBuilder("<").append(name);
        attributes.forEach((key, value) ->
                xml.append(' ').append(key).append("=\"").append(value).append('"'));
        xml.append('>');
        content.forEach(xml::append);
        return xml.append("</").append(name).append('>').toString();
    }
}
