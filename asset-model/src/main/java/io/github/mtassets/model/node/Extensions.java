package io.github.mtassets.model.node;

import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The attributes and child elements of a model object that no field holds: a vendor's own, unknown ones, and the
 * second of two where one is allowed. They are written back. Immutable.
 *
 * <p>In equality, the order of elements counts only among those of one name.
 */
public final class Extensions {
    private static final Extensions NONE = new Extensions(new Builder());

    private final Map<QName, String> attributes;
    private final List<ElementNode> elements;
    private final Map<String, Extensions> nested;
    private final boolean empty;

    private Extensions(Builder builder) {
        this.attributes = ElementNode.byName(builder.attributes);
        this.elements = List.copyOf(builder.elements);
        this.nested = ElementNode.ordered(builder.nested);
        this.empty = attributes.isEmpty() && elements.isEmpty() && nested.isEmpty();
    }

    /** Returns the empty extensions. */
    public static Extensions none() {
        return NONE;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of these extensions. */
    public Builder toBuilder() {
        Builder builder = new Builder().elements(elements);
        builder.attributes.putAll(attributes);
        builder.nested.putAll(nested);
        return builder;
    }

    /** Returns whether there is nothing here. */
    public boolean isEmpty() {
        return empty;
    }

    /**
     * Returns the value of a vendor's attribute or element; empty if it is absent.
     *
     * @throws IllegalStateException if the key cannot read it, or the element is repeated with different values
     */
    public <T> Optional<T> get(ExtensionKey<T> key) {
        List<T> values = getAll(key);
        if (values.stream().distinct().count() > 1) {
            throw new IllegalStateException(key + " is there " + values.size() + " times; getAll gives each value");
        }
        return values.stream().findFirst();
    }

    /**
     * Returns the values of an element that may be repeated, in order.
     *
     * @throws IllegalStateException if the key cannot read one
     */
    public <T> List<T> getAll(ExtensionKey<T> key) {
        return key.readAll(this);
    }

    /** Returns the attributes in the order written. */
    public Map<QName, String> getAttributes() {
        return attributes;
    }

    /** Returns the value of any vendor's attribute with this local name; empty if there is none. {@link #get} tells vendors apart. */
    public Optional<String> getAttribute(String localName) {
        return Content.find(attributes, localName);
    }

    /** Returns the elements in the order written. */
    public List<ElementNode> getElements() {
        return elements;
    }

    /** Returns the first element of any vendor with this local name; empty if there is none. {@link #get} tells vendors apart. */
    public Optional<ElementNode> getElement(String localName) {
        return Content.find(elements, localName);
    }

    /**
     * Returns the extensions of child elements that have no model object of their own, by element name: list wrappers
     * such as {@code Measurements}, and plain values such as {@code Locus}. A status is named with its value, as in
     * {@code Status=USED}.
     */
    public Map<String, Extensions> getNested() {
        return nested;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extensions that
                && attributes.equals(that.attributes)
                && ListOrder.BY_NAME.same(elements, that.elements)
                && nested.equals(that.nested);
    }

    @Override
    public int hashCode() {
        return empty ? 0 : Objects.hash(attributes, ListOrder.BY_NAME.hash(elements), nested);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        attributes.forEach((name, value) -> text.add("@" + XmlNames.qualified(name) + "=" + value));
        elements.forEach(element -> text.add(element.toString()));
        nested.forEach((name, inner) -> text.add(name + inner));
        return text.toString();
    }

    /** Builds {@link Extensions}. Not thread-safe. */
    public static final class Builder {
        private final Map<QName, String> attributes = new NameMap<>();
        private final List<ElementNode> elements = new ArrayList<>();
        private final Map<String, Extensions> nested = new LinkedHashMap<>();

        private Builder() {}

        /**
         * Sets an attribute; null removes it.
         *
         * @throws IllegalArgumentException if XML cannot carry the name
         */
        public Builder attribute(QName name, @Nullable String value) {
            attributes.compute(XmlNames.requireAttribute(name), (key, old) -> value);
            return this;
        }

        /** Sets the key's attribute, or its element in the place of all of that name; null removes them. */
        public <T> Builder set(ExtensionKey<T> key, @Nullable T value) {
            key.write(this, value);
            return this;
        }

        /** Replaces the elements; null clears them. */
        public Builder elements(@Nullable Iterable<ElementNode> replacements) {
            elements.clear();
            if (replacements != null) {
                replacements.forEach(this::addElement);
            }
            return this;
        }

        /** Appends an element. */
        public Builder addElement(ElementNode element) {
            elements.add(Objects.requireNonNull(element, "element"));
            return this;
        }

        /** Sets one of the {@linkplain Extensions#getNested nested extensions}; null or empty ones remove it. */
        public Builder nested(String elementName, @Nullable Extensions extensions) {
            nested.compute(elementName, (key, old) -> extensions == null || extensions.isEmpty() ? null : extensions);
            return this;
        }

        /** Returns the extensions. */
        public Extensions build() {
            Extensions built = new Extensions(this);
            return built.isEmpty() ? NONE : built;
        }
    }
}
