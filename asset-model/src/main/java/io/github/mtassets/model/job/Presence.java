package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.Set;

/** Whether a tool is where its machine can fetch it, with the words that follow the tool's name. */
record Presence(Kind kind, String words) {
    private static final Set<LocationType> OUTSIDE =
            Set.of(LocationType.CRIB, LocationType.STAGING_POT, LocationType.REMOVAL_POT);

    enum Kind {
        IN,
        OUT,
        UNKNOWN
    }

    static Presence of(CuttingTool tool) {
        if (tool.isRemoved()) {
            return new Presence(Kind.OUT, "has been removed");
        }
        Location location = tool.getLocation().orElse(null);
        LocationType type = location == null ? null : location.getType().orElse(null);
        if (location == null || type == null) {
            return new Presence(Kind.UNKNOWN, "does not say where it is");
        }
        String place = "in " + Text.brief((type + " " + location.getValue().orElse("")).strip());
        if (OUTSIDE.contains(type)) {
            return new Presence(Kind.OUT, "is " + place + ", outside the machine");
        }
        boolean numbered = type.equals(LocationType.POT) || type.equals(LocationType.STATION);
        int number = location.getNumber().orElse(-1);
        if (type.equals(LocationType.POT) && number == 0) {
            return new Presence(
                    Kind.UNKNOWN, "is in pot 0, which is no place; under the Okuma convention that is in the machine");
        }
        if (!type.isKnown() || type.equals(LocationType.END_EFFECTOR) || (numbered && number < 1)) {
            return new Presence(Kind.UNKNOWN, "is " + place + ", which may not be in the machine");
        }
        return new Presence(Kind.IN, place);
    }
}
