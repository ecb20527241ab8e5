package io.github.mtassets.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

final class Fixtures {
    /** Only a failing test waits so long. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    static final class Heard implements MqttListener {
        final List<String> errors = new CopyOnWriteArrayList<>();
        final List<String> findings = new CopyOnWriteArrayList<>();

        @Override
        public void onError(IOException failure) {
            errors.add(failure.getMessage());
        }

        @Override
        public void onFinding(String topic, Finding finding) {
            findings.add(topic + " " + finding);
        }
    }

    private Fixtures() {}

    static CuttingTool tool(String assetId, String device) {
        return CuttingTool.builder()
                .assetId(assetId)
                .toolId("T")
                .serialNumber("1")
                .deviceUuid(device)
                .build();
    }

    static Set<Asset> live(AssetBuffer buffer) {
        return Set.copyOf(buffer.query(AssetQuery.all()));
    }

    static void await(BooleanSupplier condition) {
        eventually(() -> assertThat(condition.getAsBoolean()).isTrue());
    }

    static void eventually(Runnable assertion) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                assertion.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - end > 0) {
                    throw notYet;
                }
                LockSupport.parkNanos(10_000_000);
            }
        }
    }
}
