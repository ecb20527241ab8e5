package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LocationFields;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each location alone, and sorts the tools into the holders within which they can get in each other's way. */
final class LocationRules {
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

    private final Scope scope;
    private final Settings settings;
    private final Map<Key, Occupancy> holders = new LinkedHashMap<>();

    /** A place whose number is too long to count with is a holder of its own. Comparable for the sake of HashMap. */
    private record Key(
            @Nullable String deviceUuid,
            LocationType type,
            List<@Nullable String> holders,
            @Nullable String hugeNumber) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return toString().compareTo(other.toString());
        }
    }

    LocationRules(Scope scope, Settings settings) {
        this.scope = scope;
        this.settings = settings;
    }

    void check(Location location) {
        int below = overlap(location, LocationFields.NEGATIVE_OVERLAP);
        int above = overlap(location, LocationFields.POSITIVE_OVERLAP);
        LocationType type = LocationFields.TYPE.get(location);
        String value = LocationFields.VALUE.get(location);
        if (type == null || value == null) {
            return;
        }
        boolean numbered = type.equals(LocationType.POT) || type.equals(LocationType.STATION);
        if (!Decimals.isInteger(value)) {
            if (numbered) {
                reportValue(
                        StandardRule.LOCATION_NUMERIC, type, value, "is not an integer; give its number, such as 12");
            } else if (!XmlNames.isNmtoken(value)) {
                reportValue(StandardRule.LOCATION_TOKEN, type, value, "is not a name token; " + Words.TOKEN_ADVICE);
            }
            return;
        }
        String digits = significantDigits(value);
        // Real controls report pot 0 for a tool outside the magazine.
        if (digits.isEmpty() || !type.isKnown() || type.equals(LocationType.CRIB)) {
            return;
        }
        if (value.charAt(0) != '-') {
            place(location, type, digits, below, above);
        } else if (WITH_NEIGHBOURS.contains(type)) {
            reportValue(StandardRule.LOCATION_RANGE, type, value, "is negative; places are numbered from 1");
        }
    }

    private void place(Location location, LocationType type, String digits, int below, int above) {
        Asset tool = scope.asset();
        String deviceUuid = tool == null ? null : AssetFields.DEVICE_UUID.get(tool);
        List<@Nullable String> names = Arrays.asList(
                LocationFields.TOOL_MAGAZINE.get(location),
                LocationFields.TURRET.get(location),
                LocationFields.TOOL_RACK.get(location),
                LocationFields.TOOL_BAR.get(location),
                LocationFields.AUTOMATIC_TOOL_CHANGER.get(location));
        int size = settings.magazineSize(deviceUuid, type, names);
        boolean huge = digits.length() > MOST_DIGITS;
        long pot = huge ? 1 : Long.parseLong(digits);
        if (size > 0 && (huge || pot > size)) {
            reportValue(
                    StandardRule.LOCATION_RANGE,
                    type,
                    location.getValue().orElseThrow(),
                    "lies beyond the magazine; its places are 1 to " + size);
            return;
        }
        long span = 1L + below + above;
        boolean tooWide = size > 0 && span > size;
        if (tooWide) {
            scope.report(
                    StandardRule.LOCATION_RANGE,
                    "The tool takes up " + span + " places, but the magazine has only " + size
                            + "; correct the overlaps");
        }
        if (tool == null || !tool.isRemoved()) {
            boolean spans = !tooWide && !huge && WITH_NEIGHBOURS.contains(type);
            holders.computeIfAbsent(
                            new Key(deviceUuid, type, names, huge ? digits : null), key -> new Occupancy(type, size))
                    .add(new Occupant(
                            scope.bookmark(), digits, pot, spans ? pot - below : pot, spans ? pot + above : pot));
        }
    }

    /** An overlap that is wrong counts as none, so that it is not also the cause of a collision. */
    private int overlap(Location location, Field<Integer> field) {
        Integer overlap = field.get(location);
        if (overlap != null && overlap < 0) {
            scope.report(
                    StandardRule.LOCATION_RANGE,
                    field,
                    overlap.toString(),
                    "Location " + field.name() + " is " + overlap + "; it is a number of places, so 0 or more");
        }
        return overlap == null ? 0 : Math.max(0, overlap);
    }

    private static String significantDigits(String integer) {
        int start = 0;
        while (start < integer.length() && integer.charAt(start) < '1') {
            start++;
        }
        return integer.substring(start);
    }

    private void reportValue(StandardRule rule, LocationType type, String value, String fault) {
        scope.report(
                rule,
                LocationFields.VALUE,
                value,
                "Location " + Text.brief(type.getName()) + " " + Text.quote(value) + " " + fault);
    }

    void finish() {
        holders.values().forEach(holder -> holder.reportConflicts(scope));
    }
}
