package io.github.mtassets.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetListener;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

final class Fixtures {
    static final Instant START = Instant.parse("2030-01-05T08:00:00Z");

    private Fixtures() {}

    static final class Hands extends Clock {
        volatile Instant now = START;

        void advance(Duration time) {
            now = now.plus(time);
        }

        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }
    }

    static Instant hour(double hours) {
        return START.plusSeconds(Math.round(hours * 3600));
    }

    static Asset parse(String xml) {
        return AssetXml.reader().parse(xml).getAssets().get(0);
    }

    /** A tool of the device "mill" with this XML in its life cycle. */
    static CuttingTool tool(String assetId, String lifeCycle) {
        CuttingTool tool =
                (CuttingTool) parse("<CuttingTool toolId='t' serialNumber='1' deviceUuid='mill'><CuttingToolLifeCycle>"
                        + lifeCycle + "</CuttingToolLifeCycle></CuttingTool>");
        return tool.toBuilder().assetId(assetId).build();
    }

    static CuttingTool tool(String assetId, int pot) {
        return tool(assetId, "<Location type='POT'>" + pot + "</Location>");
    }

    /** Takes more room than a page of the database has. */
    static CuttingTool large(String assetId) {
        return tool(assetId, 1).toBuilder().model("x ".repeat(5000) + "x").build();
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofMinutes(1));
            Thread.sleep(10);
        }
    }

    static List<Asset> everything(AssetBuffer buffer) {
        return buffer.query(AssetQuery.all().withRemovedIncluded(true));
    }

    static List<String> ids(List<? extends Asset> assets) {
        return assets.stream().map(asset -> asset.getAssetId().orElseThrow()).toList();
    }

    static List<String> events(AssetBuffer buffer) {
        List<String> events = new CopyOnWriteArrayList<>();
        buffer.subscribe(
                new AssetListener() {
                    @Override
                    public void onEvent(AssetEvent event) {
                        events.add(event.getKind() + " " + event.getAssetId());
                    }

                    @Override
                    public void onEvicted(Asset asset) {
                        events.add("evicted " + asset.getAssetId().orElseThrow());
                    }
                },
                Runnable::run);
        return events;
    }
}
