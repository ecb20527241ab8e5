package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.tag;

import java.util.Comparator;
import java.util.List;

/** A plant at a glance: each machine's contact, the states of its tools, and the tool with the least life left. */
final class MachineCards {
    private MachineCards() {}

    static Tag of(ShownShop shop) {
        boolean anyFollowed =
                shop.machines().stream().anyMatch(machine -> machine.contact().isPresent());
        return tag("section")
                .with("id", "machines")
                .add(
                        tag("h2").text("Machines"),
                        tag("ul", "cards").add(shop.machines().stream().map(machine -> card(machine, anyFollowed))));
    }

    private static Tag card(ShownMachine machine, boolean anyFollowed) {
        List<ShownTool> tools = machine.tools();
        return tag("li", machine.isSilent() ? "silent" : "")
                .add(tag("h3").add(machine.link()), machine.contactInWords())
                .addIf(
                        anyFollowed && machine.contact().isEmpty(),
                        () -> tag("span", "note").text("Not followed"))
                .add(tools.isEmpty() ? tag("p", "note").text("No tools") : Mark.tally(tools, "counts"))
                .add(tools.stream()
                        .filter(shown -> shown.readiness().isReady()
                                && !shown.isInCrib()
                                && shown.lifeRank().isPresent())
                        .min(Comparator.comparing(shown -> shown.lifeRank().orElseThrow()))
                        .stream()
                        .map(MachineCards::next));
    }

    private static Tag next(ShownTool shown) {
        return tag("p", "next")
                .add(tag("small")
                        .text("Least life left: ")
                        .add(shown.link().text(shown.number().isEmpty() ? shown.heading() : shown.number()))
                        .text(shown.place().isEmpty() ? "" : " · " + shown.place()))
                .add(LifeBar.of(shown));
    }
}
