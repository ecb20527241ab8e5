package io.github.mtassets.model.job;

import java.util.List;
import java.util.stream.Collectors;

/** Whether a machine can run a job, need by need. Immutable. */
public final class JobCheck {
    private final List<NeedCheck> needs;

    JobCheck(List<NeedCheck> needs) {
        this.needs = List.copyOf(needs);
    }

    /** Returns whether every verdict is {@link Verdict#OK}, which is so of a job that needs nothing. */
    public boolean isOk() {
        return needs.stream().allMatch(need -> need.getVerdict() == Verdict.OK);
    }

    /** Returns the verdict on each need, in the order asked for. */
    public List<NeedCheck> getNeeds() {
        return needs;
    }

    /** Returns a line for each need. */
    @Override
    public String toString() {
        return needs.stream().map(NeedCheck::toString).collect(Collectors.joining("\n"));
    }
}
