package io.github.mtassets.testing.internal.jqwik;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/**
 * Fills a {@code @ForAll} parameter that is an asset or a document. Only {@code META-INF/services} names it: a module
 * that provides a service of jqwik's does not resolve without jqwik, even if it requires that statically.
 */
public final class AssetProvider implements ArbitraryProvider {
    @Override
    public boolean canProvideFor(TypeUsage target) {
        Class<?> type = classOf(target);
        return type == AssetDocument.class || Asset.class.isAssignableFrom(type);
    }

    @Override
    public Set<Arbitrary<?>> provideFor(TypeUsage target, SubtypeProvider subtypes) {
        Class<?> type = classOf(target);
        return Set.of(
                type == AssetDocument.class
                        ? AssetArbitraries.documents()
                        : AssetArbitraries.assets(type.asSubclass(Asset.class)));
    }

    /** Below the default, so that a provider of the user's own replaces this one and is not mixed with it. */
    @Override
    public int priority() {
        return -1;
    }

    private static Class<?> classOf(TypeUsage target) {
        return target.isTypeVariableOrWildcard() && target.getUpperBounds().size() == 1
                ? target.getUpperBounds().get(0).getRawType()
                : target.getRawType();
    }
}
