package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.tool.LocationType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the caller knows beyond the assets. Immutable. */
public record Settings(@Nullable SchemaVersion version, Map<Holder, Integer> sizes, List<ShopRule<?>> shopRules) {
    public static final Settings DEFAULT = new Settings(null, Map.of(), List.of());

    /** Null stands for any. */
    public record Holder(
            @Nullable String deviceUuid, @Nullable String name) {}

    public Settings withVersion(SchemaVersion given) {
        return new Settings(given, sizes, shopRules);
    }

    public Settings withMagazineSize(@Nullable String deviceUuid, @Nullable String holder, int size) {
        if (size < 1) {
            throw new IllegalArgumentException("A magazine has at least 1 pot, not " + size);
        }
        Map<Holder, Integer> more = new HashMap<>(sizes);
        more.put(new Holder(deviceUuid, holder), size);
        return new Settings(version, Map.copyOf(more), shopRules);
    }

    public Settings withShopRule(ShopRule<?> rule) {
        List<ShopRule<?>> more = new ArrayList<>(shopRules);
        more.add(rule);
        return new Settings(version, sizes, List.copyOf(more));
    }

    /** How many places the holder of a location has, or 0 if the caller has not said. */
    int magazineSize(@Nullable String deviceUuid, LocationType type, List<@Nullable String> holders) {
        boolean pot = type.equals(LocationType.POT);
        if (sizes.isEmpty() || !(pot || type.equals(LocationType.STATION))) {
            return 0;
        }
        for (String holder : holders) {
            int size = holder == null ? 0 : sizeOf(deviceUuid, holder);
            if (size > 0) {
                return size;
            }
        }
        return pot ? sizeOf(deviceUuid, null) : 0;
    }

    private int sizeOf(@Nullable String deviceUuid, @Nullable String holder) {
        Integer own = sizes.get(new Holder(deviceUuid, holder));
        return own != null ? own : sizes.getOrDefault(new Holder(null, holder), 0);
    }
}
