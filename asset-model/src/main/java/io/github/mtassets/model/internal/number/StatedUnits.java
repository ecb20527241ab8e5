package io.github.mtassets.model.internal.number;

import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.parameter.Parameter;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a document puts beside a number. Where the standard fixes another, the number has two readings: the
 * label may be true, or the sender may have converted and labelled it wrongly. Speeds, feeds and lives have no field
 * for a unit, so theirs arrives as an unknown attribute.
 */
public final class StatedUnits {

    private StatedUnits() {}

    /** Whether the numbers of a tool's measurement, speed, feed or life bear another unit than the standard fixes. */
    public static boolean isInDoubt(Composite element) {
        return other(element) != null && fixed(element) != null;
    }

    /** The stated unit, unless it is the fixed one: null if the numbers would mean the same without any label. */
    public static @Nullable String other(Composite element) {
        String inField = field(element).map(Units::getName).orElse(null);
        String inAttribute = attribute(Composites.extensions(element));
        if (inField == null && inAttribute == null) {
            return null;
        }
        String fixed = fixed(element);
        if (inField != null && !inField.equals(fixed)) {
            return inField;
        }
        if (inAttribute == null) {
            return null;
        }
        return standardName(inAttribute).equals(fixed) ? null : inAttribute;
    }

    /** The text of an unknown attribute that names a unit, in whatever namespace. */
    public static @Nullable String attribute(Extensions extensions) {
        if (extensions.isEmpty()) {
            return null;
        }
        for (Map.Entry<QName, String> attribute : extensions.getAttributes().entrySet()) {
            if (namesAUnit(attribute.getKey()) && !Text.isBlank(attribute.getValue())) {
                return Text.strip(attribute.getValue());
            }
        }
        return null;
    }

    /** The vendor content without any such attribute. */
    public static Extensions without(Extensions extensions) {
        Extensions.Builder rest = extensions.toBuilder();
        extensions.getAttributes().keySet().stream()
                .filter(StatedUnits::namesAUnit)
                .forEach(name -> rest.attribute(name, null));
        return rest.build();
    }

    private static boolean namesAUnit(QName name) {
        return name.getLocalPart().equalsIgnoreCase("units")
                || name.getLocalPart().equalsIgnoreCase("unit");
    }

    private static Optional<Units> field(Composite element) {
        if (element instanceof Measurement measurement) {
            return measurement.getUnits();
        }
        if (element instanceof PhysicalMeasurement measurement) {
            return measurement.getUnits();
        }
        return element instanceof Parameter parameter ? parameter.getUnits() : Optional.empty();
    }

    /** The name of the unit that the standard fixes for the element's numbers, if it does. */
    public static @Nullable String fixed(Composite element) {
        if (element instanceof Measurement measurement) {
            return measurement.getType().getUnits().map(Units::getName).orElse(null);
        }
        if (element instanceof Life life) {
            return life.getType().filter(LifeType::isKnown).map(StatedUnits::of).orElse(null);
        }
        if (element instanceof ProcessSpindleSpeed) {
            return Units.REVOLUTION_PER_MINUTE.getName();
        }
        return element instanceof ProcessFeedRate ? Units.MILLIMETER_PER_SECOND.getName() : null;
    }

    private static String of(LifeType type) {
        return type.equals(LifeType.WEAR) ? Units.MILLIMETER.getName() : standardName(type.getName());
    }

    private static String standardName(String text) {
        Units named = UnitNames.find(text);
        return named == null ? text.toUpperCase(Locale.ROOT) : named.getName();
    }
}
