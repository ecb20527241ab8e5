package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.shop.Contact;
import java.util.List;
import java.util.Optional;

/**
 * What part of its tools a server shows on a page, and how it comes by its news.
 *
 * @param trouble why it takes none at present, as sentences
 */
record Service(Part part, boolean takesWrites, Optional<String> trouble) {
    enum Part {
        ALL,
        /** What needs attention, and the machines as links to their own pages. */
        OVERVIEW,
        MACHINE
    }

    /** What the toolbar says while the server answers. It is "Live" only if a change on any machine would get here. */
    String pulse(List<ShownMachine> machines) {
        long live = machines.stream()
                .filter(machine -> machine.contact().map(Contact::isLive).orElse(takesWrites))
                .count();
        if (machines.stream().allMatch(machine -> machine.contact().isEmpty())) {
            return takesWrites ? "Live" : "Snapshot";
        }
        return live == machines.size()
                ? "Live"
                : live == 0 ? "No contact" : live + " of " + machines.size() + " in contact";
    }

    /** The script moves its words to the bar that stays in sight. */
    Tag warning() {
        return fragment()
                .add(trouble.stream()
                        .map(words -> tag("p", "alert").with("id", "trouble").text("Out of date: " + words)));
    }
}
