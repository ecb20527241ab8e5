package io.github.mtassets.model.shop;

import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether what is known of a machine is current. Unless it is live, none of its tools is ready and no job on it is OK,
 * since anything may have happened there. Immutable, and equal by value.
 */
public final class Contact {
    private final State state;
    private final @Nullable Instant lastContact;

    /** How a machine is heard. There will never be another constant. */
    public enum State {
        /** Its agent answers, and does not call it UNAVAILABLE. */
        LIVE,
        /** Its agent gives no list of assets, or has not yet. */
        UNREACHABLE,
        /** Its agent answers, but has lost the machine: it is switched off, or its adapter has stopped. */
        UNAVAILABLE
    }

    private Contact(State state, @Nullable Instant lastContact) {
        this.state = state;
        this.lastContact = lastContact;
    }

    /** Returns the contact of a machine whose data was confirmed at this time, and is still taken as current. */
    public static Contact live(Instant confirmed) {
        return new Contact(State.LIVE, Objects.requireNonNull(confirmed, "confirmed"));
    }

    /** Returns the contact of a machine whose agent does not answer; the time is null if it has never been live. */
    public static Contact unreachable(@Nullable Instant lastContact) {
        return new Contact(State.UNREACHABLE, lastContact);
    }

    /** Returns the contact of a machine that its agent calls UNAVAILABLE; the time is null if it has never been live. */
    public static Contact unavailable(@Nullable Instant lastContact) {
        return new Contact(State.UNAVAILABLE, lastContact);
    }

    /** Returns how the machine is heard. */
    public State getState() {
        return state;
    }

    /** Returns whether its data is current. */
    public boolean isLive() {
        return state == State.LIVE;
    }

    /** Returns when its data was last known to be current; empty if it never was. */
    public Optional<Instant> getLastContact() {
        return Optional.ofNullable(lastContact);
    }

    /** Returns why its data is not current; empty if it is live. */
    public Optional<Reason> getReason() {
        Instant time = lastContact == null ? null : lastContact.truncatedTo(ChronoUnit.SECONDS);
        String since = time == null ? "" : ", and was last heard at " + time;
        Reason reason = state == State.UNAVAILABLE
                ? Reason.of(ReasonCodes.MACHINE_UNAVAILABLE, "the machine is UNAVAILABLE" + since)
                : Reason.of(ReasonCodes.MACHINE_UNREACHABLE, "the machine cannot be reached" + since);
        return isLive() ? Optional.empty() : Optional.of(reason.with("lastContact", time));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contact that && state == that.state && Objects.equals(lastContact, that.lastContact);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state, lastContact);
    }

    /** Returns the state and the last contact on one line. */
    @Override
    public String toString() {
        return state + (lastContact == null ? "" : ", last contact " + lastContact);
    }
}
