package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Magazine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pots and stations of a machine while a load list fills and empties them. Not thread-safe. */
final class Places {
    /** No magazine has more, and it keeps a wrong size or overlap from costing time. */
    private static final int MOST_POTS = 5000;

    private static final int LAST_STATION = 99;

    private final List<Holder> holders;
    private final Set<CuttingTool> needed;
    private final List<CuttingTool> inSpindle;
    private final Set<CuttingTool> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean numberedByPlace;

    /** A place for a tool, and the tools that have to leave first. */
    record Room(Holder holder, Location location, List<Integer> pots, List<CuttingTool> inTheWay) {}

    /** @param needed by identity, as {@linkplain ShopTool#getTool completed}; they never have to make room */
    Places(Machine machine, Set<CuttingTool> needed) {
        this.needed = needed;
        this.numberedByPlace = machine.isNumberedByPlace();
        this.inSpindle = machine.getTools().stream()
                .map(ShopTool::getTool)
                .filter(tool -> !tool.isRemoved()
                        && tool.getLocation().flatMap(Location::getType).equals(Optional.of(LocationType.SPINDLE)))
                .toList();
        this.holders = machine.getMagazines().stream().map(Holder::new).toList();
    }

    void vacate(CuttingTool tool) {
        gone.add(tool);
    }

    void fill(Room room) {
        room.holder().filled.addAll(room.pots());
    }

    /** Whether there may be room that nobody knows of, so that the setter has to find a place. */
    boolean mayHaveMore(String number) {
        return holders.isEmpty()
                || holders.stream()
                        .anyMatch(each -> !each.isFixed(number)
                                && (!each.magazine.isSizeKnown()
                                        || !each.magazine.getMisplacedTools().isEmpty()));
    }

    /**
     * The best place for a tool: in the holder of its like, and with the fewest tools in the way.
     *
     * @param from where it lies, with its overlaps; null if that is not known
     * @param like a tool of its number, whose place it takes if that has left
     * @param leaving tools that will have been taken out
     */
    Optional<Room> find(String number, @Nullable Location from, @Nullable CuttingTool like, List<CuttingTool> leaving) {
        Location shape = from == null ? Location.builder().build() : Seat.withLikelyOverlaps(from);
        List<Holder> own = holders.stream()
                .filter(each -> each.magazine.getTools().stream().anyMatch(tool -> same(tool, like)))
                .toList();
        if (own.isEmpty()) {
            own = holders.stream()
                    .filter(each -> each.magazine.getNames().equals(Seat.holders(shape)))
                    .toList();
        }
        gone.addAll(leaving);
        Optional<Room> best = (own.isEmpty() ? holders : own)
                .stream()
                        .flatMap(holder -> holder.find(number, shape, like).stream())
                        .min(Comparator.comparingInt(room -> room.inTheWay().size()));
        leaving.forEach(gone::remove);
        return best;
    }

    @SuppressWarnings("ReferenceEquality") // Two tools may have equal data.
    private static boolean same(CuttingTool one, @Nullable CuttingTool other) {
        return one == other;
    }

    private static Optional<Integer> placeOf(@Nullable CuttingTool tool) {
        return Optional.ofNullable(tool)
                .flatMap(CuttingTool::getLocation)
                .filter(at -> at.getType().filter(Seat::isNumbered).isPresent())
                .flatMap(Location::getNumber);
    }

    private static Optional<Integer> asPlace(String number) {
        String whole = ToolNumbers.withoutIndex(ToolNumbers.normal(number));
        return whole.matches("\\d{1,9}") ? Optional.of(Integer.valueOf(whole)) : Optional.empty();
    }

    final class Holder {
        private final Magazine magazine;
        private final Set<Integer> filled = new HashSet<>();
        private final Map<Integer, List<CuttingTool>> toolsOver = new HashMap<>();

        /** Whether no tool is in another place than that of its number. */
        private final boolean isInOrder;

        private Holder(Magazine magazine) {
            this.magazine = magazine;
            this.isInOrder = magazine.getTools().stream()
                    .allMatch(tool -> placeOf(tool).isEmpty()
                            || tool
                                    .getProgramToolNumber()
                                    .flatMap(Places::asPlace)
                                    .filter(number -> number <= LAST_STATION)
                                    .stream()
                                    .allMatch(placeOf(tool).get()::equals));
        }

        /** Whether a tool of this number can have no other place. A turret has no station 101. */
        private boolean isFixed(String number) {
            return asPlace(number)
                    .filter(place -> numberedByPlace || (magazine.isTurret() && isInOrder && place <= LAST_STATION))
                    .isPresent();
        }

        private Optional<Room> find(String number, Location shape, @Nullable CuttingTool like) {
            boolean fixed = isFixed(number);
            Optional<Room> own =
                    asPlace(number).filter(pot -> fixed || isInOrder).flatMap(pot -> at(pot, shape, fixed));
            if (fixed) {
                return own;
            }
            List<Room> rooms = new ArrayList<>();
            placeOf(like).flatMap(pot -> at(pot, shape, false)).ifPresent(rooms::add);
            own.ifPresent(rooms::add);
            for (int pot = 1; pot <= Math.min(magazine.getSize(), MOST_POTS); pot++) {
                at(pot, shape, false).ifPresent(rooms::add);
            }
            // Only a magazine that is known to be full gives up a tool, and then one that is of no use first.
            return rooms.stream()
                    .filter(room -> magazine.isSizeKnown() || room.inTheWay().isEmpty())
                    .min(Comparator.comparingInt((Room room) -> room.inTheWay().size())
                            .thenComparingLong(room -> room.inTheWay().stream()
                                    .filter(tool -> !tool.getReadiness().isUnusable())
                                    .count()));
        }

        /** @param fixed whether the pot is that of the tool's number, and so exists even beyond the last one in use */
        private Optional<Room> at(int pot, Location shape, boolean fixed) {
            int below = shape.getNegativeOverlap().orElse(0);
            int above = shape.getPositiveOverlap().orElse(0);
            int size = fixed && !magazine.isSizeKnown() ? Integer.MAX_VALUE : magazine.getSize();
            if (pot > size || 1L + below + above > Math.min(size, MOST_POTS)) {
                return Optional.empty();
            }
            List<Integer> pots = new ArrayList<>();
            List<CuttingTool> inTheWay = new ArrayList<>();
            for (long each = (long) pot - below; each <= (long) pot + above; each++) {
                long place = magazine.isRing() ? Math.floorMod(each - 1, size) + 1 : each;
                if (place < 1
                        || place > size
                        || (!fixed && magazine.isInDoubt((int) place))
                        || !canClear((int) place, inTheWay)) {
                    return Optional.empty();
                }
                pots.add((int) place);
            }
            return Optional.of(new Room(this, location(pot, shape), pots, inTheWay));
        }

        /** Adds the tools that would have to leave. */
        private boolean canClear(int pot, List<CuttingTool> inTheWay) {
            if (filled.contains(pot) || isAwaitedIn(pot)) {
                return false;
            }
            List<CuttingTool> over =
                    pot > magazine.getSize() ? List.of() : toolsOver.computeIfAbsent(pot, magazine::getToolsOver);
            if (magazine.getObstacles().containsKey(pot)
                    || (over.isEmpty() && pot <= magazine.getSize() && !magazine.isFree(pot))) {
                return false;
            }
            for (CuttingTool tool : over) {
                if (!gone.contains(tool) && inTheWay.stream().noneMatch(other -> same(tool, other))) {
                    // A tool that only reserves the pot is on its way, where nobody can take it out.
                    if (needed.contains(tool) || placeOf(tool).isEmpty()) {
                        return false;
                    }
                    inTheWay.add(tool);
                }
            }
            return true;
        }

        /** Where each tool has the pot of its number, the spindle's tool will come back to that pot. */
        private boolean isAwaitedIn(int pot) {
            return (isInOrder || numberedByPlace)
                    && !magazine.isTurret()
                    && inSpindle.stream()
                            .filter(tool -> !gone.contains(tool))
                            .anyMatch(tool -> tool.getProgramToolNumber()
                                    .flatMap(Places::asPlace)
                                    .filter(home -> {
                                        Location shape = Seat.withLikelyOverlaps(
                                                tool.getLocation().orElseThrow());
                                        int overlap = (pot < home
                                                        ? shape.getNegativeOverlap()
                                                        : shape.getPositiveOverlap())
                                                .orElse(0);
                                        return Math.abs(pot - home) <= overlap;
                                    })
                                    .isPresent());
        }

        private Location location(int pot, Location shape) {
            Map<String, String> names = magazine.getNames();
            return Location.builder()
                    .type(magazine.isTurret() ? LocationType.STATION : LocationType.POT)
                    .value(Integer.toString(pot))
                    .negativeOverlap(shape.getNegativeOverlap().orElse(null))
                    .positiveOverlap(shape.getPositiveOverlap().orElse(null))
                    .toolMagazine(names.get("toolMagazine"))
                    .turret(names.get("turret"))
                    .toolRack(names.get("toolRack"))
                    .toolBar(names.get("toolBar"))
                    .automaticToolChanger(names.get("automaticToolChanger"))
                    .build();
        }
    }
}
