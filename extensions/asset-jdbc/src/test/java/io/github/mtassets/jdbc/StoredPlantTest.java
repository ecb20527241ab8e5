package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.await;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.client.Plant;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class StoredPlantTest {
    private static final int MACHINES = 50;

    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Semaphore free = new Semaphore(10);
    private final List<AssetBuffer> machines = new ArrayList<>();
    private final List<AssetServer> agents = new ArrayList<>();

    @AfterEach
    void stopAgents() {
        agents.parallelStream().forEach(AssetServer::close);
    }

    /** Refuses an eleventh connection. */
    private DataSource pool() {
        return TestDatabase.proxy(DataSource.class, (self, method, arguments) -> {
            if (!free.tryAcquire()) {
                throw new SQLException("The pool is exhausted");
            }
            Connection connection = database.source().getConnection();
            return TestDatabase.proxy(Connection.class, (proxy, call, values) -> {
                if (call.getName().equals("close") && !connection.isClosed()) {
                    free.release();
                }
                return TestDatabase.call(connection, call, values);
            });
        });
    }

    private static Asset ready(int machine, String assetId, int pot) {
        return tool(
                        assetId,
                        "<CutterStatus><Status>AVAILABLE</Status></CutterStatus><Location type='POT'>" + pot
                                + "</Location>")
                .toBuilder()
                .deviceUuid("m" + machine)
                .build();
    }

    private Plant follow(DurableBuffer store) {
        Plant.Builder plant = Plant.builder().buffer(store.getBuffer()).silenceLimit(Duration.ofMinutes(1));
        agents.forEach(
                agent -> plant.follow(agent.getUri(), MachineSettings.standard().withMagazineSize(20)));
        return plant.start();
    }

    private void awaitLive(int count) throws InterruptedException {
        await(() -> database.query("SELECT 1 FROM mtassets_machine WHERE contact = 'LIVE'")
                        .size()
                == count);
    }

    @Test
    void fiftyMachinesShareOneConnectionAndTheStoreMakesGoodWhatItMissed() throws IOException, InterruptedException {
        for (int i = 0; i < MACHINES; i++) {
            AssetBuffer machine = AssetBuffer.create();
            machine.put(ready(i, "T1", 1));
            machine.put(ready(i, "T2", 2));
            machines.add(machine);
            agents.add(AssetServer.builder(AssetHandler.builder(machine).build())
                    .port(0)
                    .start());
        }
        try (DurableBuffer store = DurableBuffer.open(pool());
                Plant plant = follow(store)) {
            assertThat(plant.awaitFirstLists()).isTrue();
            assertThat(free.availablePermits()).isEqualTo(9);
        }
        machines.get(1).evict("T1");
        machines.get(2).put(ready(2, "T1", 99));
        agents.get(3).close();

        try (DurableBuffer store = DurableBuffer.open(pool());
                Plant plant = follow(store)) {
            plant.awaitFirstLists();
            awaitLive(MACHINES - 1);

            assertThat(
                            database.query(
                                    "SELECT asset_id, reason_codes FROM mtassets_current WHERE readiness <> 'READY' AND NOT removed"))
                    .containsExactlyInAnyOrder(
                            "T1@m2|place.invalid", "T1@m3|machine.unreachable", "T2@m3|machine.unreachable");
            assertThat(database.query("SELECT asset_id FROM mtassets_current WHERE removed"))
                    .containsExactly("T1@m1");
            assertThat(database.query("SELECT 1 FROM mtassets_version")).hasSize(2 * MACHINES + 2);
            assertThat(database.query("SELECT 1 FROM mtassets_machine WHERE last_contact_at IS NOT NULL"))
                    .hasSize(MACHINES);
            assertThat(store.getHistory().getSeries("T1@m2", CuttingTool::getPot))
                    .hasSize(2);
        }
    }
}
