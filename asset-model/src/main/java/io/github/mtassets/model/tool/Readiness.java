package io.github.mtassets.model.tool;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whether a tool may cut, and if not, why. {@link CuttingTool#getReadiness} says how it is judged. Immutable.
 *
 * <p>There are three answers, so a tool that is not ready need not be unusable.
 */
public final class Readiness {
    private final State state;
    private final List<Reason> reasons;

    /** The three answers. There will never be another. */
    public enum State {
        /** It is available, and nothing in its data speaks against using it. */
        READY,
        /** It must not be used. */
        UNUSABLE,
        /** The data does not say, or cannot be read. */
        UNKNOWN
    }

    private Readiness(State state, List<Reason> reasons) {
        this.state = state;
        this.reasons = List.copyOf(reasons);
    }

    /**
     * Returns the answer with these reasons.
     *
     * @throws IllegalArgumentException unless there are reasons exactly if the tool is not ready
     */
    public static Readiness of(State state, List<Reason> reasons) {
        ToolArguments.require((state == State.READY) == reasons.isEmpty(), "Only a ready tool has no reasons");
        return new Readiness(state, reasons);
    }

    /** Returns the answer. */
    public State getState() {
        return state;
    }

    /** Returns whether the state is {@link State#READY}. */
    public boolean isReady() {
        return state == State.READY;
    }

    /** Returns whether the state is {@link State#UNUSABLE}. */
    public boolean isUnusable() {
        return state == State.UNUSABLE;
    }

    /**
     * Returns why the tool is in this state, such as {@code item 2 is BROKEN}; none for a ready tool. They are for people
     * to read, and their wording may change.
     */
    public List<String> getReasons() {
        return reasons.stream().map(Reason::getText).toList();
    }

    /** Returns the same reasons, each with its code and values. */
    public List<Reason> getCodedReasons() {
        return reasons;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Readiness that && state == that.state && reasons.equals(that.reasons);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state.name(), reasons);
    }

    /** Returns the state and its reasons on one line. */
    @Override
    public String toString() {
        return reasons.isEmpty() ? state.name() : state + ": " + String.join("; ", getReasons());
    }
}
