package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Shares out the life of a table's tools among the needs of one job. Not thread-safe. */
final class Allocation {
    private final ToolTable table;
    private final Map<CuttingTool, Candidate> candidates = new HashMap<>();

    /** Of the tools that may be in the machine, how many a number cannot find, and how many a name cannot. */
    private final long withoutNumber;

    private final long withoutName;

    private static final class Candidate {
        final CuttingTool tool;
        final Presence presence;
        final Readiness readiness;
        final boolean atWarning;
        final Set<LifeType> limitedByDesign;
        Amount left;
        boolean drawnOn;

        Candidate(CuttingTool tool, ToolTable table) {
            CuttingTool resolved = table.resolved(tool);
            this.tool = tool;
            this.presence = Presence.of(tool);
            this.readiness = resolved.getReadiness();
            this.atWarning = resolved.isLifeAtWarning();
            this.limitedByDesign = table.limitedByDesign(tool);
            this.left = Amount.leftOn(resolved);
        }

        boolean isOut() {
            return presence.kind() == Presence.Kind.OUT;
        }

        boolean isReady() {
            return presence.kind() == Presence.Kind.IN && readiness.isReady();
        }

        boolean serves(Amount need) {
            return isReady() && !need.asksForUncounted(left, limitedByDesign);
        }

        boolean isInDoubt(Amount need) {
            return !serves(need) && !readiness.isUnusable();
        }

        String describe(String role, Amount need) {
            String name = role
                    + tool.getAssetId().or(tool::getToolId).map(Text::brief).orElse("A tool with no id") + " ";
            if (isOut() || (readiness.isReady() && !isReady())) {
                return name + presence.words();
            }
            name += presence.kind() == Presence.Kind.IN ? presence.words() + " " : "";
            if (!isReady()) {
                return name
                        + (readiness.isUnusable() ? "must not be used: " : "may not be ready: ")
                        + String.join("; ", readiness.getReasons());
            }
            if (!serves(need)) {
                return name + "does not count a life that its archetype limits";
            }
            String amount = left.toString();
            return name + "is ready, with " + (amount.isEmpty() ? "no limit of minutes or parts" : amount + " left")
                    + (drawnOn ? " after the needs before this one" : "")
                    + (atWarning ? ", and at its warning level" : "");
        }
    }

    Allocation(ToolTable table) {
        this.table = table;
        List<ToolTable.Names> present = table.getTools().stream()
                .filter(tool -> Presence.of(tool).kind() != Presence.Kind.OUT)
                .map(table::names)
                .toList();
        this.withoutNumber = present.stream()
                .filter(names -> names.number().filter(ToolNames::isNumber).isEmpty())
                .count();
        this.withoutName = present.stream()
                .filter(names -> Stream.concat(names.number().stream(), names.toolId().stream())
                        .allMatch(ToolNames::isNumber))
                .count();
    }

    NeedCheck meet(ToolNeed need) {
        if (need.obstacle().isPresent()) {
            return new NeedCheck(
                    need, Verdict.UNKNOWN, List.of(), List.of(need.obstacle().get()));
        }
        Amount amount = Amount.of(need);
        List<Candidate> named = candidates(table.find(need.getTool(), need.isName()));
        List<Candidate> called = named.stream().filter(each -> !each.isOut()).toList();
        List<String> reasons = new ArrayList<>();
        (called.isEmpty() ? named : called).forEach(each -> reasons.add(each.describe("", amount)));
        if (called.isEmpty()) {
            return notFound(need, reasons);
        }
        List<Candidate> sisters = candidates(table.sistersOf(tools(called.stream()))).stream()
                .filter(each -> !each.isOut())
                .toList();
        sisters.forEach(each -> reasons.add(each.describe("Its sister ", amount)));
        List<Candidate> all = Stream.concat(called.stream(), sisters.stream()).toList();
        List<Candidate> ready = all.stream().filter(each -> each.serves(amount)).toList();
        Verdict verdict = Verdict.OK;
        if (ready.isEmpty() || !draw(amount, ready)) {
            if (!ready.isEmpty()) {
                reasons.add(0, "What is ready does not last for " + amount);
            }
            verdict = all.stream().anyMatch(each -> each.isInDoubt(amount))
                    ? Verdict.UNKNOWN
                    : ready.isEmpty() ? Verdict.UNUSABLE : Verdict.RUNS_OUT;
        }
        return new NeedCheck(
                need,
                verdict,
                tools(Stream.concat(called.stream(), sisters.stream().filter(Candidate::isReady))),
                reasons);
    }

    private List<Candidate> candidates(List<CuttingTool> tools) {
        return tools.stream()
                .distinct()
                .map(tool -> candidates.computeIfAbsent(tool, unused -> new Candidate(tool, table)))
                .toList();
    }

    private static List<CuttingTool> tools(Stream<Candidate> candidates) {
        return candidates.map(each -> each.tool).toList();
    }

    private NeedCheck notFound(ToolNeed need, List<String> elsewhere) {
        boolean byNumber = ToolNames.isNumber(need.getTool());
        long anonymous = byNumber ? withoutNumber : withoutName;
        List<String> reasons = new ArrayList<>();
        reasons.add("No tool in the machine is called " + need.label());
        reasons.addAll(elsewhere);
        if (anonymous > 0) {
            reasons.add((anonymous == 1 ? "One tool has" : anonymous + " tools have")
                    + (byNumber ? " no T number; under the Mazak convention the pot is the number" : " no name"));
        }
        return new NeedCheck(need, anonymous > 0 ? Verdict.UNKNOWN : Verdict.MISSING, List.of(), reasons);
    }

    /** Takes the amount from the tools in their order and returns true, or takes nothing. */
    private static boolean draw(Amount need, List<Candidate> ready) {
        BigDecimal wanted = need.steps();
        List<BigDecimal> shares = new ArrayList<>();
        for (Candidate each : ready) {
            BigDecimal share = need.stepsWithin(each.left, wanted);
            shares.add(share);
            wanted = wanted.subtract(share);
        }
        if (wanted.signum() > 0) {
            return false;
        }
        for (int i = 0; i < ready.size(); i++) {
            Candidate each = ready.get(i);
            Amount after = shares.get(i).signum() == 0 ? each.left : need.takenFrom(each.left, shares.get(i));
            each.drawnOn |= !after.equals(each.left);
            each.left = after;
        }
        return true;
    }
}
