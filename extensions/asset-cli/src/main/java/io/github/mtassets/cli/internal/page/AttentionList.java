package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.internal.text.Text;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** The tools that someone has to look at, worst first, each with its reasons. */
final class AttentionList {
    /** More would push the magazines off the screen, so they wait behind a line that unfolds. */
    private static final int FIRST = 8;

    private static final int MOST_IN_OVERVIEW = 500;
    private static final int MOST_REASONS = 4;

    /** A doubt about a tool in the crib stops no machine. Of the unusable, the one that has just changed is the news. */
    private static final Comparator<ShownTool> WORST_FIRST = Comparator.comparing(
                    (ShownTool shown) -> shown.mark() != Mark.UNUSABLE)
            .thenComparing(shown -> !shown.hasFaultOfPlace())
            .thenComparing(ShownTool::isInCrib)
            .thenComparing(ShownTool::mark)
            .thenComparing(
                    shown -> shown.tool()
                            .getTimestamp()
                            .filter(time -> shown.mark() == Mark.UNUSABLE)
                            .orElse(Instant.MIN),
                    Comparator.reverseOrder())
            .thenComparing(shown -> shown.lifeRank()
                    .filter(rank -> shown.tool().isLifeAtWarning() && shown.mark() != Mark.UNUSABLE)
                    .orElse(Integer.MAX_VALUE));

    private AttentionList() {}

    static Tag of(ShownShop shop) {
        List<ShownTool> tools = shop.tools().stream()
                .filter(ShownTool::needsAttention)
                .sorted(Comparator.comparing(ShownTool::lastKnown, WORST_FIRST))
                .toList();
        List<ShownMachine> silent =
                shop.machines().stream().filter(ShownMachine::isSilent).toList();
        Tag section = tag("section").with("id", "attention").addIf(!silent.isEmpty(), () -> silence(silent));
        long aside = shop.tools().stream()
                .filter(shown -> !shown.needsAttention() && shown.lastKnown().mark() == Mark.UNKNOWN)
                .count();
        String unloaded = "Left out: " + Parts.count(aside, "tool") + " not loaded, and not known to be ready.";
        if (tools.isEmpty()) {
            boolean allRemoved = shop.tools().stream().allMatch(shown -> shown.mark() == Mark.REMOVED);
            String why =
                    allRemoved ? "Every tool has been removed." : "Each is ready, and no life is at its warning level.";
            return !silent.isEmpty()
                    ? section
                    : section.add(
                            tag("h2").text("No tool needs attention"),
                            tag("p", "note").text(aside > 0 ? unloaded : why));
        }
        boolean withDevice = shop.hasSeveralMachines();
        int last = shop.isOverview() ? Math.min(MOST_IN_OVERVIEW, tools.size()) : tools.size();
        int first = tools.size() <= FIRST + 2 ? tools.size() : FIRST;
        return section.add(tag("h2")
                        .text(Parts.count(tools.size(), "tool") + (tools.size() == 1 ? " needs" : " need")
                                + " attention"))
                .add(list(tools.subList(0, first), withDevice))
                .addIf(first < tools.size(), () -> rest(tools.subList(first, last), withDevice))
                .addIf(
                        last < tools.size(),
                        () -> tag("p", "note")
                                .text("The pages of the machines have " + Parts.count(tools.size() - last, "more tool")
                                        + "."))
                .addIf(aside > 0, () -> tag("p", "note").text(unloaded))
                .add(Parts.wordsAreInMillimetres());
    }

    private static Tag silence(List<ShownMachine> machines) {
        return tag("div", "silence")
                .add(tag("h2")
                        .text(Parts.count(machines.size(), "machine") + (machines.size() == 1 ? " is" : " are")
                                + " silent"))
                .add(tag("ul")
                        .add(machines.stream()
                                .map(machine ->
                                        tag("li").add(machine.link()).text(" ").add(machine.contactInWords()))))
                .add(tag("p", "note")
                        .text("A silent machine's tools are shown as they last were, and none counts as ready."));
    }

    private static Tag rest(List<ShownTool> tools, boolean withDevice) {
        return tag("details")
                .with("id", "more-attention")
                .add(tag("summary")
                        .with("id", "unfold-attention")
                        .text(Parts.count(tools.size(), "more tool") + " ")
                        .add(tag("small").text(Mark.count(tools))))
                .add(list(tools, withDevice));
    }

    private static Tag list(List<ShownTool> tools, boolean withDevice) {
        return tag("ol", "attention").addLater(tools.stream().map(shown -> item(shown, withDevice)));
    }

    private static Tag item(ShownTool shown, boolean withDevice) {
        ShownTool last = shown.lastKnown();
        List<String> reasons = last.reasons();
        String where =
                Parts.joined(" · ", withDevice ? Text.brief(shown.device()) : "", shown.place(), shown.subheading());
        return tag("li")
                .with("id", "item-" + shown.id())
                .with("data-is", last.mark().key() + (shown.hasFaultOfPlace() ? " misplaced" : ""))
                .add(tag("div", "state").add(shown.badges()))
                .add(tag("div", "who")
                        .add(shown.link("attend")
                                .addIf(!shown.number().isEmpty(), () -> tag("b").text(shown.number() + " "))
                                .add(tag("bdi").text(shown.headingAfterNumber())))
                        .add(tag("small").text(where)))
                .add(tag("p", "why")
                        .text(last.judged().equals(shown.judged()) ? "" : "When last heard: ")
                        .text(String.join(" ", reasons.subList(0, Math.min(MOST_REASONS, reasons.size()))))
                        .text(
                                reasons.size() > MOST_REASONS
                                        ? " And " + (reasons.size() - MOST_REASONS) + " more."
                                        : ""))
                .add(LifeBar.of(shown));
    }
}
