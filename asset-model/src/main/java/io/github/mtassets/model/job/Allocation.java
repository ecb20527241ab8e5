package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.job.Candidate.Fitness;
import io.github.mtassets.model.job.Candidate.Offer;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Shares out the life of a table's tools among the needs of one job. Not thread-safe. */
final class Allocation {
    private final ToolTable table;
    private final IdentityHashMap<ShopTool, Candidate> candidates = new IdentityHashMap<>();
    private final boolean keepsPlaces;

    /** Of the tools that may be in the machine, how many a number cannot find, and how many a name cannot. */
    private final long withoutNumber;

    private final long withoutName;

    Allocation(ToolTable table, List<ShopTool> tools) {
        this.table = table;
        this.keepsPlaces =
                tools.stream().anyMatch(each -> each.getTool().getLocation().isPresent());
        List<ShopTool> present = tools.stream()
                .filter(each -> Presence.of(each.getTool(), keepsPlaces).kind() != Presence.Kind.OUT)
                .toList();
        this.withoutNumber = present.stream()
                .filter(each -> each.getNumber().filter(ToolNumbers::isNumber).isEmpty())
                .count();
        this.withoutName = present.stream()
                .filter(each -> Stream.concat(each.getNumber().stream(), each.getTool().getToolId().stream())
                        .allMatch(ToolNumbers::isNumber))
                .count();
    }

    NeedCheck meet(ToolNeed need) {
        if (need.obstacle().isPresent()) {
            Reason obstacle =
                    Reason.of(ReasonCodes.PROGRAM_UNRESOLVED, need.obstacle().get());
            return new NeedCheck(need, Verdict.UNKNOWN, List.of(), List.of(obstacle), Set.of());
        }
        Amount amount = Amount.of(need);
        List<Candidate> named = candidates(table.lookUp(need.getTool(), need.isName()));
        List<Candidate> called = named.stream()
                .filter(each -> !each.isOut() || Replacements.isPassedOver(each.judged))
                .toList();
        if (called.isEmpty()) {
            return notFound(need, named);
        }
        List<Candidate> sisters =
                candidates(table.sistersOf(
                                called.stream().map(each -> each.judged).toList()))
                        .stream()
                        .filter(each -> !each.isOut())
                        .toList();
        List<Offer> offers = offers(called, sisters, amount);
        List<Reason> reasons = new ArrayList<>();
        List<CuttingTool> tools = new ArrayList<>();
        for (int i = 0; i < offers.size(); i++) {
            Offer offer = offers.get(i);
            reasons.add(offer.candidate().introduce(i < called.size() ? "" : "Its sister ", offer.reason()));
            if (i < called.size() || (offer.candidate().isReady() && offer.fitness() != Fitness.UNFIT)) {
                tools.add(offer.candidate().judged.getAsset());
            }
        }
        List<Candidate> serving = offers.stream()
                .filter(offer -> offer.fitness() == Fitness.SERVES)
                .map(Offer::candidate)
                .toList();
        Set<Aspect> notCompared = notCompared(serving.isEmpty() ? called : serving, amount);
        Verdict verdict = Verdict.OK;
        if (serving.isEmpty() || !draw(amount, serving)) {
            if (!serving.isEmpty()) {
                reasons.add(
                        0,
                        amount.addTo(
                                Reason.of(ReasonCodes.LIFE_INSUFFICIENT, "What is ready does not last for " + amount)));
            }
            verdict = offers.stream().anyMatch(offer -> offer.fitness() == Fitness.IN_DOUBT)
                    ? Verdict.UNKNOWN
                    : serving.isEmpty() ? Verdict.UNUSABLE : Verdict.RUNS_OUT;
        }
        return new NeedCheck(need, verdict, tools, reasons, notCompared);
    }

    /** Those of the called tools, and then those of their sisters. */
    private static List<Offer> offers(List<Candidate> called, List<Candidate> sisters, Amount need) {
        Likeness all = new Likeness(called.stream().map(each -> each.tool));
        Likeness usable = new Likeness(called.stream()
                .filter(each -> !each.judged.getReadiness().isUnusable())
                .map(each -> each.tool));
        List<Offer> offers = new ArrayList<>();
        for (Candidate each : called) {
            Offer offer = each.offer(need);
            // Of two usable tools of one number and different sizes, either may be the right one.
            Fitness onClash = usable.clash(each.tool).isPresent() ? Fitness.IN_DOUBT : Fitness.UNFIT;
            offers.add(called.size() == 1 ? offer : heldTo(all, offer, onClash));
        }
        sisters.forEach(each -> offers.add(heldTo(all, each.offer(need), Fitness.UNFIT)));
        return offers;
    }

    private static Offer heldTo(Likeness called, Offer offer, Fitness onClash) {
        Candidate candidate = offer.candidate();
        if (offer.fitness() == Fitness.UNFIT) {
            return offer;
        }
        return called.clash(candidate.tool)
                .map(reason -> candidate.offer(onClash, reason))
                .or(() -> called.doubt(candidate.tool)
                        .filter(reason -> offer.fitness() == Fitness.SERVES)
                        .map(reason -> candidate.offer(Fitness.IN_DOUBT, reason)))
                .orElse(offer);
    }

    private Set<Aspect> notCompared(List<Candidate> tools, Amount need) {
        Set<Aspect> aspects = EnumSet.of(Aspect.DIAMETER);
        tools.forEach(each -> aspects.addAll(each.notCompared(need)));
        if (!keepsPlaces) {
            aspects.add(Aspect.PLACE);
        }
        return aspects;
    }

    private List<Candidate> candidates(List<ShopTool> tools) {
        return tools.stream()
                .map(tool -> candidates.computeIfAbsent(
                        tool, unused -> new Candidate(tool, Presence.of(tool.getTool(), keepsPlaces))))
                .toList();
    }

    private NeedCheck notFound(ToolNeed need, List<Candidate> elsewhere) {
        boolean byNumber = ToolNumbers.isNumber(need.getTool());
        long anonymous = byNumber ? withoutNumber : withoutName;
        List<Reason> reasons = new ArrayList<>();
        reasons.add(Reason.of(ReasonCodes.TOOL_NOT_FOUND, "No tool in the machine is called " + need.label())
                .with("tool", need.getTool()));
        elsewhere.forEach(each ->
                reasons.add(each.introduce("", each.offer(Amount.of(need)).reason())));
        if (anonymous > 0) {
            String words = (anonymous == 1 ? "One tool has" : anonymous + " tools have")
                    + (byNumber ? " no T number; under the Mazak convention the pot is the number" : " no name");
            reasons.add(Reason.of(ReasonCodes.TOOL_UNNAMED, words).with("count", anonymous));
        }
        return new NeedCheck(need, anonymous > 0 ? Verdict.UNKNOWN : Verdict.MISSING, List.of(), reasons, Set.of());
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
