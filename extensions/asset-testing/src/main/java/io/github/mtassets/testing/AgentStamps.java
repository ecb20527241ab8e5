package io.github.mtassets.testing;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.testing.internal.Trees;

/** What an agent stamps on an asset as it stores it. */
final class AgentStamps {
    private AgentStamps() {}

    static Asset strip(Asset asset) {
        return (Asset) Trees.map(asset, part -> without(without(part, "timestamp"), "hash"));
    }

    private static Composite without(Composite part, String field) {
        return Composites.shape(part)
                .member(field)
                .map(member -> Composites.with(part, member, null))
                .orElse(part);
    }
}
