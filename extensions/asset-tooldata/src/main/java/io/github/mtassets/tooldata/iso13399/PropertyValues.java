package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.catalog.DataSheet;
import io.github.mtassets.tooldata.internal.catalog.Stated;
import io.github.mtassets.tooldata.internal.part21.Entity;
import io.github.mtassets.tooldata.internal.read.SourceValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a {@code PROPERTY_VALUE_REPRESENTATION} into values with their units, limits, index and location. */
final class PropertyValues {
    private static final Pattern LENGTH =
            Pattern.compile("\\b(?:length|width|height|depth|diameter|radius|thickness)\\b");
    private static final Pattern NO_LENGTH = Pattern.compile("\\b(?:ratio|count|code|class|size|property|factor)\\b");

    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final MeteredRecords records;
    private final Map<Entity, List<Entity>> qualifiers = new HashMap<>();
    private final Map<Entity, Entity> limitations = new HashMap<>();

    PropertyValues(MeteredRecords records) {
        this.records = records;
        for (Entity relationship : records.all("PROPERTY_VALUE_REPRESENTATION_RELATIONSHIP")) {
            Entity qualified = records.follow(relationship, 1);
            Entity qualifier = records.follow(relationship, 2);
            if (qualified != null && qualifier != null) {
                qualifiers.computeIfAbsent(qualified, key -> new ArrayList<>()).add(qualifier);
            }
        }
        for (Entity limitation : records.all("VALUE_LIMITATION")) {
            Entity limited = records.follow(limitation, 2);
            if (limited != null) {
                limitations.put(limited, limitation);
            }
        }
    }

    void addTo(Product product, Entity representation) {
        Entity source = records.follow(representation, 0, 3);
        if (MeteredRecords.is(source, "EXTERNAL_LIBRARY_REFERENCE")) {
            product.libraries.add(records.text(source, 2));
        }
        String property = nameOf(representation);
        Entity whole = records.follow(representation, 3);
        if (whole == null || isIndex(property) || isLocation(property)) {
            return;
        }
        String index = qualifier(representation, PropertyValues::isIndex);
        String location = qualifier(representation, PropertyValues::isLocation);
        for (Entity member : MeteredRecords.is(whole, "VALUE_LIST") ? records.followAll(whole, 1) : List.of(whole)) {
            Entity value = MeteredRecords.is(member, "VALUE_LIMITATION") ? records.follow(member, 2) : member;
            if (value == null) {
                continue;
            }
            records.spend(
                    MeteredRecords.COST_OF_A_VALUE + property.length() + index.length() + location.length(),
                    value.position());
            String label = records.text(value, 0);
            String name = !property.isEmpty() ? property : label.isEmpty() ? "unnamed" : Dictionary.privateName(label);
            String unit = records.text(MeteredRecords.is(value, "STRING_VALUE") ? null : records.follow(value, 2), 0);
            Stated stated = read(name, value, product.sheet)
                    .withUnit(unit.isEmpty() ? records.text(records.follow(representation, 1), 0) : unit)
                    .withQualifiers(label, index, location);
            product.sheet.add(stated);
            if (stated.unit().isEmpty() && stated.number() != null && isLength(stated)) {
                product.sheet.reportNoUnit(stated);
            }
        }
    }

    /** A label never chooses a measurement, but may tell that a unit is missing. */
    private static boolean isLength(Stated value) {
        String label = value.label().toLowerCase(Locale.ROOT);
        return LENGTH.matcher(label).find() && !NO_LENGTH.matcher(label).find();
    }

    private Stated read(String name, Entity value, DataSheet sheet) {
        String text = textOf(value);
        Stated plain = Stated.of(name, text, number(text), value.position());
        return switch (value.name()) {
            case "STRING_VALUE" -> plain;
            case "NUMERICAL_VALUE" -> withBounds(plain, records.follow(limitations.get(value), 1));
            case "VALUE_RANGE" -> limits(plain, text, records.text(value, 4));
            case "VALUE_LIMIT" -> {
                String end = records.text(value, 4).toLowerCase(Locale.ROOT);
                boolean lower = end.contains("min") || end.contains("lower");
                boolean upper = end.contains("max") || end.contains("upper");
                yield lower == upper
                        ? Stated.of(name, (text + " " + end + " limit").strip(), null, value.position())
                        : limits(plain, lower ? text : "", upper ? text : "");
            }
            default -> {
                sheet.warn(
                        ToolDataRuleIds.UNSUPPORTED,
                        value.position(),
                        null,
                        "The value of " + Text.brief(name) + " is a " + Text.quote(value.name())
                                + ", which is not read");
                yield Stated.of(name, "", null, value.position());
            }
        };
    }

    private static Stated limits(Stated value, String lower, String upper) {
        BigDecimal least = number(lower);
        BigDecimal most = number(upper);
        boolean malformed = (least == null && !lower.isEmpty()) || (most == null && !upper.isEmpty());
        return malformed
                ? Stated.of(value.name(), (lower + " to " + upper).strip(), null, value.position())
                : Stated.of(value.name(), "", null, value.position()).withLimits(least, most);
    }

    /** Bounds are signed deviations. A class of fit, such as h6, gives no numbers. */
    private Stated withBounds(Stated value, @Nullable Entity bounds) {
        BigDecimal nominal = value.number();
        if (nominal == null || !MeteredRecords.is(bounds, "PLUS_MINUS_BOUNDS")) {
            return value;
        }
        BigDecimal lower = number(records.text(bounds, 0));
        BigDecimal upper = number(records.text(bounds, 2));
        return value.withLimits(lower == null ? null : nominal.add(lower), upper == null ? null : nominal.add(upper));
    }

    /** A decimal comma counts unless it could be one of thousands, as in 1,250. */
    private static @Nullable BigDecimal number(String text) {
        return COULD_BE_THOUSANDS.matcher(text).matches() ? null : SourceValues.numberWithPointOrComma(text);
    }

    private String textOf(@Nullable Entity value) {
        return records.text(value, MeteredRecords.is(value, "STRING_VALUE") ? 1 : 3);
    }

    /** Empty if the property has no source. */
    private String nameOf(Entity representation) {
        Entity source = records.follow(representation, 0, 3);
        return MeteredRecords.is(source, "PLIB_PROPERTY_REFERENCE")
                ? Dictionary.nameOf(records.text(source, 0).toUpperCase(Locale.ROOT))
                : Dictionary.privateName(records.text(source, 1));
    }

    private String qualifier(Entity representation, Predicate<String> isWanted) {
        for (Entity qualifier : qualifiers.getOrDefault(representation, List.of())) {
            records.spend(1, qualifier.position());
            if (isWanted.test(nameOf(qualifier))) {
                String text = textOf(records.follow(qualifier, 3));
                BigDecimal number = SourceValues.number(text);
                return number == null ? text : Decimals.print(Arithmetic.tidy(number));
            }
        }
        return "";
    }

    private static boolean isIndex(String name) {
        return name.equals(Dictionary.INDEX) || name.equals("INDEX");
    }

    private static boolean isLocation(String name) {
        return name.equals(Dictionary.LOCATION) || name.equals("LOCATION");
    }
}
