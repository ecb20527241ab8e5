package io.github.mtassets.agent.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Times;
import java.util.Optional;

/** An asset's timestamp as something to compare, whether it could be read or not. */
public final class Timestamps {
    private Timestamps() {}

    /** The instant in its one spelling, or else "!" and the malformed text; empty if there is neither. Stores keep it. */
    public static Optional<String> of(Asset asset) {
        return asset.getTimestamp()
                .map(Times::print)
                .or(() -> Optional.ofNullable(asset.getMalformedValues().get("timestamp"))
                        .map(text -> "!" + text));
    }
}
