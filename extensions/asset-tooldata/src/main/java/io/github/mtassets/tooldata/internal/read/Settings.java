package io.github.mtassets.tooldata.internal.read;

import io.github.mtassets.xml.Limits;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The options that every reader has. */
public record Settings(
        Limits limits,
        boolean strict,
        @Nullable String deviceUuid,
        @Nullable Instant timestamp) {
    public static final Settings DEFAULT = new Settings(Limits.defaults(), false, null, null);

    public Settings withLimits(Limits changed) {
        return new Settings(changed, strict, deviceUuid, timestamp);
    }

    public Settings withStrict(boolean changed) {
        return new Settings(limits, changed, deviceUuid, timestamp);
    }

    public Settings withDeviceUuid(@Nullable String changed) {
        return new Settings(limits, strict, changed, timestamp);
    }

    public Settings withTimestamp(@Nullable Instant changed) {
        return new Settings(limits, strict, deviceUuid, changed);
    }
}
