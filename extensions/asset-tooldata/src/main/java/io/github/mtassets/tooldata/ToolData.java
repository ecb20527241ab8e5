package io.github.mtassets.tooldata;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.tool.Offsets;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What a control, a CAM system or a catalogue knows of a tool and MTConnect has no field for: H and D numbers, geometry
 * and wear offsets, and further properties by name. It is vendor content of the life cycle, in {@link #NAMESPACE}. The
 * readers write it, and so can an adapter. Immutable.
 *
 * <pre>{@code
 * ToolData offsets = ToolData.builder()
 *         .lengthOffsetNumber(12)
 *         .lengthOffset(geometry, wear)
 *         .build();
 * CuttingTool sent = offsets.applyTo(tool);
 * Optional<BigDecimal> lengthWear = ToolData.of(sent).getLengthWear();
 * }</pre>
 *
 * <p>Offsets are in millimetres, whatever the control works in. A value that is not a number reads as absent.
 *
 * <table><caption>Elements</caption>
 * <tr><th>Element <th>Attributes, each optional
 * <tr><td>{@code LengthOffset} <td>{@code number} is the H number. {@code geometry} and {@code wear} are in millimetres
 * <tr><td>{@code CutterOffset} <td>{@code number} is the D number. {@code geometry} and {@code wear} are in
 *     millimetres, of the {@code size} RADIUS or DIAMETER. {@code getCutterGeometry(size)} answers in either
 * <tr><td>{@code Replacement} <td>{@code number} is the T number of the replacement tool
 * <tr><td>{@code Magazine1}, {@code Magazine2}, ... in {@code Magazines} <td>The {@code name}, the number of
 *     {@code pots}, and lists of the pots that are {@code reserved}, {@code locked} or hold a {@code foreign} tool;
 *     {@code unlisted} has such tools with their pots, as in {@code T1430:4}. The first tool of a table carries these for its machine
 * <tr><td>{@code Property1}, {@code Property2}, ... <td>The source's own {@code name}, with {@code units}, a
 *     {@code label} in words, and an {@code index} and a {@code location} on the tool. The text is the value
 * </table>
 *
 * <p>Magazines and properties are numbered because the reference agent keeps only one child of each name. The
 * {@code schema} profile leaves all of this out, as it does any vendor's elements.
 */
public final class ToolData {
    /** The XML namespace of the elements, which are written with the prefix {@code td}. */
    public static final String NAMESPACE = Offsets.NAMESPACE;

    private static final Pattern PROPERTY = Pattern.compile("Property(\\d{0,9})");
    private static final QName PROPERTIES = name("Properties");
    private static final QName LENGTH = name("LengthOffset");
    private static final QName CUTTER = name("CutterOffset");
    private static final Set<QName> NAMES = Set.of(LENGTH, CUTTER, PROPERTIES);
    private static final String NUMBER = "number";
    private static final String GEOMETRY = "geometry";
    private static final String WEAR = "wear";
    private static final String SIZE = "size";
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final ElementNode length;
    private final ElementNode cutter;
    private final List<ToolProperty> properties;

    private ToolData(ElementNode length, ElementNode cutter, List<ToolProperty> properties) {
        this.length = length;
        this.cutter = cutter;
        this.properties = List.copyOf(properties);
    }

    private static QName name(String localName) {
        return new QName(NAMESPACE, localName, "td");
    }

    /** Returns what a tool or an archetype carries; it {@linkplain #isEmpty is empty} if that is nothing. */
    public static ToolData of(CuttingToolAsset asset) {
        return of(asset.getLifeCycle().map(CuttingToolLifeCycle::getExtensions).orElse(Extensions.none()));
    }

    private static ToolData of(Extensions extensions) {
        return new ToolData(
                find(extensions, LENGTH),
                find(extensions, CUTTER),
                find(extensions, PROPERTIES).getElements().stream()
                        .filter(element -> rank(element) >= 0)
                        .sorted(Comparator.comparingInt(ToolData::rank))
                        .map(ToolProperty::new)
                        .toList());
    }

    /** The reference agent may change the order of elements. Negative for one that is no property. */
    private static int rank(ElementNode element) {
        Matcher name = PROPERTY.matcher(element.getName().getLocalPart());
        return element.getName().getNamespaceURI().equals(NAMESPACE) && name.matches()
                ? Integer.parseInt("0" + name.group(1))
                : -1;
    }

    private static ElementNode find(Extensions extensions, QName name) {
        return extensions.getElements().stream()
                .filter(element -> element.getName().equals(name))
                .findFirst()
                .orElseGet(() -> ElementNode.builder(name).build());
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return of(Extensions.none()).toBuilder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the asset with this data in the place of any that it had. Nothing else changes, not even its timestamp. */
    @SuppressWarnings("unchecked") // An asset's builder builds the asset's own class.
    public <A extends CuttingToolAsset> A applyTo(A asset) {
        if (isEmpty() && asset.getLifeCycle().isEmpty()) {
            return asset;
        }
        CuttingToolLifeCycle cycle = asset.getLifeCycle()
                .orElseGet(() -> CuttingToolLifeCycle.builder().build());
        Stream<ElementNode> others =
                cycle.getExtensions().getElements().stream().filter(element -> !NAMES.contains(element.getName()));
        Extensions changed = cycle.getExtensions().toBuilder()
                .elements(Stream.concat(others, elements().stream()).toList())
                .build();
        CuttingToolAsset.Builder<?> builder = asset.toBuilder();
        builder.lifeCycle(cycle.toBuilder().extensions(changed).build());
        return (A) builder.build();
    }

    /** The reference agent keeps one child of each name, so the properties are numbered. */
    private List<ElementNode> elements() {
        ElementNode list = ElementNode.builder(PROPERTIES)
                .content(IntStream.range(0, properties.size())
                        .mapToObj(i -> properties.get(i).toElement(name("Property" + (i + 1))))
                        .toList())
                .build();
        return Stream.of(length, cutter, list)
                .filter(element -> !element.getAttributes().isEmpty()
                        || !element.getContent().isEmpty())
                .toList();
    }

    /** Returns whether there is nothing here. */
    public boolean isEmpty() {
        return length.getAttributes().isEmpty() && cutter.getAttributes().isEmpty() && properties.isEmpty();
    }

    /** Returns the H number, by which a program calls the length offset; empty if not given. */
    public Optional<Integer> getLengthOffsetNumber() {
        return number(length);
    }

    /** Returns the D number, by which a program calls the cutter offset; empty if not given. */
    public Optional<Integer> getCutterOffsetNumber() {
        return number(cutter);
    }

    /**
     * Returns the length as the control stores it, without wear; empty if not given. It need not start at the gauge line,
     * and may be negative.
     */
    public Optional<BigDecimal> getLengthGeometry() {
        return decimal(length, GEOMETRY);
    }

    /** Returns the correction that the control adds to {@link #getLengthGeometry}; empty if not given. */
    public Optional<BigDecimal> getLengthWear() {
        return decimal(length, WEAR);
    }

    /** Returns whether the cutter's offsets are stored as a radius or as a diameter; empty if there are none. */
    public Optional<CutterSize> getCutterSize() {
        return cutter.getAttribute(SIZE)
                .flatMap(text -> Arrays.stream(CutterSize.values())
                        .filter(size -> size.name().equals(text))
                        .findFirst());
    }

    /**
     * Returns the cutter's offset without wear, as a radius or a diameter, whichever is stored; empty if not given. Where
     * the CAM system has offset the path already, it is no size but a correction, and may be negative.
     */
    public Optional<BigDecimal> getCutterGeometry(CutterSize as) {
        return cutterOffset(GEOMETRY, as);
    }

    /** Returns the correction that the control adds to {@link #getCutterGeometry}; empty if not given. */
    public Optional<BigDecimal> getCutterWear(CutterSize as) {
        return cutterOffset(WEAR, as);
    }

    private Optional<BigDecimal> cutterOffset(String part, CutterSize as) {
        Objects.requireNonNull(as, "as");
        return getCutterSize()
                .flatMap(stored -> decimal(cutter, part)
                        .map(value -> stored == as
                                ? value
                                : as == CutterSize.RADIUS ? Arithmetic.divide(value, TWO) : value.multiply(TWO)));
    }

    /** Returns the source's other fields, in its order. A name may be there more than once. */
    public List<ToolProperty> getProperties() {
        return properties;
    }

    /** Returns the first property of exactly this name; empty if there is none. */
    public Optional<ToolProperty> getProperty(String name) {
        return properties.stream()
                .filter(property -> property.getName().equals(name))
                .findFirst();
    }

    private static Optional<Integer> number(ElementNode offset) {
        return offset.getAttribute(NUMBER)
                .map(Text::strip)
                .filter(text -> text.length() <= 11 && Decimals.isInteger(text))
                .map(Long::valueOf)
                .filter(number -> number == number.intValue())
                .map(Long::intValue);
    }

    private static Optional<BigDecimal> decimal(ElementNode offset, String part) {
        return offset.getAttribute(part).map(text -> Decimals.parse(Text.strip(text), new Reading()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ToolData that && elements().equals(that.elements());
    }

    @Override
    public int hashCode() {
        return elements().hashCode();
    }

    /** Returns a sketch of the elements, for people to read. */
    @Override
    public String toString() {
        return "ToolData" + elements();
    }

    /** Builds {@link ToolData}. Null clears a value. Not thread-safe. */
    public static final class Builder {
        private final ElementNode.Builder length;
        private final ElementNode.Builder cutter;
        private final List<ToolProperty> properties;

        private Builder(ToolData source) {
            this.length = source.length.toBuilder();
            this.cutter = source.cutter.toBuilder();
            this.properties = new ArrayList<>(source.properties);
        }

        /** Sets {@link ToolData#getLengthOffsetNumber}. */
        public Builder lengthOffsetNumber(@Nullable Integer number) {
            length.attribute(NUMBER, number == null ? null : number.toString());
            return this;
        }

        /** Sets {@link ToolData#getCutterOffsetNumber}. */
        public Builder cutterOffsetNumber(@Nullable Integer number) {
            cutter.attribute(NUMBER, number == null ? null : number.toString());
            return this;
        }

        /** Sets {@link ToolData#getLengthGeometry} and {@link ToolData#getLengthWear}, in millimetres. */
        public Builder lengthOffset(@Nullable BigDecimal geometry, @Nullable BigDecimal wear) {
            length.attribute(GEOMETRY, print(geometry)).attribute(WEAR, print(wear));
            return this;
        }

        /** Sets {@link ToolData#getCutterGeometry} and {@link ToolData#getCutterWear}, in millimetres of this size. */
        public Builder cutterOffset(CutterSize size, @Nullable BigDecimal geometry, @Nullable BigDecimal wear) {
            cutter.attribute(SIZE, geometry == null && wear == null ? null : size.name())
                    .attribute(GEOMETRY, print(geometry))
                    .attribute(WEAR, print(wear));
            return this;
        }

        /** Replaces {@link ToolData#getProperties}. */
        public Builder properties(@Nullable Iterable<ToolProperty> replacements) {
            properties.clear();
            if (replacements != null) {
                replacements.forEach(this::addProperty);
            }
            return this;
        }

        /** Appends to {@link ToolData#getProperties}. */
        public Builder addProperty(ToolProperty property) {
            properties.add(Objects.requireNonNull(property, "property"));
            return this;
        }

        private static @Nullable String print(@Nullable BigDecimal value) {
            return value == null ? null : Decimals.print(value);
        }

        /** Returns the immutable value. */
        public ToolData build() {
            return new ToolData(length.build(), cutter.build(), properties);
        }
    }
}
