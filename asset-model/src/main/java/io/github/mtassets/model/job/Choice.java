package io.github.mtassets.model.job;

import io.github.mtassets.model.job.Candidate.Fitness;
import io.github.mtassets.model.job.Candidate.Offer;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tools in the machine that could meet one need, and what each is to it with the life that it has left now. */
final class Choice {
    private static final Reason NOBODY_TO_REPLACE =
            Reason.of(ReasonCodes.PLACE_UNKNOWN, "stands in only if the tool that is called is in the machine");

    final ToolNeed need;

    /** Of the tools of the need's number or name; none if the machine has no such tool. */
    final List<Offer> called;

    /** Those, and then those of their sisters. */
    final List<Offer> offers;

    /** Sisters that could be loaded. */
    final List<Candidate> outside;

    private final boolean keepsDiameters;
    private final boolean mayBeMissing;
    private final Likeness all;
    private final Likeness usable;

    Choice(ToolNeed need, List<Candidate> called, List<Candidate> sisters, boolean keepsDiameters) {
        this.need = need;
        this.keepsDiameters = keepsDiameters;
        this.mayBeMissing = !called.isEmpty() && called.stream().allMatch(Candidate::mayBeOut);
        List<Candidate> models = called.stream()
                .filter(each -> suitability(each).conflicts().isEmpty())
                .toList();
        this.all = new Likeness(models.stream().map(each -> each.tool));
        this.usable = new Likeness(models.stream()
                .filter(each -> !each.judged.getReadiness().isUnusable())
                .map(each -> each.tool));
        this.called = called.stream()
                .map(each -> called.size() == 1 ? suited(each) : offer(each, true))
                .toList();
        this.offers = Stream.concat(
                        this.called.stream(),
                        sisters.stream().filter(each -> !each.isOut()).map(each -> offer(each, false)))
                .toList();
        this.outside = sisters.stream()
                .filter(each -> each.isOut() && !each.tool.isRemoved())
                .toList();
    }

    private Suitability suitability(Candidate tool) {
        return Suitability.of(need, tool.judged, keepsDiameters);
    }

    private Offer suited(Candidate tool) {
        Offer offer = tool.offer(need);
        Suitability suitability = suitability(tool);
        if (offer.fitness() != Fitness.UNFIT && !suitability.conflicts().isEmpty()) {
            return new Offer(tool, Fitness.MISFIT, suitability.conflicts());
        }
        return offer.cuts() && !suitability.doubts().isEmpty()
                ? new Offer(tool, Fitness.IN_DOUBT, suitability.doubts())
                : offer;
    }

    /** What a tool is beside those that are called, whose size it has to have. */
    Offer offer(Candidate tool, boolean isCalled) {
        Offer offer = suited(tool);
        if (offer.fitness() == Fitness.UNFIT || offer.fitness() == Fitness.MISFIT) {
            return offer;
        }
        boolean shown = suitability(tool).hasTheDiameter();
        // Of two usable tools of one number and different sizes, either may be the right one.
        Fitness onClash = isCalled && usable.clash(tool.tool).isPresent() ? Fitness.IN_DOUBT : Fitness.UNFIT;
        return all.clash(tool.tool)
                .map(reason -> tool.offer(onClash, reason))
                .or(() -> all.doubt(tool.tool)
                        .filter(reason -> !shown)
                        .or(() -> mayBeMissing ? Optional.of(NOBODY_TO_REPLACE) : Optional.empty())
                        .filter(reason -> offer.cuts())
                        .map(reason -> tool.offer(Fitness.IN_DOUBT, reason)))
                .orElse(offer);
    }

    static List<Candidate> tools(List<Offer> offers, Predicate<Offer> wanted) {
        return offers.stream().filter(wanted).map(Offer::candidate).toList();
    }

    static Predicate<Offer> is(Fitness fitness) {
        return offer -> offer.fitness() == fitness;
    }

    /** The tools that the machine would cut with, in their order. */
    List<Candidate> cutting() {
        return tools(offers, Offer::cuts);
    }

    /** For a choice that has a tool of the need's number. */
    private Verdict verdict() {
        Amount amount = Amount.of(need);
        // The machine may take any tool of the number, and takes a sister once those have ended.
        if (called.stream().anyMatch(is(Fitness.MISFIT))
                || (offers.stream().anyMatch(is(Fitness.MISFIT)) && !amount.isWithin(tools(called, Offer::cuts)))) {
            return Verdict.MISMATCH;
        }
        if (amount.isWithin(tools(offers, is(Fitness.SERVES)))) {
            return Verdict.OK;
        }
        if (offers.stream().anyMatch(is(Fitness.IN_DOUBT)) || amount.isWithin(cutting())) {
            return Verdict.UNKNOWN;
        }
        return cutting().isEmpty() ? Verdict.UNUSABLE : Verdict.RUNS_OUT;
    }

    /** Takes the need's life from its tools, if they have it. */
    void draw() {
        Amount amount = Amount.of(need);
        Stream.of(tools(offers, is(Fitness.SERVES)), cutting())
                .filter(amount::isWithin)
                .findFirst()
                .ifPresent(amount::takeFrom);
    }

    private Reason shortage(Amount amount, List<Candidate> tools) {
        boolean isBound = amount.has(LifeType.MINUTES) && !need.counts(LifeType.MINUTES);
        BigDecimal lasts = need.getParts().isPresent() ? amount.partsWithin(tools) : null;
        Amount shown = new Amount(amount.minutes(), lasts == null ? null : amount.parts());
        String words = "What is ready does not last for " + (isBound ? "at least " : "") + shown
                + (lasts == null ? "" : ", but for " + (isBound ? "at most " : "") + new Amount(null, lasts));
        return shown.addTo(Reason.of(ReasonCodes.LIFE_INSUFFICIENT, words)).with("possible", lasts);
    }

    NeedCheck check(boolean keepsPlaces) {
        List<Reason> reasons = new ArrayList<>();
        List<CuttingTool> tools = new ArrayList<>();
        Amount amount = Amount.of(need);
        List<Candidate> cutting = cutting();
        if (!cutting.isEmpty() && !amount.isWithin(cutting)) {
            reasons.add(shortage(amount, cutting));
        }
        for (int i = 0; i < offers.size(); i++) {
            Offer offer = offers.get(i);
            Candidate tool = offer.candidate();
            String role = i < called.size() ? "" : "Its sister ";
            offer.reasons().forEach(reason -> reasons.add(tool.introduce(role, reason)));
            if (i < called.size() || (tool.isReady() && offer.fitness() != Fitness.UNFIT)) {
                tools.add(tool.judged.getAsset());
            }
        }
        Verdict verdict = verdict();
        if (verdict == Verdict.UNUSABLE || verdict == Verdict.RUNS_OUT) {
            outside.stream()
                    .filter(tool -> all.clash(tool.tool).isEmpty())
                    .forEach(tool -> reasons.add(tool.introduce(
                            "Its sister ", tool.offer(need).reasons().get(0))));
        }
        Set<Aspect> notCompared = keepsPlaces ? EnumSet.noneOf(Aspect.class) : EnumSet.of(Aspect.PLACE);
        for (Candidate tool : cutting.isEmpty() ? tools(called, any -> true) : cutting) {
            notCompared.addAll(tool.notCompared(need));
            notCompared.addAll(suitability(tool).notCompared());
        }
        reasons.addAll(need.remarks());
        return new NeedCheck(need, verdict, tools, reasons, notCompared);
    }
}
