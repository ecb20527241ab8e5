package io.github.mtassets.agent.internal;

import io.github.mtassets.model.Asset;
import java.util.Optional;

/** An asset's timestamp as something to compare, whether it could be read or not. */
public final class Timestamps {
    private Timestamps() {}

    /** The instant, or else the malformed text; empty if there is neither. */
    public static Optional<Object> of(Asset asset) {
        return asset.getTimestamp()
                .<Object>map(time -> time)
                .or(() -> Optional.ofNullable(asset.getMalformedValues().get("timestamp")));
    }
}
