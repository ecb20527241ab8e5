package io.github.mtassets.model.shop;

import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Orders the checks of one job by how soon their machines could run it. */
final class Ranking {
    private static final Comparator<JobCheck> BEST_FIRST = Comparator.comparing((JobCheck check) -> !check.isOk())
            .thenComparing(check ->
                    !check.getMachine().getContact().map(Contact::isLive).orElse(true))
            .thenComparingInt(check -> check.getSteps().size())
            .thenComparingLong(Ranking::unmet);

    private Ranking() {}

    static List<JobCheck> sort(Stream<JobCheck> checks) {
        return checks.sorted(BEST_FIRST).toList();
    }

    private static long unmet(JobCheck check) {
        return check.getNeeds().stream()
                .filter(need -> need.getVerdict() != Verdict.OK)
                .count();
    }
}
