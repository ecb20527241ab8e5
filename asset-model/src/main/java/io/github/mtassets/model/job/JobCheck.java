package io.github.mtassets.model.job;

import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.tool.Reason;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Whether a machine can run a job, need by need; how long its tools last; and what to do. Immutable. */
public final class JobCheck {
    private final Machine machine;
    private final ToolTable table;
    private final List<NeedCheck> needs;
    private final List<String> notes;
    private final Endurance endurance;
    private final Optional<Reason> silence;

    /** Worked out when first asked for. */
    private volatile @Nullable List<Step> steps;

    JobCheck(Machine machine, ToolTable table, List<ToolNeed> asked, List<String> notes) {
        Allocation allocation = new Allocation(table, machine);
        this.silence = machine.getContact().flatMap(Contact::getReason);
        this.machine = machine;
        this.table = table;
        this.needs = asked.stream()
                .map(need -> allocation.meet(Objects.requireNonNull(need, "need")))
                .map(check -> silence.map(check::inDoubt).orElse(check))
                .toList();
        this.notes = notes;
        this.endurance = silence.isPresent() ? Endurance.UNKNOWN : Endurance.of(needs, allocation);
    }

    /** Returns the machine that was checked. Unless it is {@linkplain Contact#isLive live}, every verdict is UNKNOWN. */
    public Machine getMachine() {
        return machine;
    }

    /** Returns whether every verdict is {@link Verdict#OK}, which is so of a job that needs nothing. */
    public boolean isOk() {
        return silence.isEmpty() && needs.stream().allMatch(need -> need.getVerdict() == Verdict.OK);
    }

    /** Returns the verdict on each need, in the order asked for. */
    public List<NeedCheck> getNeeds() {
        return needs;
    }

    /**
     * Returns how many whole parts the tools will last as they are; 0 if one is missing, unusable or wrong. Empty if nothing
     * limits them, or if a tool is in doubt or has a limit that could not be held to one part.
     */
    public Optional<Long> getPartsPossible() {
        return getMostParts().filter(parts -> endurance.isExact());
    }

    /** Returns {@link #getPartsPossible}, or else a number that it cannot exceed. Empty if nothing is known to limit it. */
    public Optional<Long> getMostParts() {
        return Optional.ofNullable(endurance.most());
    }

    /** Returns the first need that cannot be met for one part more than {@link #getMostParts}. */
    public Optional<NeedCheck> getFirstToStop() {
        return Optional.ofNullable(endurance.first());
    }

    /**
     * Returns the steps that make the job runnable, in an order that can be carried out; none if it {@linkplain #isOk is}.
     * Check again after a MEASURE or an INSPECT, as what they find may call for more.
     *
     * <p>Spares are the machine's own tools in a crib or a staging or removal pot, and those of a {@linkplain Machine#getSharedCrib shared crib}.
     * Overlaps and reserved pots are respected,
     * and no pot is filled twice. A tool that the job does not need is unloaded only from a magazine of known size, or from
     * the place that {@linkplain Machine#isNumberedByPlace gives a T number}, as a turret's station does.
     */
    public List<Step> getSteps() {
        List<Step> known = steps;
        if (known == null) {
            known = plan();
            steps = known;
        }
        return known;
    }

    private List<Step> plan() {
        if (silence.isPresent()) {
            return List.of(new Step(Step.Action.INSPECT, "", null, null, "Find out why the machine is not heard"));
        }
        return LoadList.of(
                machine,
                new Allocation(table, machine),
                needs.stream().map(NeedCheck::getNeed).toList());
    }

    /** Returns the {@linkplain NcProgram#getNotes notes on the program}, if one was checked. */
    public List<String> getNotes() {
        return notes;
    }

    /** Returns a line for each need. */
    @Override
    public String toString() {
        return needs.stream().map(NeedCheck::toString).collect(Collectors.joining("\n"));
    }
}
