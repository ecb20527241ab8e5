package io.github.mtassets.jdbc;

import io.github.mtassets.model.tool.Life;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a tool will be due if it works on as of late. Nights and weekends to come only make it later. A level
 * that is reached already has the time of the tool's newest version. Immutable.
 */
public final class LifeEstimate {
    private final Instant limitTime;
    private final @Nullable Instant warningTime;
    private final @Nullable Basis basis;

    /** What the limit's time follows from. */
    record Basis(Life life, BigDecimal usePerHour, Instant since) {}

    LifeEstimate(Instant limitTime, @Nullable Instant warningTime, @Nullable Basis basis) {
        this.limitTime = limitTime;
        this.warningTime = warningTime;
        this.basis = basis;
    }

    /** Returns when the first of the tool's lives is spent. */
    public Instant getLimitTime() {
        return limitTime;
    }

    /** Returns when the first of its lives is at its warning level; empty if none has one that comes before the limit. */
    public Optional<Instant> getWarningTime() {
        return Optional.ofNullable(warningTime);
    }

    /** Returns whether the tool has run out already: a life is spent, or the tool or an item is EXPIRED or BROKEN. */
    public boolean hasRunOut() {
        return basis == null;
    }

    /** Returns the life that will be spent first, as last recorded; empty if the tool {@linkplain #hasRunOut has run out}. */
    public Optional<Life> getLife() {
        return Optional.ofNullable(basis).map(Basis::life);
    }

    /** Returns how many minutes, parts or millimetres of that life go in an hour of work; empty like {@link #getLife}. */
    public Optional<BigDecimal> getUsePerHour() {
        return Optional.ofNullable(basis).map(Basis::usePerHour);
    }

    /** Returns the time of the oldest reading that the rate rests on; empty like {@link #getLife}. */
    public Optional<Instant> getSince() {
        return Optional.ofNullable(basis).map(Basis::since);
    }

    /** Returns the times, on one line. */
    @Override
    public String toString() {
        return hasRunOut()
                ? "run out by " + limitTime
                : (warningTime == null ? "" : "warning at " + warningTime + ", ") + "limit at " + limitTime;
    }
}
