package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.LocationFields;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.text.Decimals;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a tool is: a pot of a magazine, a station of a turret, the crib or the spindle. A wide tool also takes up its neighbours.
 */
public final class Location extends ModelElement {
    private Location(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a place of this kind and number or name. */
    public static Location of(LocationType type, String value) {
        return builder().type(type).value(value).build();
    }

    /** Returns this pot, with no overlap. */
    public static Location pot(int number) {
        return of(LocationType.POT, Integer.toString(number));
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the number or name of the place, as written; empty if not given. */
    public Optional<String> getValue() {
        return get(LocationFields.VALUE);
    }

    /** Returns the kind of place; empty if not given. */
    public Optional<LocationType> getType() {
        return get(LocationFields.TYPE);
    }

    /** Returns how many lower-numbered places the tool also takes up; empty if not given, which means none. */
    public Optional<Integer> getNegativeOverlap() {
        return get(LocationFields.NEGATIVE_OVERLAP);
    }

    /** Returns how many higher-numbered places the tool also takes up; empty if not given, which means none. */
    public Optional<Integer> getPositiveOverlap() {
        return get(LocationFields.POSITIVE_OVERLAP);
    }

    /** Returns the turret that holds the tool (MTConnect 1.4); empty if not given. */
    public Optional<String> getTurret() {
        return get(LocationFields.TURRET);
    }

    /** Returns the magazine that holds the tool (MTConnect 1.7); empty if not given. */
    public Optional<String> getToolMagazine() {
        return get(LocationFields.TOOL_MAGAZINE);
    }

    /** Returns the rack that holds the tool (MTConnect 1.7); empty if not given. */
    public Optional<String> getToolRack() {
        return get(LocationFields.TOOL_RACK);
    }

    /** Returns the gang tool bar that holds the tool (MTConnect 1.7); empty if not given. */
    public Optional<String> getToolBar() {
        return get(LocationFields.TOOL_BAR);
    }

    /** Returns the tool changer that holds the tool (MTConnect 1.7); empty if not given. */
    public Optional<String> getAutomaticToolChanger() {
        return get(LocationFields.AUTOMATIC_TOOL_CHANGER);
    }

    /** Returns the place as a number; empty if it is absent, not an integer, or too large for an int. */
    public Optional<Integer> getNumber() {
        try {
            return getValue().filter(Decimals::isInteger).map(Integer::valueOf);
        } catch (NumberFormatException tooLarge) {
            return Optional.empty();
        }
    }

    /**
     * Returns whether a tool here takes up the place of this number, by being in it or reaching over it. It does not
     * roll over the ends of a magazine, as {@link Magazine} does. False unless the location has a number from 1 up;
     * controls report pot 0 for a tool outside the magazine.
     */
    public boolean covers(int number) {
        Seat seat = Seat.of(this);
        return seat != null && seat.span().contains(number);
    }

    /** Builds {@link Location} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(LocationFields.SHAPE);
        }

        private Builder(Location source) {
            super(source);
        }

        /** Sets {@link Location#getValue}. */
        public Builder value(@Nullable String value) {
            return set(LocationFields.VALUE, value);
        }

        /** Sets {@link Location#getType}. */
        public Builder type(@Nullable LocationType type) {
            return set(LocationFields.TYPE, type);
        }

        /** Sets {@link Location#getNegativeOverlap}. */
        public Builder negativeOverlap(@Nullable Integer negativeOverlap) {
            return set(LocationFields.NEGATIVE_OVERLAP, negativeOverlap);
        }

        /** Sets {@link Location#getPositiveOverlap}. */
        public Builder positiveOverlap(@Nullable Integer positiveOverlap) {
            return set(LocationFields.POSITIVE_OVERLAP, positiveOverlap);
        }

        /** Sets {@link Location#getTurret}. */
        public Builder turret(@Nullable String turret) {
            return set(LocationFields.TURRET, turret);
        }

        /** Sets {@link Location#getToolMagazine}. */
        public Builder toolMagazine(@Nullable String toolMagazine) {
            return set(LocationFields.TOOL_MAGAZINE, toolMagazine);
        }

        /** Sets {@link Location#getToolRack}. */
        public Builder toolRack(@Nullable String toolRack) {
            return set(LocationFields.TOOL_RACK, toolRack);
        }

        /** Sets {@link Location#getToolBar}. */
        public Builder toolBar(@Nullable String toolBar) {
            return set(LocationFields.TOOL_BAR, toolBar);
        }

        /** Sets {@link Location#getAutomaticToolChanger}. */
        public Builder automaticToolChanger(@Nullable String automaticToolChanger) {
            return set(LocationFields.AUTOMATIC_TOOL_CHANGER, automaticToolChanger);
        }

        @Override
        public Location build() {
            return new Location(this);
        }
    }
}
