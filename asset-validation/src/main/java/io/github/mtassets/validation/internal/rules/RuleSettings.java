package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.place.HolderSizes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller knows beyond the assets. Immutable. */
public record RuleSettings(@Nullable SchemaVersion version, HolderSizes sizes, List<ShopRule<?>> shopRules) {
    public static final RuleSettings DEFAULT = new RuleSettings(null, HolderSizes.NONE, List.of());

    public RuleSettings withVersion(SchemaVersion given) {
        return new RuleSettings(given, sizes, shopRules);
    }

    public RuleSettings withMagazineSize(@Nullable String deviceUuid, @Nullable String holder, int size) {
        return new RuleSettings(version, sizes.with(deviceUuid, holder, size), shopRules);
    }

    public RuleSettings withShopRule(ShopRule<?> rule) {
        List<ShopRule<?>> more = new ArrayList<>(shopRules);
        more.add(rule);
        return new RuleSettings(version, sizes, List.copyOf(more));
    }
}
