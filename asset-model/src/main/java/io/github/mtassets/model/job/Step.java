package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.tool.Location;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that a setter does so that a job can run. Immutable. */
public final class Step {
    private final Action action;
    private final String tool;
    private final @Nullable String assetId;
    private final @Nullable Location place;
    private final String words;

    /** What to do. Later releases may add constants. */
    public enum Action {
        /** Put a tool into the machine. */
        LOAD,
        /** Take a tool out, because it is unfit or its place is needed. */
        UNLOAD,
        /** Put a fresh and suitable tool in the place of this one. None is known to be at hand. */
        REPLACE,
        /** Measure a tool, and enter its sizes. */
        MEASURE,
        /** Look at a tool, its data or the program, to settle a verdict that is UNKNOWN. */
        INSPECT
    }

    Step(Action action, String tool, @Nullable String assetId, @Nullable Location place, String words) {
        this.action = action;
        this.tool = tool;
        this.assetId = assetId;
        this.place = place;
        this.words = words;
    }

    /** Returns what to do. */
    public Action getAction() {
        return action;
    }

    /**
     * Returns the {@linkplain ToolNeed#getTool tool of the need}, or for an UNLOAD the number of the tool that goes. It is
     * the empty string if that has none, or the step is about the whole machine.
     */
    public String getTool() {
        return tool;
    }

    /** Returns the asset to handle. Empty if the step is about none, as when a tool has yet to be set up before it is loaded. */
    public Optional<String> getAssetId() {
        return Optional.ofNullable(assetId);
    }

    /**
     * Returns where the tool goes in a LOAD, with its overlaps, and otherwise where it is. Empty if that is not known; for a
     * LOAD, if no place is known to be free.
     */
    public Optional<Location> getPlace() {
        return Optional.ofNullable(place);
    }

    /** Returns the number of the {@linkplain #getPlace place}, if that is a pot or a station. */
    public Optional<Integer> getPot() {
        return getPlace()
                .filter(at -> at.getType().filter(Seat::isNumbered).isPresent())
                .flatMap(Location::getNumber);
    }

    /** Returns the step as a sentence, for people to read. Its wording may change. */
    @Override
    public String toString() {
        return words;
    }
}
