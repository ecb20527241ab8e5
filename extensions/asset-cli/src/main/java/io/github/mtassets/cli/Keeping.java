package io.github.mtassets.cli;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.jdbc.DurableBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of serve that say where its assets are kept, and how many. */
final class Keeping {
    @Option(
            names = "--buffer-size",
            paramLabel = "N",
            description = "The most assets kept. Default: 1024 or what the store had last, and room for the inputs.")
    @Nullable
    Integer bufferSize;

    @Mixin
    StoreOptions store = new StoreOptions();

    @Option(
            names = "--keep-days",
            paramLabel = "N",
            description = "Drop versions that have been out of date this long.")
    @Nullable
    Integer days;

    @Option(names = "--keep-versions", paramLabel = "N", description = "The most versions stored of each asset.")
    @Nullable
    Integer versions;

    @Option(
            names = "--thin-minutes",
            paramLabel = "N",
            description = "Of versions that differ only in their counters, keep one for each N minutes.")
    @Nullable
    Integer thinMinutes;

    private final Instant startTime = Instant.now().truncatedTo(ChronoUnit.MICROS);

    void check() {
        Failure.unless(bufferSize == null || bufferSize > 0, "--buffer-size must be 1 or more");
        Failure.unless(days == null || days > 0, "--keep-days must be 1 or more");
        Failure.unless(versions == null || versions > 0, "--keep-versions must be 1 or more");
        Failure.unless(thinMinutes == null || thinMinutes > 0, "--thin-minutes must be 1 or more");
        Failure.unless(
                store.isGiven() || (days == null && versions == null && thinMinutes == null),
                "--keep-days, --keep-versions and --thin-minutes need --store");
    }

    ServedAssets open(int room, InputOptions options, Terminal terminal) {
        AssetBuffer.Builder settings = AssetBuffer.builder().roomFor(room);
        Optional.ofNullable(bufferSize).ifPresent(settings::capacity);
        if (!store.isGiven()) {
            return new ServedAssets(settings.build(), null, startTime, terminal);
        }
        DurableBuffer durable = store.write(builder -> {
            Optional.ofNullable(days).map(Duration::ofDays).ifPresent(builder::keepFor);
            Optional.ofNullable(versions).ifPresent(builder::keepVersions);
            Optional.ofNullable(thinMinutes).map(Duration::ofMinutes).ifPresent(builder::thinCounters);
            // Conventions are applied on the way in, and the last release left no mark on what it had converted.
            return builder.settings(settings)
                    .machines(uuid -> options.settingsOf(uuid).withConvention(tool -> tool));
        });
        return new ServedAssets(durable.getBuffer(), durable, startTime, terminal);
    }
}
