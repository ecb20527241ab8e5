package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LocationFields;
import io.github.mtassets.model.internal.place.Conflict;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.place.Seating;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;

/** Checks each location alone, and at the end the tools that are in each other's way. */
final class LocationRules {
    private final Scope scope;
    private final RuleSettings settings;
    private final Seating<Placed> seating = new Seating<>();

    private record Placed(Scope.Bookmark bookmark, LocationType type, String number) {
        String place() {
            return type + " " + Text.brief(number);
        }

        String name() {
            String id = bookmark.assetId();
            return (id == null ? "another tool" : Text.quote(id)) + " in " + place();
        }
    }

    LocationRules(Scope scope, RuleSettings settings) {
        this.scope = scope;
        this.settings = settings;
    }

    void check(Location location) {
        checkOverlap(location, LocationFields.NEGATIVE_OVERLAP);
        checkOverlap(location, LocationFields.POSITIVE_OVERLAP);
        LocationType type = LocationFields.TYPE.get(location);
        String value = LocationFields.VALUE.get(location);
        if (type == null || value == null) {
            return;
        }
        Asset tool = scope.asset();
        String deviceUuid = tool == null ? null : AssetFields.DEVICE_UUID.get(tool);
        int size = settings.sizes().of(deviceUuid, location);
        Seat seat = Seat.of(location);
        Seat.Fault fault = Seat.fault(location, size);
        if (fault == Seat.Fault.NOT_A_NUMBER) {
            reportValue(StandardRule.LOCATION_NUMERIC, type, value, "is not an integer; give its number, such as 12");
        } else if (fault == Seat.Fault.NEGATIVE) {
            reportValue(StandardRule.LOCATION_RANGE, type, value, "is negative; places are numbered from 1");
        } else if (fault == Seat.Fault.BEYOND) {
            reportValue(
                    StandardRule.LOCATION_RANGE, type, value, "lies beyond the magazine; its places are 1 to " + size);
        } else if (fault == Seat.Fault.TOO_WIDE && seat != null) {
            scope.report(
                    StandardRule.LOCATION_RANGE,
                    "The tool takes up " + seat.width() + " places, but the magazine has only " + size
                            + "; correct the overlaps");
        } else if (!Decimals.isInteger(value) && !XmlNames.isNmtoken(value)) {
            reportValue(StandardRule.LOCATION_TOKEN, type, value, "is not a name token; " + MessageWords.TOKEN_ADVICE);
        }
        if (seat != null && (tool == null || !tool.isRemoved())) {
            seating.add(new Placed(scope.bookmark(), type, seat.digits()), deviceUuid, location, size, true);
        }
    }

    private void checkOverlap(Location location, Field<Integer> field) {
        Integer overlap = field.get(location);
        if (overlap != null && overlap < 0) {
            scope.report(
                    StandardRule.LOCATION_RANGE,
                    field,
                    overlap.toString(),
                    "Location " + field.name() + " is " + overlap + "; it is a number of places, so 0 or more");
        }
    }

    private void reportValue(StandardRule rule, LocationType type, String value, String fault) {
        scope.report(
                rule,
                LocationFields.VALUE,
                value,
                "Location " + Text.brief(type.getName()) + " " + Text.quote(value) + " " + fault);
    }

    void finish() {
        for (Conflict<Placed> conflict : seating.conflicts()) {
            String others = conflict.nameOthers(Placed::name);
            switch (conflict.kind()) {
                case SAME_POT ->
                    report(
                            StandardRule.LOCATION_COLLISION,
                            conflict,
                            "collides with " + others
                                    + "; a place holds one tool, so move the others or mark them removed");
                case OVERLAP ->
                    report(
                            StandardRule.LOCATION_COLLISION,
                            conflict,
                            "collides with " + others
                                    + "; move one of them, so that no overlap covers a place that holds a tool");
                case SAME_STATION ->
                    report(
                            StandardRule.LOCATION_STATION_SHARED,
                            conflict,
                            "shares its station with " + others + "; that is right only in a multi-tool holder");
                case SAME_CLEARANCE ->
                    report(
                            StandardRule.LOCATION_SHARED_CLEARANCE,
                            conflict,
                            "overhangs the same empty place as " + others
                                    + "; move one of them, unless the machine allows it");
            }
        }
    }

    private void report(StandardRule rule, Conflict<Placed> conflict, String fault) {
        Placed tool = conflict.tool();
        String span = conflict.first() == conflict.last()
                ? ""
                : ", taking up " + conflict.first() + " to " + conflict.last() + ",";
        scope.report(rule, tool.bookmark(), tool.number(), "The tool in " + tool.place() + span + " " + fault);
    }
}
