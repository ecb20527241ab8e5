package io.github.mtassets.model.tool;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.place.HolderSizes;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.place.Span;
import io.github.mtassets.model.internal.table.ControlContent;
import io.github.mtassets.model.internal.table.MagazinePots;
import io.github.mtassets.model.internal.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pots of one tool magazine, numbered from 1, and the tools that take them up. Immutable.
 *
 * <p>A tool in pot <i>p</i> takes up the pots from <i>p</i> less its negative overlap to <i>p</i> plus its positive
 * overlap. The last pot is next to the first, unless {@link Builder#rollover} says otherwise. Cutting tools in a
 * {@link LocationType#POT} count; removed ones do not, nor do those in pot 0, which controls report for a tool outside
 * the magazine. A tool in a RETURN_POT, TRANSFER_POT or EXPIRED_POT {@linkplain #isReserved reserves} the pot of that
 * number and its overlaps, as it may come back to it or still be there.
 *
 * <p>Tools that were read with a control's pocket table also give the size, and the {@linkplain #getObstacles pots that
 * take no tool}. One of them carries that for its machine, so pass them all.
 */
public final class Magazine {

    private final int size;
    private final Builder settings;
    private final Map<String, String> holders;
    private final List<Occupant> occupants;
    private final List<MagazinePots> described;
    private final SortedMap<Integer, Obstacle> obstacles = new TreeMap<>();

    /** By the control's own table; 0 if there is none. */
    private final int describedSize;

    /** Without a size, overlaps at the ends may roll over onto the pots up to the one, and from the other. */
    private final long lastInDoubt;

    private final long firstInDoubt;
    private final boolean hasMisplaced;

    /** Why a control lets no tool into a pot. Later releases may add constants. */
    public enum Obstacle {
        /** It is kept for a tool that is elsewhere, as in the spindle. */
        RESERVED,
        /** It is locked, lies beside a wide tool, or is not in the pocket table. It may hold a tool all the same. */
        LOCKED,
        /** It holds a tool that the tool table lacks. */
        FOREIGN
    }

    /** A tool and the pots that it is known to take up; {@code pot} is 0 if this magazine has no such pot. */
    private record Occupant(CuttingTool tool, int pot, List<Span> spans, boolean wellPlaced) {
        boolean takesUp(int number) {
            for (Span span : spans) {
                if (span.contains(number)) {
                    return true;
                }
            }
            return false;
        }
    }

    private Magazine(
            Builder settings, Map<String, String> holders, List<CuttingTool> tools, List<MagazinePots> described) {
        described.forEach(pots -> obstacles.putAll(pots.blocked()));
        List<Seat> seats = tools.stream()
                .map(tool -> Seat.of(tool.getLocation().orElseThrow()))
                .filter(seat -> seat != null && seat.pot() <= Integer.MAX_VALUE)
                .toList();
        long highest = seats.stream().mapToLong(Seat::pot).max().orElse(1);
        long top = seats.stream().mapToLong(seat -> seat.span().last()).max().orElse(1);
        long bottom =
                seats.stream().mapToLong(seat -> seat.span().first()).min().orElse(1);
        this.described = described;
        this.describedSize =
                described.stream().mapToInt(MagazinePots::size).max().orElse(0);
        int known = settings.size > 0 ? settings.size : describedSize;
        boolean mayRollOver = known == 0 && settings.rollover;
        this.settings = settings;
        this.holders = holders;
        this.size = known > 0
                ? known
                : (int) Math.min(Integer.MAX_VALUE, Math.max(top, obstacles.isEmpty() ? 1 : obstacles.lastKey()));
        obstacles.keySet().removeIf(pot -> pot > size);
        this.lastInDoubt = mayRollOver ? top - highest : 0;
        this.firstInDoubt = mayRollOver && bottom < 1 ? highest + bottom : Long.MAX_VALUE;
        this.occupants = tools.stream().map(this::place).toList();
        this.hasMisplaced = !getMisplacedTools().isEmpty();
    }

    /**
     * Returns the magazine of this many pots that holds these tools; other assets are passed over.
     *
     * @throws IllegalArgumentException if the size is below 1, or the tools are on several devices or in several
     *     holders; {@link #builder} can pick one
     */
    public static Magazine of(int size, Collection<? extends Asset> assets) {
        return builder(size).build(assets);
    }

    /**
     * Starts a magazine of this many pots.
     *
     * @throws IllegalArgumentException if the size is below 1
     */
    public static Builder builder(int size) {
        return new Builder(HolderSizes.require(size));
    }

    /** Starts a magazine whose size is not known. It ends with the last pot that is taken up. */
    public static Builder builder() {
        return new Builder(0);
    }

    private Occupant place(CuttingTool tool) {
        Location location = tool.getLocation().orElseThrow();
        Seat seat = Seat.of(location);
        if (seat == null || seat.pot() > size) {
            return new Occupant(tool, 0, List.of(), false);
        }
        List<Span> spans =
                isRing() ? seat.span().rolledOver(size) : List.of(seat.span().within(allPots()));
        return new Occupant(
                tool,
                (int) seat.pot(),
                spans,
                Seat.hasSoundOverlaps(location) && Seat.fault(location, isSizeKnown() ? size : 0) == null);
    }

    private Span allPots() {
        return new Span(1, size);
    }

    /** Returns the number of pots; if that {@linkplain #isSizeKnown is not known}, the last that is taken up. */
    public int getSize() {
        return size;
    }

    /** Returns whether the caller or a pocket table has given the size. */
    public boolean isSizeKnown() {
        return settings.size > 0 || describedSize > 0;
    }

    /** Returns whether the last pot is known to be next to the first. */
    public boolean isRing() {
        return isSizeKnown() && settings.rollover;
    }

    /** Returns whether it is a turret, whose stations are the pots here. */
    public boolean isTurret() {
        return settings.turret;
    }

    /**
     * Returns the names that the locations of its tools give it, by attribute, such as {@code toolMagazine}; none if they
     * give none.
     */
    public Map<String, String> getNames() {
        return Collections.unmodifiableMap(holders);
    }

    /** Returns the tools of this magazine in the order given, with the {@linkplain #getMisplacedTools misplaced} and those that reserve a pot. */
    public List<CuttingTool> getTools() {
        return occupants.stream().map(Occupant::tool).toList();
    }

    /**
     * Returns the tools whose location makes no sense here: the pot is not a number from 1 to the size, an overlap is
     * negative or malformed, or the tool is wider than the magazine. They take up only the pots that are certain, so
     * while there are any, a pot that looks free may not be.
     */
    public List<CuttingTool> getMisplacedTools() {
        return occupants.stream()
                .filter(occupant -> !occupant.wellPlaced())
                .map(Occupant::tool)
                .toList();
    }

    /**
     * Returns the tool whose own pot this is, the first if several claim it; empty if there is none.
     *
     * @throws IllegalArgumentException if the magazine has no such pot
     */
    public Optional<CuttingTool> getToolIn(int pot) {
        requirePot(pot);
        return occupants.stream()
                .filter(occupant -> occupant.pot() == pot && !reserves(occupant.tool()))
                .map(Occupant::tool)
                .findFirst();
    }

    /**
     * Returns the tools that take up this pot, because they are in it, reach over it or reserve it.
     *
     * @throws IllegalArgumentException if the magazine has no such pot
     */
    public List<CuttingTool> getToolsOver(int pot) {
        requirePot(pot);
        return occupants.stream()
                .filter(occupant -> occupant.takesUp(pot))
                .map(Occupant::tool)
                .toList();
    }

    /**
     * Returns whether a pot that looks free may be taken all the same: a tool is {@linkplain #getMisplacedTools misplaced},
     * or the size is not known and an overlap may roll over onto it.
     */
    public boolean isInDoubt(int pot) {
        return pot <= lastInDoubt || pot >= firstInDoubt || hasMisplaced;
    }

    /** Returns the pots that the control's pocket table lets no tool into, and why; none if no such table was read. */
    public SortedMap<Integer, Obstacle> getObstacles() {
        return Collections.unmodifiableSortedMap(obstacles);
    }

    /**
     * Returns whether a tool is in this pot, and another is in or over it. Tools may share the station of a turret, in a
     * holder made for that.
     *
     * @throws IllegalArgumentException if the magazine has no such pot
     */
    public boolean hasCollision(int pot) {
        requirePot(pot);
        List<Occupant> present = occupants.stream()
                .filter(occupant -> occupant.takesUp(pot) && !reserves(occupant.tool()))
                .toList();
        long in = present.stream().filter(occupant -> occupant.pot() == pot).count();
        return in > 0 && (present.size() > in || (in > 1 && !settings.turret));
    }

    /**
     * Returns whether the pot is kept for a tool that is on its way, and no tool is in or over it now.
     *
     * @throws IllegalArgumentException if the magazine has no such pot
     */
    public boolean isReserved(int pot) {
        List<CuttingTool> tools = getToolsOver(pot);
        return (!tools.isEmpty() || obstacles.get(pot) == Obstacle.RESERVED)
                && tools.stream().allMatch(Magazine::reserves);
    }

    private static boolean reserves(CuttingTool tool) {
        return tool.getLocation().filter(Seat::reserves).isPresent();
    }

    /**
     * Returns whether no tool is in or over this pot, none has reserved it, and it has no {@linkplain #getObstacles obstacle}.
     *
     * @throws IllegalArgumentException if the magazine has no such pot
     */
    public boolean isFree(int pot) {
        return getToolsOver(pot).isEmpty() && !obstacles.containsKey(pot) && pot <= lastRealPot();
    }

    /** A size that the caller gave for all magazines may be too large for this one. */
    private int lastRealPot() {
        return describedSize > 0 ? Math.min(size, describedSize) : size;
    }

    /** Returns the pots that {@linkplain #isFree are free}, in ascending order. */
    public List<Integer> getFreePots() {
        return getPotsThatFit(0, 0);
    }

    /**
     * Returns the pots, in ascending order, in which a tool with these overlaps would take up free pots only.
     *
     * @throws IllegalArgumentException if an overlap is negative
     */
    public List<Integer> getPotsThatFit(int negativeOverlap, int positiveOverlap) {
        if (negativeOverlap < 0 || positiveOverlap < 0) {
            throw new IllegalArgumentException(
                    "Overlaps are zero or more, not " + negativeOverlap + " and " + positiveOverlap);
        }
        List<Span> free = new Span(1, lastRealPot())
                .without(Stream.concat(
                                occupants.stream().flatMap(occupant -> occupant.spans().stream()),
                                obstacles.keySet().stream().map(pot -> new Span(pot, pot)))
                        .toList());
        if (isRing() && free.equals(List.of(allPots()))) {
            return new PotList((long) negativeOverlap + positiveOverlap < size ? free : List.of());
        }
        return new PotList((isRing() ? joinedOverTheEnds(free) : free)
                .stream()
                        .map(run -> new Span(run.first() + negativeOverlap, run.last() - positiveOverlap))
                        .filter(fitting -> !fitting.isEmpty())
                        .flatMap(fitting -> fitting.rolledOver(size).stream())
                        .toList());
    }

    private List<Span> joinedOverTheEnds(List<Span> free) {
        if (free.isEmpty()
                || free.get(0).first() > 1
                || free.get(free.size() - 1).last() < size) {
            return free;
        }
        List<Span> joined = new ArrayList<>(free.subList(1, free.size() - 1));
        joined.add(
                new Span(free.get(free.size() - 1).first(), size + free.get(0).last()));
        return joined;
    }

    /** Returns the magazine as it would be without the tool of this asset id, to see where that tool could move. */
    public Magazine without(String assetId) {
        return new Magazine(
                settings,
                holders,
                getTools().stream()
                        .filter(tool -> !tool.getAssetId().equals(Optional.of(assetId)))
                        .toList(),
                described);
    }

    private void requirePot(int pot) {
        if (!allPots().contains(pot)) {
            throw new IllegalArgumentException("The magazine has pots 1 to " + size + ", and no pot " + pot);
        }
    }

    @Override
    public String toString() {
        return "Magazine{size=" + size + ", rollover=" + isRing() + ", tools=" + occupants.size() + "}";
    }

    /** Says which magazine is meant, among those of several machines. Not thread-safe. */
    public static final class Builder {
        private static final int MOST_NAMED = 5;

        private final int size;
        private boolean rollover = true;
        private boolean turret;
        private @Nullable String deviceUuid;
        private @Nullable String holder;

        private Builder(int size) {
            this.size = size;
        }

        /** Sets whether the last pot is next to the first, as in a chain or a drum; a rack has none. Default: true. */
        public Builder rollover(boolean rollover) {
            this.rollover = rollover;
            return this;
        }

        /** Sets whether to take the tools at the stations of a turret, in the place of those in pots. Default: false. */
        public Builder turret(boolean turret) {
            this.turret = turret;
            return this;
        }

        /** Takes only the tools of this device; the empty string takes those that name none, and null takes all. */
        public Builder deviceUuid(@Nullable String deviceUuid) {
            this.deviceUuid = deviceUuid;
            return this;
        }

        /**
         * Takes only the tools whose location names this magazine, turret, rack, bar or tool changer; the empty string
         * takes those that name none, and null takes all.
         */
        public Builder holder(@Nullable String holder) {
            this.holder = holder;
            return this;
        }

        /**
         * Returns the magazine that holds the chosen tools among these assets.
         *
         * @throws IllegalArgumentException if they are on several devices or in several holders
         */
        public Magazine build(Collection<? extends Asset> assets) {
            List<CuttingTool> tools = new ArrayList<>();
            Set<Place> places = new LinkedHashSet<>();
            for (Asset asset : assets) {
                if (asset instanceof CuttingTool tool && takesAPot(tool)) {
                    tools.add(tool);
                    if (!reserves(tool) && isChosen(Place.of(tool))) {
                        places.add(Place.of(tool));
                    }
                }
            }
            if (places.size() > 1) {
                throw new IllegalArgumentException("The tools are in " + places.size()
                        + " magazines; choose one by deviceUuid or holder: "
                        + places.stream().limit(MOST_NAMED).map(Place::describe).collect(Collectors.joining("; ")));
            }
            Place found = places.stream().findFirst().orElse(null);
            tools.removeIf(tool -> reserves(tool) ? !mayReturn(Place.of(tool), found) : !isChosen(Place.of(tool)));
            Place named = found != null || tools.isEmpty() ? found : Place.of(tools.get(0));
            Map<String, String> names = named == null ? Map.of() : named.holders();
            String name = named == null && holder != null ? holder : names.getOrDefault("toolMagazine", "");
            List<MagazinePots> described =
                    turret ? List.of() : described(assets, named == null ? deviceUuid : named.deviceUuid(), name);
            return new Magazine(
                    new Builder(size).rollover(rollover).turret(turret),
                    named == null && !name.isEmpty() && !described.isEmpty() ? Map.of("toolMagazine", name) : names,
                    tools,
                    described);
        }

        private static List<MagazinePots> described(
                Collection<? extends Asset> assets, @Nullable String device, String name) {
            return assets.stream()
                    .filter(asset -> asset instanceof CuttingTool
                            && (device == null
                                    || device.equals(asset.getDeviceUuid().orElse(""))))
                    .flatMap(tool -> ControlContent.magazinesOf((CuttingTool) tool).stream())
                    .filter(pots -> pots.name().equals(name))
                    .toList();
        }

        private boolean takesAPot(CuttingTool tool) {
            return !tool.isRemoved()
                    && tool.getLocation()
                            .filter(location -> location.getType()
                                            .equals(Optional.of(turret ? LocationType.STATION : LocationType.POT))
                                    || (!turret && reserves(tool)))
                            .filter(location -> !location.getNumber().equals(Optional.of(0)))
                            .isPresent();
        }

        /** A tool on its way may name no holder, or only the changer that carries it. */
        private boolean mayReturn(Place from, @Nullable Place magazine) {
            String device = magazine != null ? magazine.deviceUuid() : deviceUuid;
            Map<String, String> named = new HashMap<>(from.holders());
            named.remove("automaticToolChanger");
            return (device == null || device.equals(from.deviceUuid()))
                    && (named.isEmpty()
                            || (magazine == null
                                    ? isChosen(from)
                                    : magazine.holders().entrySet().containsAll(named.entrySet())));
        }

        private boolean isChosen(Place place) {
            return (deviceUuid == null || deviceUuid.equals(place.deviceUuid()))
                    && (holder == null
                            || (holder.isEmpty()
                                    ? place.holders().isEmpty()
                                    : place.holders().containsValue(holder)));
        }
    }

    private record Place(String deviceUuid, Map<String, String> holders) {
        static Place of(CuttingTool tool) {
            return new Place(
                    tool.getDeviceUuid().orElse(""),
                    Seat.holders(tool.getLocation().orElseThrow()));
        }

        String describe() {
            return "device " + Text.quote(deviceUuid) + (holders.isEmpty() ? "" : " " + Text.brief(holders.toString()));
        }
    }
}
