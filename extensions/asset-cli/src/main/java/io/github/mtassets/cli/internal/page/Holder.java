package io.github.mtassets.cli.internal.page;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Magazine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One magazine or turret of a machine, as the model's {@link Magazine} sees it. */
final class Holder {
    private final String name;
    private final boolean turret;
    private final boolean sizeIsKnown;
    private final IdentityHashMap<CuttingTool, ShownTool> tools = new IdentityHashMap<>();
    private final Magazine magazine;
    private final Map<Integer, Pot> pots = new HashMap<>();

    /** Without a size, overlaps at the ends may roll over onto the pots up to the one, and from the other. */
    private final long lastInDoubt;

    private final long firstInDoubt;
    private final boolean hasMisplaced;

    /** The tools that are in a pot, that reach over it from another, and for which it is kept. */
    record Pot(int number, List<ShownTool> in, List<ShownTool> over, List<ShownTool> keptFor) {
        boolean isFree() {
            return in.isEmpty() && over.isEmpty() && keptFor.isEmpty();
        }

        Stream<ShownTool> present() {
            return Stream.concat(in.stream(), over.stream());
        }
    }

    private Holder(String name, boolean turret, Optional<Integer> size, List<ShownTool> candidates) {
        this.name = name;
        this.turret = turret;
        this.sizeIsKnown = size.isPresent();
        List<CuttingTool> inPots = new ArrayList<>();
        for (ShownTool shown : candidates) {
            CuttingTool tool = turret ? asIfInAPot(shown.tool()) : shown.tool();
            inPots.add(tool);
            tools.put(tool, shown);
        }
        List<CuttingTool> own = Magazine.of(1, inPots).getTools();
        LongSummaryStatistics reach =
                own.stream().flatMapToLong(Holder::landmarks).summaryStatistics();
        long highest = own.stream().mapToInt(Holder::number).max().orElse(1);
        this.magazine = Magazine.builder(size.orElse((int) Math.min(Integer.MAX_VALUE, Math.max(1, reach.getMax()))))
                .rollover(sizeIsKnown)
                .build(own);
        boolean mayRollOver = !sizeIsKnown && reach.getCount() > 0;
        this.lastInDoubt = mayRollOver ? reach.getMax() - highest : 0;
        this.firstInDoubt = mayRollOver && reach.getMin() < 1 ? highest + reach.getMin() : Long.MAX_VALUE;
        this.hasMisplaced = !magazine.getMisplacedTools().isEmpty();
    }

    /** The magazines and then the turrets of one machine. As for the rules, a size counts pots, and not stations. */
    static List<Holder> of(List<ShownTool> machine, Optional<Integer> size) {
        List<ShownTool> reserving = machine.stream()
                .filter(shown -> !isIn(shown, LocationType.POT) && takesAPot(shown.tool()))
                .toList();
        List<Holder> holders = new ArrayList<>();
        byHolder(machine.stream().filter(shown -> isIn(shown, LocationType.POT) && takesAPot(shown.tool())))
                .forEach((name, own) -> holders.add(new Holder(
                        name,
                        false,
                        size,
                        Stream.concat(own.stream(), reserving.stream()).toList())));
        Set<String> housed =
                holders.stream().flatMap(Holder::tools).map(ShownTool::id).collect(Collectors.toSet());
        byHolder(reserving.stream().filter(shown -> !housed.contains(shown.id())))
                .forEach((name, own) -> holders.add(new Holder(name, false, size, own)));
        byHolder(machine.stream()
                        .filter(shown -> isIn(shown, LocationType.STATION) && takesAPot(asIfInAPot(shown.tool()))))
                .forEach((name, own) -> holders.add(new Holder(name, true, Optional.empty(), own)));
        return holders;
    }

    private static Map<String, List<ShownTool>> byHolder(Stream<ShownTool> tools) {
        return tools.collect(Collectors.groupingBy(Holder::holderOf, TreeMap::new, Collectors.toList()));
    }

    /** No two holders get the same words, because a name is quoted if it could pass for more than one. */
    private static String holderOf(ShownTool shown) {
        Location location = shown.tool().getLocation().orElseThrow();
        BiFunction<String, Optional<String>, String> named = (kind, name) -> name.map(
                        text -> kind + " " + (text.contains(",") || text.contains("\"") ? quoted(text) : text))
                .orElse("");
        return Parts.joined(
                ", ",
                named.apply("Magazine", location.getToolMagazine()),
                named.apply("Turret", location.getTurret()),
                named.apply("Rack", location.getToolRack()),
                named.apply("Tool bar", location.getToolBar()),
                named.apply("Tool changer", location.getAutomaticToolChanger()));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    static boolean isIn(ShownTool shown, LocationType type) {
        return shown.tool().getLocation().flatMap(Location::getType).equals(Optional.of(type));
    }

    private static boolean takesAPot(CuttingTool tool) {
        return !Magazine.of(1, List.of(tool)).getTools().isEmpty();
    }

    /** The stations of a turret lie side by side as pots do. */
    private static CuttingTool asIfInAPot(CuttingTool tool) {
        Location pot = tool.getLocation().orElseThrow().toBuilder()
                .type(LocationType.POT)
                .build();
        return tool.toBuilder().editLifeCycle(cycle -> cycle.location(pot)).build();
    }

    private static int number(CuttingTool tool) {
        return tool.getLocation().flatMap(Location::getNumber).orElse(0);
    }

    /** A tool's own pot and the ends of its overlaps, before any rolls over. */
    private static LongStream landmarks(CuttingTool tool) {
        Location location = tool.getLocation().orElseThrow();
        long pot = number(tool);
        return pot < 1
                ? LongStream.empty()
                : LongStream.of(
                        pot - Math.max(0, location.getNegativeOverlap().orElse(0)),
                        pot,
                        pot + Math.max(0, location.getPositiveOverlap().orElse(0)));
    }

    /** The first and the last pot, and those at which something starts or ends. Between two of them, all are alike. */
    IntStream landmarks() {
        return LongStream.concat(
                        LongStream.of(1, size()), magazine.getTools().stream().flatMapToLong(Holder::landmarks))
                .mapToInt(pot -> sizeIsKnown ? rolledOver(pot) : (int) Math.max(1, Math.min(size(), pot)));
    }

    private int rolledOver(long pot) {
        return Math.floorMod(pot - 1, size()) + 1;
    }

    String name() {
        return !name.isEmpty() ? name : turret ? "Turret" : "Magazine";
    }

    /** The word for one of its places. */
    String place() {
        return turret ? "station" : "pot";
    }

    boolean isTurret() {
        return turret;
    }

    boolean sizeIsKnown() {
        return sizeIsKnown;
    }

    /** Without a given size, the highest pot that is taken up. */
    int size() {
        return magazine.getSize();
    }

    int freePots() {
        return magazine.getFreePots().size();
    }

    /** With the misplaced, and those for which a pot is kept. */
    Stream<ShownTool> tools() {
        return magazine.getTools().stream().map(this::shown);
    }

    /** The tools that are in one of its pots. */
    Stream<ShownTool> seated() {
        return magazine.getTools().stream()
                .filter(tool -> !reserves(tool) && number(tool) >= 1 && number(tool) <= size())
                .map(this::shown);
    }

    List<ShownTool> misplaced() {
        return magazine.getMisplacedTools().stream().map(this::shown).toList();
    }

    private ShownTool shown(CuttingTool tool) {
        return Objects.requireNonNull(tools.get(tool));
    }

    private static boolean reserves(CuttingTool tool) {
        return !tool.getLocation().flatMap(Location::getType).equals(Optional.of(LocationType.POT));
    }

    Pot pot(int number) {
        return pots.computeIfAbsent(number, unused -> {
            Pot pot = new Pot(number, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (CuttingTool tool : magazine.getToolsOver(number)) {
                (reserves(tool) ? pot.keptFor() : number(tool) == number ? pot.in() : pot.over()).add(shown(tool));
            }
            return pot;
        });
    }

    /** Whether a pot that no tool is known to take up may be taken all the same. */
    boolean isInDoubt(int pot) {
        return hasMisplaced || pot <= lastInDoubt || pot >= firstInDoubt;
    }

    /** Tools may share a station, in a holder made for that, but never a pot. */
    boolean hasCollision(Pot pot) {
        return !pot.in().isEmpty() && (!pot.over().isEmpty() || (pot.in().size() > 1 && !turret));
    }

    /** Whether one tool takes up both this pot and the next one in a direction, which is -1 or 1. */
    boolean isJoined(Pot pot, int direction) {
        long next = (long) pot.number() + direction;
        if (pot.isFree() || size() == 1 || (!sizeIsKnown && (next < 1 || next > size()))) {
            return false;
        }
        Set<String> there = pot(rolledOver(next)).present().map(ShownTool::id).collect(Collectors.toSet());
        return pot.present().anyMatch(shown -> there.contains(shown.id()));
    }
}
