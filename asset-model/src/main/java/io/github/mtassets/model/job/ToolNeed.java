package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.job.internal.nc.Dialect.Unit;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tool that a job calls, what it has to be like, and how much life the job takes from it. Immutable, and equal by value. */
public final class ToolNeed {
    private final Call call;
    private final @Nullable BigDecimal minutes;
    private final @Nullable Long parts;
    private final @Nullable Pace pace;
    private final Demands demands;

    /** With an obstacle, the tool is what the program has in the place of one. */
    private record Call(
            String tool,
            boolean named,
            @Nullable String source,
            @Nullable String obstacle) {}

    private ToolNeed(Call call) {
        this(call, null, null, null, Demands.NONE);
    }

    private ToolNeed(
            Call call, @Nullable BigDecimal minutes, @Nullable Long parts, @Nullable Pace pace, Demands demands) {
        this.call = call;
        this.minutes = minutes;
        this.parts = parts;
        this.pace = pace;
        this.demands = demands;
    }

    /**
     * Returns the need for the tool of this T number, with no amount.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public static ToolNeed of(int number) {
        return of(Integer.toString(number));
    }

    /**
     * Returns the need for the tool of this T number or name, with no amount. {@code 7}, {@code 07} and {@code T7} are
     * the same number.
     *
     * @throws IllegalArgumentException if the text is blank, or is a number below 1
     */
    public static ToolNeed of(String numberOrName) {
        String tool = ToolNumbers.normal(numberOrName);
        if (tool.isEmpty() || tool.equals("0") || (Decimals.isInteger(tool) && tool.startsWith("-"))) {
            throw new IllegalArgumentException(
                    "A tool has a name or a number from 1 up, not " + Text.quote(numberOrName));
        }
        return new ToolNeed(new Call(tool, false, null, null));
    }

    /** A call in a program. A name is in quotation marks there: the drill called "8.5" is no row of tool 8. */
    static ToolNeed called(String tool, boolean named, String source) {
        return new ToolNeed(new Call(tool, named, source, null));
    }

    /** Something in a program that keeps its tool from being known. */
    static ToolNeed unknown(String text, String source, String obstacle) {
        return new ToolNeed(new Call(text, false, source.isEmpty() ? null : source, obstacle));
    }

    boolean isName() {
        return call.named() || !ToolNumbers.isNumber(call.tool());
    }

    /**
     * Returns this need with so many minutes of cutting in all, however many parts there are.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public ToolNeed withMinutes(BigDecimal cuttingMinutes) {
        requireAmount(cuttingMinutes.signum(), cuttingMinutes + " minutes");
        return new ToolNeed(call, Arithmetic.tidy(cuttingMinutes), parts, pace, demands);
    }

    /**
     * Returns this need with so much cutting time in all.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public ToolNeed withCuttingTime(Duration cuttingTime) {
        return withMinutes(Arithmetic.minutes(cuttingTime));
    }

    /**
     * Returns this need with so many minutes of cutting for each part, in the place of minutes in all. A job is one part
     * unless {@link #withParts} says more.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public ToolNeed withMinutesPerPart(BigDecimal cuttingMinutes) {
        requireAmount(cuttingMinutes.signum(), cuttingMinutes + " minutes");
        return new ToolNeed(call, null, parts, new Pace(Arithmetic.tidy(cuttingMinutes), List.of(), false), demands);
    }

    /**
     * Returns this need with so many parts to make.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public ToolNeed withParts(long count) {
        requireAmount(Long.signum(count), count + " parts");
        return new ToolNeed(call, minutes, count, pace, demands);
    }

    /**
     * Returns this need for a tool of this cutting diameter, in millimetres.
     *
     * @throws IllegalArgumentException if it is not above 0
     */
    public ToolNeed withDiameter(BigDecimal millimetres) {
        requirePositive(millimetres, "A diameter");
        return with(demands.withDiameter(millimetres, Unit.MILLIMETRES));
    }

    /**
     * Returns this need for a tool that may turn at so many revolutions a minute.
     *
     * @throws IllegalArgumentException if they are not above 0
     */
    public ToolNeed withSpindleSpeed(BigDecimal rpm) {
        requirePositive(rpm, "A spindle speed");
        return with(new Demands(demands.diameters(), Arithmetic.tidy(rpm), null));
    }

    ToolNeed with(Pace estimate) {
        return new ToolNeed(call, minutes, parts, estimate, demands);
    }

    ToolNeed with(Demands others) {
        return new ToolNeed(call, minutes, parts, pace, others);
    }

    /** A caller's need, completed by what a program says of the same tool. */
    ToolNeed over(ToolNeed called) {
        return new ToolNeed(
                called.call, minutes, parts, pace == null ? called.pace : pace, demands.over(called.demands));
    }

    static void requireAmount(int sign, String amount) {
        if (sign < 0) {
            throw new IllegalArgumentException("A job needs zero or more, not " + amount);
        }
    }

    private static void requirePositive(BigDecimal value, String what) {
        if (value.signum() <= 0) {
            throw new IllegalArgumentException(what + " is above 0, not " + value);
        }
    }

    /**
     * Returns the T number without {@code T} and leading zeros, or the tool's name. Where a program does not say which
     * tool it wants, this is the program's own text, such as {@code T#101} or {@code M98 P2000}, or {@code no tool}.
     */
    public String getTool() {
        return call.tool();
    }

    /** Returns the minutes of cutting in all that the caller has stated. They go before any minutes for each part. */
    public Optional<BigDecimal> getMinutes() {
        return Optional.ofNullable(minutes);
    }

    /**
     * Returns the minutes for each part: the caller's, or else the time for which one run of the program feeds with this
     * tool. Empty if there is neither.
     */
    public Optional<BigDecimal> getMinutesPerPart() {
        return pace().map(Pace::minutes);
    }

    /** Returns whether there are {@linkplain #getMinutesPerPart minutes for each part} that are more than a lower bound. */
    public boolean isMinutesComplete() {
        return pace != null && pace.gaps().isEmpty();
    }

    /** Returns the parts to make; empty if the caller has not stated them. */
    public Optional<Long> getParts() {
        return Optional.ofNullable(parts);
    }

    /**
     * Returns the diameter that the caller or the program's CAM system states, in millimetres. Empty if neither does, or if
     * the program does not say whether its number is in millimetres or inches; a tool then has to agree with either.
     */
    public Optional<BigDecimal> getDiameter() {
        return demands.diameters().size() == 1 ? Optional.of(demands.diameters().get(0)) : Optional.empty();
    }

    /** Returns the highest spindle speed that the tool is known to be given, in revolutions a minute. */
    public Optional<BigDecimal> getSpindleSpeed() {
        return Optional.ofNullable(demands.rpm());
    }

    /** Returns where a program first calls the tool, such as {@code bracket.nc, line 12}; empty for a caller's need. */
    public Optional<String> getSource() {
        return Optional.ofNullable(call.source());
    }

    Optional<Pace> pace() {
        return Optional.ofNullable(pace);
    }

    /** Whether the caller has stated parts or minutes, and so asks whether they fit. */
    boolean statesAmount() {
        return minutes != null || parts != null || (pace != null && !pace.isEstimate());
    }

    /** Whether it is known how much of this kind of life the need takes. */
    boolean counts(LifeType type) {
        return type.equals(LifeType.MINUTES)
                ? minutes != null || isMinutesComplete()
                : type.equals(LifeType.PART_COUNT) && Amount.of(this).has(type);
    }

    /** How its minutes are meant, where a reader might take them for more or less. */
    List<Reason> remarks() {
        if (minutes != null && parts != null && parts > 1) {
            Amount stated = Amount.statedBy(this);
            return List.of(stated.addTo(Reason.of(
                    ReasonCodes.NEED_MINUTES_IN_ALL,
                    "The " + new Amount(minutes, null) + " are for all " + parts + " parts together, not for each")));
        }
        return minutes != null || pace == null || pace.gaps().isEmpty()
                ? List.of()
                : List.of(Reason.of(
                                ReasonCodes.PROGRAM_MINUTES_INCOMPLETE,
                                "Its minutes are a lower bound, because of " + String.join("; ", pace.gaps()))
                        .with("minutes", pace.minutes()));
    }

    Demands demands() {
        return demands;
    }

    String label() {
        return isName() ? Text.quote(call.tool()) : "T" + Text.brief(call.tool());
    }

    /** Why no tool can be looked for. */
    Optional<String> obstacle() {
        return Optional.ofNullable(call.obstacle());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ToolNeed that
                && call.equals(that.call)
                && Objects.equals(minutes, that.minutes)
                && Objects.equals(parts, that.parts)
                && Objects.equals(pace, that.pace)
                && demands.equals(that.demands);
    }

    @Override
    public int hashCode() {
        return Objects.hash(call, minutes, parts, pace, demands);
    }

    /** Returns such as {@code T2 for 30 min}, for people to read. */
    @Override
    public String toString() {
        String amount = Amount.statedBy(this).toString();
        return (call.obstacle() == null ? label() : Text.brief(call.tool()))
                + (amount.isEmpty() ? "" : " for " + amount);
    }
}
