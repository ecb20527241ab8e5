package io.github.mtassets.tooldata.internal.read;

import io.github.mtassets.xml.Limits;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The options that every reader has. */
public record Settings(
        Limits limits,
        boolean strict,
        @Nullable String deviceUuid,
        @Nullable Instant timestamp,
        Charset encoding) {
    public static final Settings DEFAULT = new Settings(Limits.defaults(), false, null, null, StandardCharsets.UTF_8);

    public Settings withLimits(Limits changed) {
        return new Settings(changed, strict, deviceUuid, timestamp, encoding);
    }

    public Settings withStrict(boolean changed) {
        return new Settings(limits, changed, deviceUuid, timestamp, encoding);
    }

    public Settings withDeviceUuid(@Nullable String changed) {
        return new Settings(limits, strict, changed, timestamp, encoding);
    }

    public Settings withTimestamp(@Nullable Instant changed) {
        return new Settings(limits, strict, deviceUuid, changed, encoding);
    }

    public Settings withEncoding(Charset changed) {
        return new Settings(limits, strict, deviceUuid, timestamp, changed);
    }
}
