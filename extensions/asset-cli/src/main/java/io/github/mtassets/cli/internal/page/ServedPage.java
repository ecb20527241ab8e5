package io.github.mtassets.cli.internal.page;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The page of a buffer, which is written again only when the buffer has changed. Thread-safe. */
public final class ServedPage implements Supplier<String> {
    /** A store that is down may take long to say so, and the page has to answer meanwhile. */
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(30);

    private final Page page;
    private final AssetBuffer buffer;
    private final @Nullable AssetHistory history;
    private final Map<CuttingTool, Drift> drifts = new HashMap<>();
    private List<Asset> shown = List.of();
    private @Nullable String edition;
    private @Nullable Long failedAt;

    public ServedPage(Page page, AssetBuffer buffer, @Nullable AssetHistory history) {
        this.page = page;
        this.buffer = buffer;
        this.history = history;
    }

    @Override
    public synchronized String get() {
        List<Asset> assets = buffer.query(AssetQuery.all().withRemovedIncluded(true));
        boolean retry = failedAt != null && System.nanoTime() - failedAt > PAUSE_AFTER_FAILURE.toNanos();
        if (edition == null || retry || !assets.equals(shown)) {
            AssetDocument document = AssetDocument.builder().assets(assets).build();
            if (history != null && (failedAt == null || retry)) {
                readDrifts(history, document.getAssets(CuttingTool.class));
            }
            Drift otherwise = history == null ? Drift.NO_STORE : Drift.UNREADABLE;
            Source source = new Source("", ReadResult.of(document, List.of()));
            edition = page.write(List.of(source), tool -> drifts.getOrDefault(tool, otherwise), true);
            shown = assets;
        }
        return edition;
    }

    /** The page's Content-Security-Policy. */
    public static String policy() {
        return Page.policy(true);
    }

    /** A tool that is as it was has no new version, so the store is asked only about the others. */
    private void readDrifts(AssetHistory store, List<CuttingTool> tools) {
        drifts.keySet().retainAll(new HashSet<>(tools));
        try {
            drifts.putAll(StoredDrifts.read(
                    store,
                    tools.stream().filter(tool -> !drifts.containsKey(tool)).toList()));
            failedAt = null;
        } catch (AssetStorageException down) {
            failedAt = System.nanoTime();
        }
    }
}
