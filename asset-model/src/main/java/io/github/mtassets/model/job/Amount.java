package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Reason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Minutes and parts, needed or left. Null stands for "not asked" in a need, and for "no limit" on a tool. */
record Amount(@Nullable BigDecimal minutes, @Nullable BigDecimal parts) {
    static final Comparator<Amount> MOST_FIRST = Comparator.comparing(
                    Amount::minutes, Comparator.nullsFirst(Comparator.<BigDecimal>reverseOrder()))
            .thenComparing(Amount::parts, Comparator.nullsFirst(Comparator.<BigDecimal>reverseOrder()));

    /** What the caller has stated in all. */
    static Amount statedBy(ToolNeed need) {
        return new Amount(
                need.getMinutes().orElse(null),
                need.getParts().map(BigDecimal::valueOf).orElse(null));
    }

    /** What a need takes, or the least that it does. With minutes for each part, a job is one part unless it says more. */
    static Amount of(ToolNeed need) {
        return need.getMinutes().isEmpty() && need.pace().isPresent()
                ? forParts(need, need.getParts().orElse(1L))
                : statedBy(need);
    }

    /** What a need would take for so many parts. Minutes in all tell that only beside the parts that they are for. */
    static Amount forParts(ToolNeed need, long count) {
        BigDecimal parts = BigDecimal.valueOf(count);
        Optional<BigDecimal> minutes = need.getMinutes().isEmpty()
                ? need.getMinutesPerPart().map(parts::multiply)
                : need.getParts()
                        .filter(stated -> stated > 0)
                        .flatMap(stated -> need.getMinutes()
                                .map(all -> Arithmetic.divide(all.multiply(parts), BigDecimal.valueOf(stated))));
        return new Amount(minutes.orElse(null), parts);
    }

    /** Of a ready tool, whose lives can all be read. */
    static Amount leftOn(CuttingTool tool) {
        return new Amount(
                tool.getRemainingLife(LifeType.MINUTES).orElse(null),
                tool.getRemainingLife(LifeType.PART_COUNT).orElse(null));
    }

    /** Whether these tools have it together. With no tool, not even nothing can be done. */
    boolean isWithin(List<Candidate> tools) {
        return stepsBeyond(tools).signum() == 0;
    }

    /** How many of its parts these tools last. */
    BigDecimal partsWithin(List<Candidate> tools) {
        return steps().subtract(stepsBeyond(tools)).divide(factor(minutes), 0, RoundingMode.DOWN);
    }

    private BigDecimal stepsBeyond(List<Candidate> tools) {
        BigDecimal wanted = steps();
        for (Candidate each : tools) {
            wanted = wanted.subtract(stepsWithin(each.left, wanted));
        }
        return wanted;
    }

    /** Takes it from the tools in their order, as far as they go. */
    void takeFrom(List<Candidate> tools) {
        BigDecimal wanted = steps();
        for (Candidate each : tools) {
            BigDecimal share = stepsWithin(each.left, wanted);
            wanted = wanted.subtract(share);
            each.left = share.signum() == 0 ? each.left : takenFrom(each.left, share);
        }
    }

    /**
     * This need counted in steps, a step being a minute times a part. A tool gives way when either of its lives ends, and
     * in steps the two can be compared without a division.
     */
    private BigDecimal steps() {
        return factor(minutes).multiply(factor(parts));
    }

    /** How many steps of this need a tool with so much left can do, up to those wanted. */
    private BigDecimal stepsWithin(Amount left, BigDecimal wanted) {
        BigDecimal steps = wanted;
        if (isAsked(minutes) && left.minutes != null) {
            steps = steps.min(left.minutes.multiply(factor(parts)));
        }
        if (isAsked(parts) && left.parts != null) {
            steps = steps.min(left.parts.multiply(factor(minutes)));
        }
        return steps;
    }

    boolean isNothing() {
        return !isAsked(minutes) && !isAsked(parts);
    }

    boolean has(LifeType type) {
        return of(type) != null;
    }

    private @Nullable BigDecimal of(LifeType type) {
        return type.equals(LifeType.MINUTES) ? minutes : parts;
    }

    Reason addTo(Reason reason) {
        return reason.with("minutes", minutes).with("parts", parts);
    }

    /** What a tool has left after so many steps of this need. */
    private Amount takenFrom(Amount left, BigDecimal steps) {
        return new Amount(
                isAsked(minutes) ? less(left.minutes, Arithmetic.divide(steps, factor(parts))) : left.minutes,
                isAsked(parts) ? less(left.parts, Arithmetic.divide(steps, factor(minutes))) : left.parts);
    }

    private static @Nullable BigDecimal less(@Nullable BigDecimal left, BigDecimal taken) {
        return left == null ? null : left.subtract(taken).max(BigDecimal.ZERO);
    }

    private static boolean isAsked(@Nullable BigDecimal amount) {
        return amount != null && amount.signum() > 0;
    }

    private static BigDecimal factor(@Nullable BigDecimal amount) {
        return amount != null && isAsked(amount) ? amount : BigDecimal.ONE;
    }

    /** Empty if there is neither. */
    @Override
    public String toString() {
        return Stream.of(
                        words(minutes, " min"),
                        words(parts, parts != null && parts.compareTo(BigDecimal.ONE) == 0 ? " part" : " parts"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" and "));
    }

    private static @Nullable String words(@Nullable BigDecimal amount, String unit) {
        return amount == null
                ? null
                : Text.brief(Decimals.print(Arithmetic.tidy(amount.setScale(3, RoundingMode.DOWN)))) + unit;
    }
}
