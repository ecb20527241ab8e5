package io.github.mtassets.model.internal.place;

import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How many places the magazines and turrets have, as far as the caller has said. Immutable. */
public record HolderSizes(Map<Key, Integer> sizes) {
    public static final HolderSizes NONE = new HolderSizes(Map.of());

    /** Null stands for any. */
    public record Key(@Nullable String deviceUuid, @Nullable String holder) {}

    public HolderSizes with(@Nullable String deviceUuid, @Nullable String holder, int size) {
        Map<Key, Integer> more = new HashMap<>(sizes);
        more.put(new Key(deviceUuid, holder), require(size));
        return new HolderSizes(Map.copyOf(more));
    }

    public static int require(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("A magazine has at least 1 pot, not " + size);
        }
        return size;
    }

    /** The size of the holder that a location is in, or 0. One that names no holder counts pots, and not stations. */
    public int of(@Nullable String deviceUuid, Location location) {
        LocationType type = location.getType().orElse(null);
        if (sizes.isEmpty() || type == null || !Seat.isNumbered(type)) {
            return 0;
        }
        for (String holder : Seat.holders(location).values()) {
            int size = sizeOf(deviceUuid, holder);
            if (size > 0) {
                return size;
            }
        }
        return type.equals(LocationType.POT) ? sizeOf(deviceUuid, null) : 0;
    }

    private int sizeOf(@Nullable String deviceUuid, @Nullable String holder) {
        Integer own = sizes.get(new Key(deviceUuid, holder));
        return own != null ? own : sizes.getOrDefault(new Key(null, holder), 0);
    }
}
