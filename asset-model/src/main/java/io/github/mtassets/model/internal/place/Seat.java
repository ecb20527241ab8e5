package io.github.mtassets.model.internal.place;

import io.github.mtassets.model.internal.fields.CuttingToolTables.LocationFields;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a location puts a tool among the numbered places of its holder.
 *
 * @param digits the number without sign and leading zeros
 * @param pot {@link Long#MAX_VALUE} for a number that is too long to count with
 * @param below the places that the tool is known to take up below its own; an overlap that is wrong counts as none
 */
public record Seat(String digits, long pot, int below, int above) {
    /** A number of more digits may pass a long once overlaps are added. */
    private static final int MOST_DIGITS = 18;

    private static final Set<LocationType> WITH_NEIGHBOURS = Set.of(
            LocationType.POT,
            LocationType.STATION,
            LocationType.TRANSFER_POT,
            LocationType.RETURN_POT,
            LocationType.STAGING_POT,
            LocationType.REMOVAL_POT,
            LocationType.EXPIRED_POT);

    private static final Set<LocationType> RESERVING =
            Set.of(LocationType.RETURN_POT, LocationType.TRANSFER_POT, LocationType.EXPIRED_POT);

    /** Why a location names no place that the tool can be in. */
    public enum Fault {
        NOT_A_NUMBER,
        NEGATIVE,
        BEYOND,
        TOO_WIDE
    }

    /** Null unless the place is a number from 1 up. Controls report pot 0 for a tool outside the magazine. */
    public static @Nullable Seat of(Location location) {
        String value = location.getValue().orElse("");
        String digits = significantDigits(value);
        if (!Decimals.isInteger(value) || digits.isEmpty() || value.charAt(0) == '-') {
            return null;
        }
        return new Seat(
                digits,
                digits.length() > MOST_DIGITS ? Long.MAX_VALUE : Long.parseLong(digits),
                Math.max(0, location.getNegativeOverlap().orElse(0)),
                Math.max(0, location.getPositiveOverlap().orElse(0)));
    }

    private static String significantDigits(String integer) {
        int start = 0;
        while (start < integer.length() && integer.charAt(start) < '1') {
            start++;
        }
        return integer.substring(start);
    }

    /** Null if nothing is wrong with the place in a holder of this size, which is 0 if it is not known. */
    public static @Nullable Fault fault(Location location, int size) {
        LocationType type = location.getType().orElse(null);
        String value = location.getValue().orElse(null);
        if (type == null || value == null || !hasNeighbours(type)) {
            return null;
        }
        if (!Decimals.isInteger(value)) {
            return isNumbered(type) ? Fault.NOT_A_NUMBER : null;
        }
        Seat seat = of(location);
        if (seat == null) {
            return significantDigits(value).isEmpty() ? null : Fault.NEGATIVE;
        }
        if (size > 0 && seat.pot > size) {
            return Fault.BEYOND;
        }
        return size > 0 && seat.width() > size ? Fault.TOO_WIDE : null;
    }

    /** Whether the standard wants a number for this kind of place. */
    public static boolean isNumbered(LocationType type) {
        return type.equals(LocationType.POT) || type.equals(LocationType.STATION);
    }

    static boolean hasNeighbours(LocationType type) {
        return WITH_NEIGHBOURS.contains(type);
    }

    public static boolean hasSoundOverlaps(Location location) {
        return !isUnsound(location, LocationFields.NEGATIVE_OVERLAP)
                && !isUnsound(location, LocationFields.POSITIVE_OVERLAP);
    }

    private static boolean isUnsound(Location location, Field<Integer> overlap) {
        Integer places = overlap.get(location);
        return places == null ? overlap.isMalformed(location) : places < 0;
    }

    /** The location with the next place taken on each side whose overlap is wrong, as it may well be. */
    public static Location withLikelyOverlaps(Location location) {
        Location.Builder likely = location.toBuilder();
        if (isUnsound(location, LocationFields.NEGATIVE_OVERLAP)) {
            likely.negativeOverlap(1);
        }
        if (isUnsound(location, LocationFields.POSITIVE_OVERLAP)) {
            likely.positiveOverlap(1);
        }
        return likely.build();
    }

    /** Whether the tool may come back to the pot of this number, or still be there. */
    public static boolean reserves(Location location) {
        return location.getType().filter(RESERVING::contains).isPresent();
    }

    /** The holders and the kind of place, for people. */
    public static String area(Location location) {
        return Stream.concat(
                        holders(location).values().stream(), location.getType().map(LocationType::getName).stream())
                .collect(Collectors.joining(" "));
    }

    /** Such as POT 4, for people. */
    public static String name(Location location) {
        return (location.getType().map(LocationType::getName).orElse("") + " "
                        + location.getValue().orElse(""))
                .strip();
    }

    /** Such as POT 4 of magazine 2, for one who has to find it. */
    public static String inWords(Location location) {
        String holder = holders(location).entrySet().stream()
                .findFirst()
                .map(name -> " of "
                        + name.getKey().replaceAll(".*(?=[A-Z])", "").toLowerCase(Locale.ROOT) + " " + name.getValue())
                .orElse("");
        return Text.brief(
                (location.getType().map(LocationType::getName).orElse("") + " " + number(location)).strip() + holder);
    }

    /** A location must have a number, so a spindle or a crib that has none gets 0, which is not shown. */
    public static String number(Location location) {
        boolean unnumbered = location.getType()
                .filter(Set.of(LocationType.SPINDLE, LocationType.CRIB)::contains)
                .isPresent();
        return location.getValue()
                .filter(value -> !unnumbered || !value.equals("0"))
                .orElse("");
    }

    /** The holders that a location names, by attribute, the innermost first. */
    public static Map<String, String> holders(Location location) {
        Map<String, String> holders = new LinkedHashMap<>();
        location.getToolMagazine().ifPresent(name -> holders.put("toolMagazine", name));
        location.getTurret().ifPresent(name -> holders.put("turret", name));
        location.getToolRack().ifPresent(name -> holders.put("toolRack", name));
        location.getToolBar().ifPresent(name -> holders.put("toolBar", name));
        location.getAutomaticToolChanger().ifPresent(name -> holders.put("automaticToolChanger", name));
        return holders;
    }

    public boolean isTooLongToCount() {
        return pot == Long.MAX_VALUE;
    }

    public long width() {
        return 1L + below + above;
    }

    /** The places that are taken up, before any rolls over the end of a ring. */
    public Span span() {
        return isTooLongToCount() ? new Span(pot, pot) : new Span(pot - below, pot + above);
    }
}
