package io.github.mtassets.cli.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One served page, compressed with gzip. It is written again only when what it shows has changed. Thread-safe. */
final class Edition {
    /** A due time moves on while its tool rests. And a store that is down may take long to say so, so it is left alone. */
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Page page;

    private final @Nullable AssetHistory history;

    private final Map<CuttingTool, Past> pasts = new HashMap<>();
    private long estimatedAt = System.nanoTime();
    private boolean unreadable;
    private @Nullable Content shown;
    private byte[] html = {};

    record Content(List<Asset> assets, Map<String, Contact> contacts, Service service) {}

    Edition(Page page, @Nullable AssetHistory history) {
        this.page = page;
        this.history = history;
    }

    synchronized byte[] of(Content now) {
        boolean paused = history != null && System.nanoTime() - estimatedAt > PAUSE.toNanos();
        if (paused || !now.equals(shown)) {
            AssetDocument document =
                    AssetDocument.builder().assets(now.assets()).build();
            estimatedAt = paused ? System.nanoTime() : estimatedAt;
            if (history != null && now.service().trouble().isEmpty() && (paused || !unreadable)) {
                readPasts(history, document.getAssets(CuttingTool.class), paused);
            }
            html = write(new Source("", ReadResult.of(document, List.of())), now);
            shown = now;
        }
        return html;
    }

    /** A tool that is as it was has no new version, so the store is asked only about the others. */
    private void readPasts(AssetHistory store, List<CuttingTool> tools, boolean withDueTimes) {
        pasts.keySet().retainAll(new HashSet<>(tools));
        try {
            if (withDueTimes) {
                Past.estimate(
                        store,
                        tools.stream()
                                .filter(tool -> past(tool).due().isPresent())
                                .toList(),
                        pasts);
            }
            pasts.putAll(Past.read(
                    store,
                    tools.stream().filter(tool -> !pasts.containsKey(tool)).toList()));
            unreadable = false;
        } catch (AssetStorageException down) {
            unreadable = true;
            estimatedAt = System.nanoTime();
        }
    }

    private Past past(CuttingTool tool) {
        return pasts.getOrDefault(tool, history == null ? Past.NO_STORE : Past.UNREADABLE);
    }

    private byte[] write(Source source, Content content) {
        ShownShop shop = new ShownShop(
                List.of(source),
                page.validator(),
                page.settings().get().contacts(content.contacts()),
                this::past,
                content.service().part() == Service.Part.OVERVIEW);
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (PrintWriter out = new PrintWriter(new GZIPOutputStream(gzipped), false, UTF_8)) {
            page.write(shop, content.service(), out::write);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return gzipped.toByteArray();
    }
}
