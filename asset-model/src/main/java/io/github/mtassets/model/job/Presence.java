package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.ReasonCodes;
import java.util.Optional;
import java.util.Set;

/** Whether a tool is where its machine can fetch it, with the words that follow the tool's name. */
record Presence(Kind kind, String code, String words) {
    private static final Set<LocationType> OUTSIDE =
            Set.of(LocationType.CRIB, LocationType.STAGING_POT, LocationType.REMOVAL_POT);

    enum Kind {
        IN,
        OUT,
        UNKNOWN
    }

    /** @param machineKeepsPlaces whether any tool of the machine has a location */
    static Presence of(CuttingTool tool, boolean machineKeepsPlaces) {
        if (tool.isRemoved()) {
            return new Presence(Kind.OUT, ReasonCodes.TOOL_REMOVED, "has been removed");
        }
        if (AssetFields.REMOVED.isMalformed(tool)) {
            return new Presence(Kind.UNKNOWN, ReasonCodes.TOOL_REMOVAL_UNCLEAR, "may have been removed");
        }
        if (!machineKeepsPlaces) {
            return new Presence(Kind.IN, ReasonCodes.TOOL_READY, "");
        }
        Location location = tool.getLocation().orElse(null);
        LocationType type = location == null ? null : location.getType().orElse(null);
        if (location == null || type == null) {
            return unknown("does not say where it is");
        }
        String place = "in " + Seat.inWords(location);
        if (OUTSIDE.contains(type)) {
            return new Presence(Kind.OUT, ReasonCodes.PLACE_OUTSIDE, "is " + place + ", outside the machine");
        }
        if (tool.getPot().equals(Optional.of(0))) {
            return unknown(
                    "is in pot 0, which is no place; under the Okuma convention (--control okuma) that is in the machine");
        }
        if (!type.isKnown()
                || type.equals(LocationType.END_EFFECTOR)
                || (Seat.isNumbered(type) && location.getNumber().orElse(0) < 1)) {
            return unknown("is " + place + ", which may not be in the machine");
        }
        return new Presence(Kind.IN, ReasonCodes.TOOL_READY, place + " ");
    }

    private static Presence unknown(String words) {
        return new Presence(Kind.UNKNOWN, ReasonCodes.PLACE_UNKNOWN, words);
    }
}
