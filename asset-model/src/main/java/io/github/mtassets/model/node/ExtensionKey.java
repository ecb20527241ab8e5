package io.github.mtassets.model.node;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Names one vendor's attribute or element, and gives its value a Java type. The namespace and the local name must match;
 * the prefix is used only for writing. Immutable, so keep a key in a constant.
 *
 * <pre>{@code
 * static final ExtensionKey<BigDecimal> PRESSURE =
 *         ExtensionKey.text(new QName(SHOP, "CoolantPressure", "x")).as(BigDecimal::new, BigDecimal::toPlainString);
 * }</pre>
 *
 * @param <T> the type of the value
 * @see io.github.mtassets.model.ModelElement#getExtension
 */
public final class ExtensionKey<T> {
    private final QName name;
    private final Function<Extensions, List<T>> reader;
    private final BiConsumer<Extensions.Builder, @Nullable T> writer;

    private ExtensionKey(
            QName name, Function<Extensions, List<T>> reader, BiConsumer<Extensions.Builder, @Nullable T> writer) {
        this.name = name;
        this.reader = reader;
        this.writer = writer;
    }

    /**
     * Returns the key of an attribute.
     *
     * @throws IllegalArgumentException if XML cannot carry the name
     */
    public static ExtensionKey<String> attribute(QName name) {
        return new ExtensionKey<>(
                XmlNames.requireAttribute(name),
                from -> from.getAttributes().containsKey(name)
                        ? List.of(from.getAttributes().get(name))
                        : List.of(),
                (to, value) -> to.attribute(name, value));
    }

    /**
     * Returns the key of an element's text, without the blanks around it. Setting the text keeps the element's attributes.
     *
     * @throws IllegalArgumentException if XML cannot carry the name
     */
    public static ExtensionKey<String> text(QName name) {
        return ofElement(
                name,
                element -> Text.strip(element.getText()),
                (old, text) -> old.toBuilder().content(null).addText(text).build());
    }

    /**
     * Returns the key of a whole element. Setting one of another name raises {@link IllegalArgumentException}.
     *
     * @throws IllegalArgumentException if XML cannot carry the name
     */
    public static ExtensionKey<ElementNode> element(QName name) {
        return ofElement(name, element -> element, (old, element) -> {
            if (!element.getName().equals(name)) {
                throw new IllegalArgumentException("The key is for " + name + ", not for " + element.getName());
            }
            return element;
        });
    }

    private static <T> ExtensionKey<T> ofElement(
            QName name, Function<ElementNode, T> read, BiFunction<ElementNode, T, ElementNode> change) {
        return new ExtensionKey<>(
                XmlNames.require(name),
                from -> from.getElements().stream()
                        .filter(element -> element.getName().equals(name))
                        .map(read)
                        .toList(),
                (to, value) -> {
                    List<ElementNode> before = to.build().getElements();
                    int first =
                            before.stream().map(ElementNode::getName).toList().indexOf(name);
                    List<ElementNode> after = new ArrayList<>(before);
                    after.removeIf(element -> element.getName().equals(name));
                    if (value != null) {
                        ElementNode old = first < 0 ? ElementNode.builder(name).build() : before.get(first);
                        after.add(first < 0 ? after.size() : first, change.apply(old, value));
                    }
                    to.elements(after);
                });
    }

    /**
     * Returns a key of the same name for another type.
     *
     * @param read makes the value, and throws if it cannot
     * @param write does the reverse
     */
    public <R> ExtensionKey<R> as(Function<? super T, ? extends R> read, Function<? super R, ? extends T> write) {
        Objects.requireNonNull(read, "read");
        Objects.requireNonNull(write, "write");
        return new ExtensionKey<>(
                name,
                from -> readAll(from).stream()
                        .<R>map(value -> convert(value, read))
                        .toList(),
                (to, value) -> write(to, value == null ? null : Objects.requireNonNull(write.apply(value))));
    }

    private <R> R convert(T value, Function<? super T, ? extends R> read) {
        try {
            return Objects.requireNonNull(read.apply(value), "it was read as null");
        } catch (RuntimeException e) {
            throw new IllegalStateException(name + " cannot be read from " + Text.quote(value.toString()), e);
        }
    }

    /** Returns the qualified name. */
    public QName getName() {
        return name;
    }

    List<T> readAll(Extensions from) {
        return reader.apply(from);
    }

    void write(Extensions.Builder to, @Nullable T value) {
        writer.accept(to, value);
    }

    /** Returns the name with its namespace. */
    @Override
    public String toString() {
        return name.toString();
    }
}
