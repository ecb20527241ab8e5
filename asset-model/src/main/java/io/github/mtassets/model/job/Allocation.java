package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.table.ControlContent;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shares out the life of a table's tools among the needs of one job. Not thread-safe. */
final class Allocation {
    private final ToolTable table;
    private final IdentityHashMap<ShopTool, Candidate> candidates = new IdentityHashMap<>();
    private final IdentityHashMap<CuttingTool, ShopTool> byCompleted = new IdentityHashMap<>();
    private final boolean keepsPlaces;
    private final boolean keepsDiameters;
    private final boolean keepsLengths;

    /** The tools of a shared crib, by their T numbers. */
    private final Map<String, List<Candidate>> crib = new HashMap<>();

    /** The pots of tools that the control's table has no row for, by their T numbers. */
    private final Map<String, Location> unlisted = new HashMap<>();

    /** Of the tools that may be in the machine, how many a number cannot find, and how many a name cannot. */
    private final long withoutNumber;

    private final long withoutName;

    Allocation(ToolTable table, Machine machine) {
        List<ShopTool> tools = machine.getTools();
        // A crib may still list a tool that it has handed out.
        Set<String> own = tools.stream()
                .filter(each -> !each.getTool().isRemoved())
                .flatMap(each -> each.getAssetId().stream())
                .collect(Collectors.toSet());
        machine.getSharedCrib().stream()
                .filter(each -> each.getAssetId().filter(own::contains).isEmpty())
                .forEach(each -> each.getNumber()
                        .ifPresent(number -> crib.computeIfAbsent(number, unused -> new ArrayList<>())
                                .add(new Candidate(each, Presence.of(each.getTool(), true)))));
        this.keepsLengths = tools.stream().anyMatch(ShopTool::hasLength);
        this.table = table;
        tools.stream()
                .flatMap(each -> ControlContent.magazinesOf(each.getTool()).stream())
                .forEach(magazine -> magazine.unlisted()
                        .forEach((number, pot) -> unlisted.put(
                                number.toString(),
                                Location.pot(pot).toBuilder()
                                        .toolMagazine(magazine.name().isEmpty() ? null : magazine.name())
                                        .build())));
        tools.forEach(each -> byCompleted.put(each.getTool(), each));
        this.keepsPlaces =
                tools.stream().anyMatch(each -> each.getTool().getLocation().isPresent());
        List<ShopTool> present = tools.stream()
                .filter(each -> Presence.of(each.getTool(), keepsPlaces).kind() != Presence.Kind.OUT)
                .toList();
        this.keepsDiameters = present.stream()
                .anyMatch(each -> !Suitability.diameters(each.getTool()).isEmpty());
        this.withoutNumber = present.stream()
                .filter(each -> each.getNumber().filter(ToolNumbers::isNumber).isEmpty())
                .count();
        this.withoutName = present.stream()
                .filter(each -> Stream.concat(each.getNumber().stream(), each.getTool().getToolId().stream())
                        .allMatch(ToolNumbers::isNumber))
                .count();
    }

    /** Gives every tool back what needs have taken. */
    void restore() {
        candidates.values().forEach(Candidate::restore);
        crib.values().forEach(tools -> tools.forEach(Candidate::restore));
    }

    /** Whether a tool from elsewhere would be in doubt here, for want of a length. */
    boolean wantsLengthOf(Candidate tool) {
        return keepsLengths && !tool.judged.hasLength();
    }

    /** The tools of the need's number or name, wherever they are. */
    List<Candidate> named(ToolNeed need) {
        List<ShopTool> own = need.obstacle().isPresent() ? List.of() : table.lookUp(need.getTool(), need.isName());
        return Stream.concat(candidates(own).stream(), crib.getOrDefault(need.getTool(), List.of()).stream())
                .toList();
    }

    /** Null unless the need's tool is in a pot, and the control does not know it. */
    @Nullable
    Location potOfUnlisted(ToolNeed need) {
        return need.isName() || !named(need).isEmpty() ? null : unlisted.get(need.getTool());
    }

    /** Wherever they are. */
    List<Candidate> sistersOf(List<Candidate> called) {
        return candidates(
                table.sistersOf(called.stream().map(each -> each.judged).toList()));
    }

    /** @param completed a tool as a magazine holds it */
    Candidate candidateOf(CuttingTool completed) {
        return candidates(List.of(Objects.requireNonNull(byCompleted.get(completed))))
                .get(0);
    }

    private List<Candidate> candidates(List<ShopTool> tools) {
        return tools.stream()
                .map(tool -> candidates.computeIfAbsent(
                        tool, unused -> new Candidate(tool, Presence.of(tool.getTool(), keepsPlaces))))
                .toList();
    }

    Choice choose(ToolNeed need) {
        List<Candidate> called = named(need).stream()
                .filter(each -> !each.isOut()
                        || (candidates.containsKey(each.judged) && Replacements.isPassedOver(each.judged)))
                .toList();
        return new Choice(need, called, sistersOf(called), keepsDiameters);
    }

    /** Judges a need by what those before it have left, and takes its share. */
    NeedCheck meet(ToolNeed need) {
        Choice choice = choose(need);
        NeedCheck check = check(choice);
        choice.draw();
        return check;
    }

    NeedCheck check(Choice choice) {
        return choice.called.isEmpty() ? notFound(choice.need) : choice.check(keepsPlaces);
    }

    private NeedCheck notFound(ToolNeed need) {
        Optional<Reason> obstacle = need.obstacle().map(words -> Reason.of(ReasonCodes.PROGRAM_UNRESOLVED, words));
        if (obstacle.isPresent()) {
            return new NeedCheck(need, Verdict.UNKNOWN, List.of(), List.of(obstacle.get()), Set.of());
        }
        boolean byNumber = ToolNumbers.isNumber(need.getTool());
        long anonymous = byNumber ? withoutNumber : withoutName;
        List<Reason> reasons = new ArrayList<>();
        Location pot = potOfUnlisted(need);
        reasons.add(Reason.of(
                        ReasonCodes.TOOL_NOT_FOUND,
                        pot == null
                                ? "No tool in the machine is called " + need.label()
                                : Seat.inWords(pot) + " holds a " + need.label()
                                        + ", but the tool table has no valid row for it")
                .with("tool", need.getTool()));
        named(need)
                .forEach(each -> reasons.add(
                        each.introduce("", each.offer(need).reasons().get(0))));
        if (anonymous > 0) {
            String words = (anonymous == 1 ? "One tool has" : anonymous + " tools have")
                    + (byNumber
                            ? " no T number; under the Mazak convention the pot is the number, and under LinuxCNC's the tool id (see --control)"
                            : " no name");
            reasons.add(Reason.of(ReasonCodes.TOOL_UNNAMED, words).with("count", anonymous));
        }
        reasons.addAll(need.remarks());
        Set<Aspect> notCompared = need.demands().diameters().isEmpty() ? Set.of(Aspect.DIAMETER) : Set.of();
        return new NeedCheck(need, anonymous > 0 ? Verdict.UNKNOWN : Verdict.MISSING, List.of(), reasons, notCompared);
    }
}
