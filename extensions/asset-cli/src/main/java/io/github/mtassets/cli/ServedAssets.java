package io.github.mtassets.cli;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The buffer of serve, in memory or in a store, and the way of the inputs into it. */
final class ServedAssets implements AutoCloseable {
    private static final int NAMED = 3;

    private final AssetBuffer buffer;
    private final @Nullable DurableBuffer durable;
    private final Instant startTime;
    private final Terminal terminal;
    private final boolean hadData;
    private final Set<String> offered = new HashSet<>();

    /** Closing folds SQLite's log into the file, which can then be copied by itself. */
    private final @Nullable Thread closer;

    ServedAssets(AssetBuffer buffer, @Nullable DurableBuffer durable, Instant startTime, Terminal terminal) {
        this.buffer = buffer;
        this.durable = durable;
        this.startTime = startTime;
        this.terminal = terminal;
        this.hadData = durable != null && durable.hasHistory();
        this.closer = durable == null ? null : new Thread(durable::close);
        if (closer != null) {
            Runtime.getRuntime().addShutdownHook(closer);
        }
    }

    AssetBuffer buffer() {
        return buffer;
    }

    /** Empty without a store. */
    Optional<AssetHistory> history() {
        return Optional.ofNullable(durable).map(DurableBuffer::getHistory);
    }

    /** A document lists its newest asset first, so it is stored from its end, and served in its own order. */
    void load(String name, List<Asset> assets) {
        List<String> outdated = new ArrayList<>();
        int room = buffer.getCapacity().orElse(Integer.MAX_VALUE)
                - buffer.query(AssetQuery.all().withRemovedIncluded(true)).size();
        for (int i = assets.size() - 1; i >= 0; i--) {
            Asset asset = assets.get(i);
            String assetId = asset.getAssetId().orElse("");
            try {
                boolean absent = buffer.get(assetId).isEmpty();
                if (durable == null || !hadData) {
                    buffer.put(asset);
                } else if (!durable.putIfNewer(withoutTimeOfReading(asset, name))) {
                    if (absent && room > 0) {
                        // It was pushed out of a smaller buffer, and the store knows it better than the input does.
                        durable.getHistory()
                                .newest(1)
                                .getVersions(assetId)
                                .forEach(last -> buffer.put(last.getAsset()));
                    }
                    if (differs(asset, assetId)) {
                        outdated.add(0, assetId);
                    }
                }
                room -= absent ? 1 : 0;
                offered.add(assetId);
            } catch (AssetRefusedException refused) {
                terminal.complain(name + ": Asset " + (i + 1) + " is not served: " + refused.getMessage());
            }
        }
        if (!outdated.isEmpty()) {
            terminal.complain(
                    name + ": The store keeps its own version of " + FindingText.count(outdated.size(), "asset")
                            + ", as the input's timestamp is not later: "
                            + outdated.stream().limit(NAMED).map(Text::quote).collect(Collectors.joining(", "))
                            + (outdated.size() > NAMED ? ", ..." : ""));
        }
    }

    /** Readers date by the clock what a log or a pipe leaves undated, which does not make it new. An agent's time does. */
    private Asset withoutTimeOfReading(Asset asset, String input) {
        Instant from = input.equals("-") ? startTime.truncatedTo(ChronoUnit.SECONDS) : startTime;
        boolean justDated = asset.getTimestamp()
                .filter(time -> !time.isBefore(from) && !time.isAfter(Instant.now()))
                .isPresent();
        return justDated && !input.contains("://")
                ? asset.toBuilder().timestamp(null).build()
                : asset;
    }

    private boolean differs(Asset given, String assetId) {
        return buffer.get(assetId)
                .filter(stored -> !content(stored).equals(content(given)))
                .isPresent();
    }

    private static Asset content(Asset asset) {
        return asset.toBuilder().timestamp(null).hash(null).build();
    }

    void mentionLeftOut() {
        long served = offered.stream()
                .filter(assetId -> buffer.get(assetId).isPresent())
                .count();
        if (served < offered.size()) {
            terminal.complain("Only " + served + " of " + offered.size() + " assets are served; raise --buffer-size");
        }
    }

    @Override
    public void close() {
        if (durable != null && closer != null) {
            durable.close();
            try {
                Runtime.getRuntime().removeShutdownHook(closer);
            } catch (IllegalStateException shuttingDown) {
                // The hook runs, and finds nothing left to do.
            }
        }
    }
}
