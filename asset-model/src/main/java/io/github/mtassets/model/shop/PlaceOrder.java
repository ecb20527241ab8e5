package io.github.mtassets.model.shop;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.tool.Location;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sorts tools by device, and then as a person walks along the machine. Removed tools come last. */
final class PlaceOrder {
    private static final Comparator<Key> ORDER = Comparator.comparing(Key::device)
            .thenComparing(Key::removed)
            .thenComparing(Key::nowhere)
            .thenComparing(Key::area)
            .thenComparing(Key::number)
            .thenComparing(Key::place)
            .thenComparing(
                    Key::toolNumber, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            // A buffer lists the newest first, and tools of one place must not trade rows at each change.
            .thenComparing(key -> key.nowhere() ? "" : key.tool().getAssetId().orElse(""));

    private record Key(
            ShopTool tool,
            String device,
            boolean removed,
            boolean nowhere,

            String area,
            int number,
            String place,
            String toolNumber) {
        static Key of(ShopTool tool) {
            Optional<Location> location = tool.getTool().getLocation();
            return new Key(
                    tool,
                    Shop.deviceOf(tool.getTool()),
                    tool.getTool().isRemoved(),
                    location.isEmpty(),
                    location.map(Seat::area).orElse(""),
                    location.flatMap(Location::getNumber).orElse(Integer.MAX_VALUE),
                    location.flatMap(Location::getValue).orElse(""),
                    location.flatMap(any -> tool.getNumber()).orElse(""));
        }
    }

    private PlaceOrder() {}

    static List<ShopTool> sort(Stream<ShopTool> tools) {
        return tools.map(Key::of).sorted(ORDER).map(Key::tool).toList();
    }
}
