package io.github.mtassets.model.job;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Reason;
import java.util.List;
import java.util.Set;

/** The verdict on one need, with the tools that it rests on and the reasons. Immutable. */
public final class NeedCheck {
    private final ToolNeed need;
    private final Verdict verdict;
    private final List<CuttingTool> tools;
    private final List<Reason> reasons;
    private final List<Aspect> notCompared;

    NeedCheck(ToolNeed need, Verdict verdict, List<CuttingTool> tools, List<Reason> reasons, Set<Aspect> notCompared) {
        this.need = need;
        this.verdict = verdict;
        this.tools = List.copyOf(tools);
        this.reasons = List.copyOf(reasons);
        this.notCompared = notCompared.stream().sorted().toList();
    }

    /** The check on a machine that is not heard, where a missing tool may have come as well as a good one gone. */
    NeedCheck inDoubt(Reason silence) {
        Reason sentence = silence.withText("T" + silence.getText().substring(1)).with("lastVerdict", verdict);
        return new NeedCheck(need, Verdict.UNKNOWN, tools, List.of(sentence), Set.copyOf(notCompared));
    }

    /** Returns what was asked for. */
    public ToolNeed getNeed() {
        return need;
    }

    /** Returns the answer. */
    public Verdict getVerdict() {
        return verdict;
    }

    /** Returns the tools of that number or name that are or may be in the machine, and then their ready sisters. */
    public List<CuttingTool> getTools() {
        return tools;
    }

    /** Returns at least one reason, whatever the verdict. They are for people to read, and their wording may change. */
    public List<String> getReasons() {
        return reasons.stream().map(Reason::getText).toList();
    }

    /** Returns the same reasons, each with its code and values. */
    public List<Reason> getCodedReasons() {
        return reasons;
    }

    /** Returns what the verdict does not rest on, as the need or the data has nothing on it. */
    public List<Aspect> getNotCompared() {
        return notCompared;
    }

    /** Returns the need, the verdict and the reasons on one line. */
    @Override
    public String toString() {
        return need + ": " + verdict + ". " + String.join(". ", getReasons());
    }
}
