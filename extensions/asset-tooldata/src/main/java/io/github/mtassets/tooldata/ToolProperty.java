package io.github.mtassets.tooldata;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.ElementNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * One field of a source that MTConnect has no place for, under the source's own name: Heidenhain's {@code RT}, say, or
 * ISO 13399's {@code DCX}. Immutable; each {@code with} method returns a copy, and null clears a value.
 */
public final class ToolProperty {
    private static final List<String> ATTRIBUTES = List.of("name", "units", "label", "index", "location");

    private final Map<String, String> attributes;
    private final String value;

    private ToolProperty(Map<String, String> attributes, String value) {
        this.attributes = Map.copyOf(attributes);
        this.value = Text.stripBlanks(value);
    }

    ToolProperty(ElementNode element) {
        this(
                ATTRIBUTES.stream()
                        .filter(name -> element.getAttribute(name).isPresent())
                        .collect(Collectors.toMap(
                                name -> name, name -> element.getAttribute(name).orElseThrow())),
                element.getText());
    }

    /** Returns a property with this name and text, both without the blanks around them. */
    public static ToolProperty of(String name, String value) {
        return new ToolProperty(Map.of("name", Text.stripBlanks(name)), value);
    }

    /** Returns a property with this name and number. */
    public static ToolProperty of(String name, BigDecimal value) {
        return of(name, Decimals.print(value));
    }

    ElementNode toElement(QName name) {
        ElementNode.Builder element = ElementNode.builder(name).addText(value);
        ATTRIBUTES.forEach(attribute -> element.attribute(attribute, attributes.get(attribute)));
        return element.build();
    }

    /** Returns the source's name or code for the field. */
    public String getName() {
        return attributes.getOrDefault("name", "");
    }

    /** Returns the value as text. */
    public String getValue() {
        return value;
    }

    /** Returns the value as a number, in {@link #getUnits}; empty if it is none. */
    public Optional<BigDecimal> getNumber() {
        return Optional.ofNullable(Decimals.parse(getValue(), new Reading()));
    }

    /** Returns the unit of the value, by MTConnect's name if it has one; empty if the source gives none. */
    public Optional<String> getUnits() {
        return Optional.ofNullable(attributes.get("units"));
    }

    /** Returns a copy with other {@link #getUnits}. */
    public ToolProperty withUnits(@Nullable String units) {
        return with("units", units);
    }

    /** Returns what the source calls the field in words; empty if it gives none. */
    public Optional<String> getLabel() {
        return Optional.ofNullable(attributes.get("label"));
    }

    /** Returns a copy with another {@link #getLabel}. */
    public ToolProperty withLabel(@Nullable String label) {
        return with("label", label);
    }

    /** Returns which step, section or preset the value belongs to; empty if there is only one. */
    public Optional<String> getIndex() {
        return Optional.ofNullable(attributes.get("index"));
    }

    /** Returns a copy with another {@link #getIndex}. */
    public ToolProperty withIndex(@Nullable String index) {
        return with("index", index);
    }

    /** Returns where on the tool the value holds, such as ISO 13399's {@code MCS}; empty for the whole tool. */
    public Optional<String> getLocation() {
        return Optional.ofNullable(attributes.get("location"));
    }

    /** Returns a copy with another {@link #getLocation}. */
    public ToolProperty withLocation(@Nullable String location) {
        return with("location", location);
    }

    private ToolProperty with(String attribute, @Nullable String text) {
        Map<String, String> changed = new HashMap<>(attributes);
        changed.compute(attribute, (name, old) -> text);
        return new ToolProperty(changed, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ToolProperty that && attributes.equals(that.attributes) && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(attributes, value);
    }

    /** Returns the property for people to read, such as {@code BD[2]=40 MILLIMETER}. */
    @Override
    public String toString() {
        return getName()
                + getIndex().map(index -> "[" + index + "]").orElse("")
                + getLocation().map(location -> "@" + location).orElse("")
                + "=" + getValue()
                + getUnits().map(units -> " " + units).orElse("");
    }
}
