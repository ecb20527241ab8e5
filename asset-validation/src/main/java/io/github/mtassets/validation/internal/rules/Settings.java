package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.place.HolderSizes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller knows beyond the assets. Immutable. */
public record Settings(@Nullable SchemaVersion version, HolderSizes sizes, List<ShopRule<?>> shopRules) {
    public static final Settings DEFAULT = new Settings(null, HolderSizes.NONE, List.of());

    public Settings withVersion(SchemaVersion given) {
        return new Settings(given, sizes, shopRules);
    }

    public Settings withMagazineSize(@Nullable String deviceUuid, @Nullable String holder, int size) {
        return new Settings(version, sizes.with(deviceUuid, holder, size), shopRules);
    }

    public Settings withShopRule(ShopRule<?> rule) {
        List<ShopRule<?>> more = new ArrayList<>(shopRules);
        more.add(rule);
        return new Settings(version, sizes, List.copyOf(more));
    }
}
