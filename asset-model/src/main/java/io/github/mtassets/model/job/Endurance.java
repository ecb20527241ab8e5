package io.github.mtassets.model.job;

import io.github.mtassets.model.job.Candidate.Fitness;
import io.github.mtassets.model.tool.LifeType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many whole parts the tools of a job last.
 *
 * @param most null if nothing is known to limit them
 * @param isExact false if something that could not be compared may stop the job sooner
 * @param first the need that cannot be met for one part more
 */
record Endurance(
        @Nullable Long most, boolean isExact, @Nullable NeedCheck first) {
    static final Endurance UNKNOWN = new Endurance(null, false, null);

    /** So many are as good as no limit. */
    private static final long ENDLESS = 1L << 50;

    private record Draw(NeedCheck check, List<Candidate> tools) {}

    /** Needs may share sisters, so the number is found by trying the whole job. */
    static Endurance of(List<NeedCheck> checks, Allocation allocation) {
        List<Draw> draws = new ArrayList<>();
        boolean exact = true;
        for (NeedCheck check : checks) {
            Choice choice = allocation.choose(check.getNeed());
            boolean unknown = check.getVerdict() == Verdict.UNKNOWN;
            if (unknown && (choice.called.isEmpty() || choice.offers.stream().anyMatch(Choice.is(Fitness.IN_DOUBT)))) {
                exact = false;
                continue;
            }
            // The job stops where the machine would take the wrong tool.
            List<Candidate> tools = choice.called.stream().anyMatch(Choice.is(Fitness.MISFIT))
                    ? List.of()
                    : choice.offers.stream().anyMatch(Choice.is(Fitness.MISFIT))
                            ? Choice.tools(choice.called, Candidate.Offer::cuts)
                            : choice.cutting();
            draws.add(new Draw(check, tools));
            exact &= tools.stream()
                    .noneMatch(tool -> tool.isLimitedBeyond(type -> isKnownForEachPart(check.getNeed(), type)));
        }
        long possible = 0;
        long tooMany = ENDLESS;
        if (firstToFail(draws, tooMany, allocation) == null) {
            return UNKNOWN;
        }
        while (tooMany - possible > 1) {
            long middle = (possible + tooMany) / 2;
            if (firstToFail(draws, middle, allocation) == null) {
                possible = middle;
            } else {
                tooMany = middle;
            }
        }
        return new Endurance(possible, exact || possible == 0, firstToFail(draws, tooMany, allocation));
    }

    private static boolean isKnownForEachPart(ToolNeed need, LifeType type) {
        return type.equals(LifeType.PART_COUNT)
                || (need.counts(type) && Amount.forParts(need, 1).has(type));
    }

    private static @Nullable NeedCheck firstToFail(List<Draw> draws, long parts, Allocation allocation) {
        allocation.restore();
        for (Draw draw : draws) {
            Amount amount = Amount.forParts(draw.check().getNeed(), parts);
            if (!amount.isWithin(draw.tools())) {
                return draw.check();
            }
            amount.takeFrom(draw.tools());
        }
        return null;
    }
}
