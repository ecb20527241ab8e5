package io.github.mtassets.model.job;

import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.tool.Reason;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Whether a machine can run a job, need by need. Immutable. */
public final class JobCheck {
    private final List<NeedCheck> needs;

    private final Machine machine;

    JobCheck(Machine machine, List<NeedCheck> needs) {
        this.machine = machine;
        this.needs = needs.stream()
                .map(need -> silence().map(need::inDoubt).orElse(need))
                .toList();
    }

    private Optional<Reason> silence() {
        return machine.getContact().flatMap(Contact::getReason);
    }

    /** Returns the machine that was checked. Unless it is {@linkplain Contact#isLive live}, every verdict is UNKNOWN. */
    public Machine getMachine() {
        return machine;
    }

    /** Returns whether every verdict is {@link Verdict#OK}, which is so of a job that needs nothing. */
    public boolean isOk() {
        return silence().isEmpty() && needs.stream().allMatch(need -> need.getVerdict() == Verdict.OK);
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
