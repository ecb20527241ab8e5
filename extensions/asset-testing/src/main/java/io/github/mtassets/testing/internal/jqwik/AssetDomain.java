package io.github.mtassets.testing.internal.jqwik;

import java.util.List;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.providers.ArbitraryProvider;

/** Brings {@link AssetProvider} to a test on the module path, where jqwik cannot find it as a service. */
public final class AssetDomain implements DomainContext {
    @Override
    public List<ArbitraryProvider> getArbitraryProviders() {
        return List.of(new AssetProvider());
    }

    @Override
    public List<ArbitraryConfigurator> getArbitraryConfigurators() {
        return List.of();
    }
}
