package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tool that a job calls, and how much life the job takes from it. Immutable, and equal by value. */
public final class ToolNeed {
    private final String tool;
    private final boolean named;
    private final @Nullable BigDecimal minutes;
    private final @Nullable Long parts;
    private final @Nullable String source;
    private final @Nullable String obstacle;

    private ToolNeed(
            String tool,
            boolean named,
            @Nullable BigDecimal minutes,
            @Nullable Long parts,
            @Nullable String source,
            @Nullable String obstacle) {
        this.tool = tool;
        this.named = named;
        this.minutes = minutes;
        this.parts = parts;
        this.source = source;
        this.obstacle = obstacle;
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
        String tool = ToolNames.normal(numberOrName);
        if (tool.isEmpty() || tool.equals("0") || (Decimals.isInteger(tool) && tool.startsWith("-"))) {
            throw new IllegalArgumentException(
                    "A tool has a name or a number from 1 up, not " + Text.quote(numberOrName));
        }
        return new ToolNeed(tool, false, null, null, null, null);
    }

    /** A call in a program. With an obstacle, the text is what the program has in the place of a tool. */
    static ToolNeed inProgram(String tool, String source, @Nullable String obstacle) {
        return new ToolNeed(tool, false, null, null, source, obstacle);
    }

    /** A call by a name in quotation marks: the drill called "8.5" is no row of tool 8. */
    static ToolNeed named(String name, String source) {
        return new ToolNeed(Text.strip(name), true, null, null, source, null);
    }

    boolean isName() {
        return named || !ToolNames.isNumber(tool);
    }

    /**
     * Returns this need with so many minutes of cutting.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public ToolNeed withMinutes(BigDecimal cuttingMinutes) {
        requireAmount(cuttingMinutes.signum(), cuttingMinutes + " minutes");
        return new ToolNeed(tool, named, Arithmetic.tidy(cuttingMinutes), parts, source, obstacle);
    }

    /**
     * Returns this need with so much cutting time.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public ToolNeed withCuttingTime(Duration cuttingTime) {
        return withMinutes(Arithmetic.minutes(cuttingTime));
    }

    /**
     * Returns this need with so many parts to make.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public ToolNeed withParts(long count) {
        requireAmount(Long.signum(count), count + " parts");
        return new ToolNeed(tool, named, minutes, count, source, obstacle);
    }

    private static void requireAmount(int sign, String amount) {
        if (sign < 0) {
            throw new IllegalArgumentException("A job needs zero or more, not " + amount);
        }
    }

    /**
     * Returns the T number without {@code T} and leading zeros, or the tool's name. Where a program does not say which
     * tool it wants, this is the program's own text, such as {@code T#101} or {@code M98 P2000}.
     */
    public String getTool() {
        return tool;
    }

    /** Returns the minutes of cutting; empty if they are not checked. */
    public Optional<BigDecimal> getMinutes() {
        return Optional.ofNullable(minutes);
    }

    /** Returns the parts to make; empty if they are not checked. */
    public Optional<Long> getParts() {
        return Optional.ofNullable(parts);
    }

    /** Returns where a program first calls the tool, such as {@code bracket.nc, line 12}; empty for a caller's need. */
    public Optional<String> getSource() {
        return Optional.ofNullable(source);
    }

    String label() {
        return isName() ? Text.quote(tool) : "T" + Text.brief(tool);
    }

    /** Why no tool can be looked for. */
    Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ToolNeed that
                && tool.equals(that.tool)
                && named == that.named
                && Objects.equals(minutes, that.minutes)
                && Objects.equals(parts, that.parts)
                && Objects.equals(source, that.source)
                && Objects.equals(obstacle, that.obstacle);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tool, named, minutes, parts, source, obstacle);
    }

    /** Returns such as {@code T2 for 30 min}, for people to read. */
    @Override
    public String toString() {
        String amount = Amount.of(this).toString();
        return (obstacle == null ? label() : Text.brief(tool)) + (amount.isEmpty() ? "" : " for " + amount);
    }
}
