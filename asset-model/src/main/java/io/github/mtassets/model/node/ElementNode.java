package io.github.mtassets.model.node;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.XmlNames;
import jakarta.json.bind.annotation.JsonbTransient;
import java.beans.Transient;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An XML element with its attributes and content, in order and with its white space.
 *
 * <p>A name without a namespace is in the MTConnect namespace of whichever version is written. Prefixes, namespace
 * declarations and the blanks around a text are kept, but do not count in equality.
 */
public final class ElementNode extends Node {
    private static final int FEW_NAMES = 16;

    private final QName name;
    private final Map<QName, String> attributes;
    private final Map<String, String> namespaces;
    private final List<Node> content;

    private ElementNode(Builder builder) {
        this.name = builder.name;
        this.attributes = byName(builder.attributes);
        this.namespaces = ordered(builder.namespaces);
        this.content = Content.tidy(builder.content);
    }

    /** A few names cannot slow a plain map down, and it takes less memory. */
    static Map<QName, String> byName(Map<QName, String> source) {
        return source.size() <= FEW_NAMES ? ordered(source) : Collections.unmodifiableMap(new NameMap<>(source));
    }

    static <K, V> Map<K, V> ordered(Map<K, V> source) {
        return source.size() <= 1 ? Map.copyOf(source) : Collections.unmodifiableMap(new LinkedHashMap<>(source));
    }

    /**
     * Returns an element that holds only text.
     *
     * @throws IllegalArgumentException if XML cannot carry the name
     */
    public static ElementNode of(QName name, String text) {
        return builder(name).addText(text).build();
    }

    /**
     * Starts an element.
     *
     * @throws IllegalArgumentException if XML cannot carry the name
     */
    public static Builder builder(QName name) {
        return new Builder(name);
    }

    /** Returns a builder that starts as a copy of this element. */
    public Builder toBuilder() {
        Builder builder = new Builder(name).content(content);
        builder.attributes.putAll(attributes);
        builder.namespaces.putAll(namespaces);
        return builder;
    }

    /** Returns the name, with the namespace and the prefix that it came with. */
    public QName getName() {
        return name;
    }

    /** Returns the attributes in the order written. */
    public Map<QName, String> getAttributes() {
        return attributes;
    }

    /** Returns the value of the attribute with this local name, in any namespace; empty if there is none. */
    public Optional<String> getAttribute(String localName) {
        return Content.find(attributes, localName);
    }

    /** Returns the namespaces declared on this element, by prefix, for the sake of values that use a prefix. */
    public Map<String, String> getNamespaces() {
        return namespaces;
    }

    /** Returns the text and the child elements, in order. */
    public List<Node> getContent() {
        return content;
    }

    /** Returns the child elements, in order. */
    // Beside getContent, it would double what a bean mapper writes with each level.
    @JsonIgnore
    @JsonbTransient
    @Transient
    public List<ElementNode> getElements() {
        return Content.elements(content);
    }

    /** Returns the first child with this local name, in any namespace; empty if there is none. */
    public Optional<ElementNode> getElement(String localName) {
        return Content.find(content, localName);
    }

    @Override
    public String getText() {
        return Content.text(content);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ElementNode that
                && name.equals(that.name)
                && attributes.equals(that.attributes)
                && Content.same(content, that.content);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, attributes, Content.hash(content));
    }

    /** Returns a sketch for people to read; nothing in it is escaped. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        sketch(text);
        return text.toString();
    }

    private void sketch(StringBuilder text) {
        text.append('<').append(XmlNames.qualified(name));
        attributes.forEach((key, value) -> text.append(' ')
                .append(XmlNames.qualified(key))
                .append("=\"")
                .append(value)
                .append('"'));
        text.append('>');
        for (Node node : content) {
            if (node instanceof ElementNode element) {
                element.sketch(text);
            } else {
                text.append(node.getText());
            }
        }
        text.append("</").append(XmlNames.qualified(name)).append('>');
    }

    /** Builds an {@link ElementNode}. Not thread-safe. */
    public static final class Builder {
        private final QName name;
        private final Map<QName, String> attributes = new NameMap<>();
        private final Map<String, String> namespaces = new LinkedHashMap<>();
        private final List<Node> content = new ArrayList<>();

        private Builder(QName name) {
            this.name = XmlNames.require(name);
        }

        /** Sets an attribute without a namespace; null removes it. */
        public Builder attribute(String attributeName, @Nullable String value) {
            return attribute(new QName(attributeName), value);
        }

        /** Sets an attribute; null removes it. */
        public Builder attribute(QName attributeName, @Nullable String value) {
            attributes.compute(XmlNames.requireAttribute(attributeName), (key, old) -> value);
            return this;
        }

        /**
         * Declares a prefix that a value uses; those of names are declared anyway. Declaring the empty prefix as the
         * empty namespace takes this element and its descendants out of the MTConnect namespace.
         */
        public Builder namespace(String prefix, String namespace) {
            if (!prefix.isEmpty()) {
                XmlNames.require(new QName(namespace, "name", prefix));
            }
            namespaces.put(prefix, namespace);
            return this;
        }

        /** Replaces the content; null clears it. */
        public Builder content(@Nullable Iterable<? extends Node> nodes) {
            content.clear();
            if (nodes != null) {
                nodes.forEach(content::add);
            }
            return this;
        }

        /** Appends text. */
        public Builder addText(String text) {
            content.add(TextNode.of(text));
            return this;
        }

        /** Appends a child element. */
        public Builder addElement(ElementNode element) {
            content.add(Objects.requireNonNull(element, "element"));
            return this;
        }

        /** Returns the element. */
        public ElementNode build() {
            return new ElementNode(this);
        }
    }
}
