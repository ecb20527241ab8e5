package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Reason;
import java.util.List;
import java.util.Optional;

/**
 * A tool as its shop has judged it, and the findings about it.
 *
 * @param id names its parts in the page, and stays the same while the tool changes
 * @param home the address of the page on which it opens; empty for this one
 * @param lifeRank its place among the tools that will stop, the first at 0
 */
record ShownTool(String id, String home, ShopTool judged, List<Note> notes, Past past, Optional<Integer> lifeRank) {
    static final int LONGEST_NAME = 80;

    CuttingTool tool() {
        return judged.getTool();
    }

    Readiness readiness() {
        return judged.getReadiness();
    }

    Mark mark() {
        return Mark.of(tool(), readiness());
    }

    boolean hasFaultOfPlace() {
        return judged.isMisplaced();
    }

    /** Leaves aside that its machine may be silent, which the page says once for all its tools. */
    boolean needsAttention() {
        return judged.asLastKnown().needsAttention();
    }

    /** As it was when its machine was last heard. */
    ShownTool lastKnown() {
        return new ShownTool(id, home, judged.asLastKnown(), notes, past, lifeRank);
    }

    boolean isInCrib() {
        return tool().getLocation().flatMap(Location::getType).equals(Optional.of(LocationType.CRIB));
    }

    /** Its state, and that its place is wrong. */
    Tag badges() {
        return fragment().add(mark().badge()).addIf(hasFaultOfPlace(), Mark::faultOfPlace);
    }

    /** Why it needs attention, as sentences. */
    List<String> reasons() {
        return judged.getReasons().stream()
                .map(Reason::getText)
                .map(reason -> Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".")
                .toList();
    }

    String device() {
        return tool().getDeviceUuid().orElse("");
    }

    String place() {
        return Tag.shortened(ToolCells.place(tool()), LONGEST_NAME);
    }

    /** As a program calls it: {@code T7}, or a name; empty if it has neither. */
    String number() {
        return Tag.shortened(judged.getNumber().map(ToolNumbers::label).orElse(""), LONGEST_NAME);
    }

    /** Its id, without the machine's name that a plant adds to keep ids apart. */
    String ownId() {
        String id = ToolCells.name(tool());
        String suffix = "@" + device();
        return id.endsWith(suffix) && !device().isEmpty() && !id.equals(suffix)
                ? id.substring(0, id.length() - suffix.length())
                : id;
    }

    String name() {
        String name = ownId();
        return name.isEmpty() ? "A tool without an id" : Tag.shortened(name, LONGEST_NAME);
    }

    String description() {
        return Tag.shortened(ToolCells.description(tool()).strip(), LONGEST_NAME);
    }

    /** The description, or else the id. */
    String heading() {
        return description().isEmpty() ? name() : description();
    }

    /** The heading as it follows the number: empty if it would only repeat that. */
    String headingAfterNumber() {
        return heading().equals(number()) ? "" : heading();
    }

    /** The id, unless the heading has it. Where a control's id is only the number, people know the tool by its tool id. */
    String subheading() {
        String id = name().equals(number()) ? Tag.shortened(tool().getToolId().orElse(""), LONGEST_NAME) : name();
        return description().isEmpty() || id.equals(number()) || id.equals(description()) ? "" : id;
    }

    /** All that tells it from the others, for someone who points at it or cannot see the picture. */
    String summary() {
        return Parts.joined(
                " · ",
                number(),
                headingAfterNumber(),
                subheading(),
                place(),
                mark().word(),
                hasFaultOfPlace() ? Mark.FAULT_OF_PLACE : "");
    }

    /** A link that opens it. */
    Tag link() {
        return tag("a").with("href", home + "#tool-" + id);
    }

    /** Its one link in a section, with an id by which the focus finds it again after a change. */
    Tag link(String section) {
        return link().with("id", section + "-" + id);
    }
}
