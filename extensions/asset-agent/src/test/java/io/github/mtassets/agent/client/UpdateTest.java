package io.github.mtassets.agent.client;

import static io.github.mtassets.agent.Fixtures.everything;
import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.client.AssetClientException.Reason;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class UpdateTest {
    private final AssetBuffer buffer = AssetBuffer.create();
    private AssetServer server;

    private AssetClient start(Profile profile) throws IOException {
        server = AssetServer.builder(AssetHandler.builder(buffer)
                        .profile(profile)
                        .allowWrites(true)
                        .build())
                .port(0)
                .start();
        return AssetClient.of(server.getUri());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"T1", "a/b; ü"})
    void aPresetterDoesNotReviveAToolThatExpiredMeanwhile(String id) throws IOException {
        AssetClient client = start(Profile.FAITHFUL);
        buffer.put(tool(id));
        AtomicInteger calls = new AtomicInteger();
        Optional<CuttingTool> stored = client.update(id, CuttingTool.class, tool -> {
            if (calls.incrementAndGet() == 1) {
                buffer.put(tool.toBuilder()
                        .editLifeCycle(life -> life.status(Status.EXPIRED))
                        .build());
            }
            return tool.toBuilder().toolId("measured").build();
        });
        assertThat(calls).hasValue(2);
        assertThat(stored).isEqualTo(buffer.get(id, CuttingTool.class));
        assertThat(stored.orElseThrow().hasStatus(Status.EXPIRED)).isTrue();
        assertThat(stored.orElseThrow().getToolId()).contains("measured");

        assertThat(client.remove(id)).isTrue();
        assertThat(buffer.getCount()).isZero();
    }

    @Test
    void rivalsLoseNoUpdate() throws Exception {
        AssetClient client = start(Profile.FAITHFUL);
        buffer.put(gauge("G1", "mill-1", "0"));
        Callable<Optional<GenericAsset>> increment = () -> client.update(
                "G1",
                GenericAsset.class,
                old -> old.toBuilder()
                        .text(Integer.toString(Integer.parseInt(old.getText()) + 1))
                        .build());
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<?> done : threads.invokeAll(Collections.nCopies(40, increment))) {
                done.get();
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(buffer.get("G1", GenericAsset.class).orElseThrow().getText()).isEqualTo("40");
    }

    @Test
    void givesUpOnAnAssetThatNeverRests() throws IOException {
        AssetClient client = start(Profile.FAITHFUL);
        buffer.put(tool("T1"));
        AtomicInteger calls = new AtomicInteger();
        AssetClientException failure = catchThrowableOfType(
                AssetClientException.class,
                () -> client.update("T1", asset -> {
                    buffer.put(tool("T1", "mill-1", calls.incrementAndGet()));
                    return gauge("T1", "mill-1", "never stored");
                }));
        assertThat(failure.getReason()).isEqualTo(Reason.CONFLICT);
        assertThat(calls).hasValue(50);
        assertThat(buffer.getCount("Gauge")).isZero();
    }

    @Test
    void doesNothingWithoutSuchAnAsset() throws IOException {
        AssetClient client = start(Profile.FAITHFUL);
        buffer.put(tool("T1"));
        List<Asset> before = everything(buffer);
        assertThat(client.update("T2", asset -> tool("T2"))).isEmpty();
        assertThat(client.update("T1", GenericAsset.class, asset -> gauge("T1", "mill-1", "no")))
                .isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> client.update("T1", asset -> tool("T2")));
        assertThat(everything(buffer)).isEqualTo(before);
    }

    @Test
    void doesNotWriteBackWhatAProfileHasPruned() throws IOException {
        AssetClient client = start(Profile.SCHEMA);
        buffer.put(tool("T1"));
        assertThat(catchThrowableOfType(
                                AssetClientException.class,
                                () -> client.update("T1", asset -> tool("T1", "mill-1", 79)))
                        .getReason())
                .isEqualTo(Reason.UNSUPPORTED);
    }
}
