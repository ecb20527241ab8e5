package io.github.mtassets.model.shop;

import io.github.mtassets.model.internal.place.Conflict;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.place.Seating;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges what the tools of one machine say about each other: their places, and whether lengths are measured. */
final class Neighbourhood {
    private final List<ShopTool> tools;
    private final MachineSettings settings;

    private Neighbourhood(List<ShopTool> alone, MachineSettings settings) {
        this.tools = new ArrayList<>(alone);
        this.settings = settings;
    }

    /** Returns the tools in the same order. */
    static List<ShopTool> judge(List<ShopTool> alone, MachineSettings settings) {
        Neighbourhood machine = new Neighbourhood(alone, settings);
        List<Integer> present = IntStream.range(0, alone.size())
                .filter(i -> !alone.get(i).getTool().isRemoved())
                .boxed()
                .toList();
        machine.checkPlaces(present);
        machine.checkLengths(present);
        return List.copyOf(machine.tools);
    }

    private void doubt(int position, Reason reason) {
        tools.set(position, tools.get(position).withDoubt(reason));
    }

    private void checkPlaces(List<Integer> present) {
        Seating<Integer> seating = new Seating<>();
        for (int position : present) {
            Location location = tools.get(position).getTool().getLocation().orElse(null);
            if (location != null) {
                int size = settings.sizeAt(location);
                boolean sound = Seat.hasSoundOverlaps(location);
                Seat.Fault fault = Seat.fault(location, size);
                if (fault != null || !sound) {
                    doubt(position, invalid(location, fault, size));
                }
                seating.add(
                        position,
                        null,
                        sound ? location : Seat.withLikelyOverlaps(location),
                        size,
                        settings.rollsOver());
            }
        }
        seating.conflicts().stream()
                .filter(Conflict::isCollision)
                .forEach(conflict -> doubt(conflict.tool(), collision(conflict)));
    }

    private static Reason invalid(Location location, Seat.@Nullable Fault fault, int size) {
        String place = Text.brief(Seat.name(location));
        String words = fault == null
                ? "its overlaps are no numbers of places"
                : switch (fault) {
                    case NOT_A_NUMBER, NEGATIVE -> "its place, " + place + ", is no number from 1 up";
                    case BEYOND -> "its place, " + place + ", lies beyond the " + size + " of its magazine";
                    case TOO_WIDE -> "it takes up more places than the " + size + " of its magazine";
                };
        return Reason.of(ReasonCodes.PLACE_INVALID, words)
                .with("place", Seat.name(location))
                .with("size", size == 0 ? null : size);
    }

    private Reason collision(Conflict<Integer> conflict) {
        String others = conflict.nameOthers(other ->
                Text.brief(tools.get(other).getAssetId().orElse("another tool")) + " in " + Text.brief(placeOf(other)));
        return Reason.of(ReasonCodes.PLACE_COLLISION, "it collides with " + others)
                .with("place", placeOf(conflict.tool()))
                .with("other", tools.get(conflict.others().get(0)).getAssetId().orElse(null));
    }

    private String placeOf(int position) {
        return Seat.name(tools.get(position).getTool().getLocation().orElseThrow());
    }

    /** Some controls send no lengths at all, and that says nothing against any tool. */
    private void checkLengths(List<Integer> present) {
        List<Integer> without =
                present.stream().filter(i -> !tools.get(i).hasLength()).toList();
        if (without.size() == present.size()) {
            return;
        }
        Reason missing = Reason.of(
                ReasonCodes.LENGTH_MISSING, "it has no measured length, although other tools of its machine have");
        without.stream().filter(i -> !tools.get(i).getReadiness().isUnusable()).forEach(i -> doubt(i, missing));
    }
}
