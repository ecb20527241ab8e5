package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.MeasurementType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an archetype asks of its tools, worked out once for all of them. Immutable. */
final class Design {
    /** Completed from its definition, and with its runs of items joined. */
    final CuttingToolArchetype archetype;

    final IndexOwners owners;

    /** Its items as they are on a NEW tool, and on any other, that says nothing of them. Its tools share these. */
    final List<CuttingItem> newItems;

    final List<CuttingItem> usedItems;

    private final Set<LifeType> limitedLives = new LinkedHashSet<>();
    private final Set<MeasurementType> limitedSizes = new HashSet<>();
    private final boolean hasUnreadLimits;

    Design(CuttingToolArchetype given) {
        this.archetype = ItemRuns.joined(given.resolve());
        this.hasUnreadLimits = Definitions.hasUnreadLimits(given);
        this.owners = new IndexOwners(archetype.getCuttingItems());
        this.newItems = Resolution.inheritedItems(archetype.getCuttingItems(), true);
        this.usedItems = Resolution.inheritedItems(archetype.getCuttingItems(), false);
        for (Life life : archetype.getAllLives()) {
            if (!life.isUnlimited()) {
                limitedLives.addAll(
                        ToolLives.mayBeOfAnyType(life)
                                ? LifeType.values()
                                : List.of(life.getType().orElseThrow()));
            }
        }
        archetype.getAllMeasurements().stream()
                .filter(Measurements::hasLimits)
                .forEach(each -> limitedSizes.add(each.getType()));
    }

    /** Where a tool is meant to keep limits that it has not been held to. */
    static List<Reason> doubtsAbout(CuttingTool tool) {
        CuttingToolArchetypeReference reference = tool.getArchetypeReference().orElse(null);
        Design design = reference == null ? null : reference.followed();
        List<Reason> doubts = new ArrayList<>();
        if (Definitions.hasUnreadLimits(tool) || (design != null && design.hasUnreadLimits)) {
            doubts.add(Reason.of(
                    ReasonCodes.DEFINITION_UNREADABLE,
                    "its ISO 13399 definition has limits, but is not sound or asset-tooldata is not there to read it"));
        }
        if (design != null) {
            design.checkLives(tool, doubts);
            design.checkSizes(tool, doubts);
        } else if (reference != null && leavesLimitsOpen(tool)) {
            String name = reference.getAssetId().or(reference::getSource).orElse("");
            doubts.add(Reason.of(
                            ReasonCodes.ARCHETYPE_ABSENT,
                            "it leaves its limits to the archetype " + Text.quote(name) + ", which is not at hand")
                    .with("archetype", name));
        }
        return doubts;
    }

    /** Beside a real limit, a 0 on another counter says that there is none. */
    private static boolean leavesLimitsOpen(CuttingTool tool) {
        List<Life> lives = tool.getAllLives();
        if (lives.isEmpty()) {
            return tool.getAllMeasurements().stream().noneMatch(Measurements::hasLimits);
        }
        return lives.stream().allMatch(Life::isUnlimited)
                || lives.stream()
                        .anyMatch(life -> life.isUnlimited() && life.getLimit().isEmpty());
    }

    /** The kinds of life that the tool's archetype limits; all, if it is not at hand. */
    static Set<LifeType> limitedLives(CuttingTool tool) {
        return tool.getArchetypeReference()
                .map(reference -> Optional.ofNullable(reference.followed())
                        .map(design -> design.limitedLives)
                        .orElseGet(() -> Set.copyOf(LifeType.values())))
                .orElse(Set.of());
    }

    /** A counter gets no limit from one that runs the other way, in another unit, or on another part of the tool. */
    private void checkLives(CuttingTool tool, List<Reason> doubts) {
        for (LifeType type : limitedLives) {
            List<Life> counters = tool.getAllLives().stream()
                    .filter(life -> life.is(type) || ToolLives.mayBeOfAnyType(life))
                    .toList();
            boolean used = counters.stream().anyMatch(life -> life.isUnlimited() && !new Counter(life).isNotInUse());
            // The counters that a NEW tool inherits stand still, and say nothing of the one that the control keeps.
            boolean held = counters.stream().anyMatch(life -> !life.isUnlimited() && !life.equals(life.restarted()));
            if (used && !held) {
                doubts.add(notComparable(Text.brief(type.getName()) + " life").with("life", type));
            }
        }
    }

    private void checkSizes(CuttingTool tool, List<Reason> doubts) {
        if (limitedSizes.isEmpty()) {
            return;
        }
        Set<MeasurementType> held = new HashSet<>();
        Set<MeasurementType> free = new LinkedHashSet<>();
        Set<MeasurementType> inOtherUnits = new HashSet<>();
        tool.getAllMeasurements().stream()
                .filter(each -> limitedSizes.contains(each.getType()))
                .forEach(each -> {
                    if (Measurements.hasLimits(each)) {
                        held.add(each.getType());
                    } else if (Placeholders.isGiven(each, LimitedValueFields.VALUE)) {
                        free.add(each.getType());
                        if (StatedUnits.isInDoubt(each)) {
                            inOtherUnits.add(each.getType());
                        }
                    }
                });
        free.stream()
                .filter(type -> !held.contains(type) || inOtherUnits.contains(type))
                .forEach(type ->
                        doubts.add(notComparable(Text.brief(type.getName())).with("measurement", type)));
    }

    private static Reason notComparable(String what) {
        return Reason.of(
                ReasonCodes.ARCHETYPE_NOT_COMPARABLE,
                "its " + what + " cannot be held to its archetype's limit, which is kept in another way or unit");
    }
}
