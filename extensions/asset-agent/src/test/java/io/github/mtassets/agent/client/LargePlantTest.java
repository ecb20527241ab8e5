package io.github.mtassets.agent.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fifty machines that all have the tools T1 to T200. The plant and every agent share one heap of 512 MB. */
@Tag("slow")
class LargePlantTest {
    private static final int MACHINES = 50;
    private static final int TOOLS = 200;

    @Test
    void endsEqualToItsMachinesAfterRestartsAndOutages(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("jdk.module.path", "")
                                + File.pathSeparator
                                + System.getProperty("java.class.path"),
                        LargePlantTest.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            jvm.waitFor(4, TimeUnit.MINUTES);
        } finally {
            jvm.destroyForcibly();
        }
        assertThat(Files.readString(output)).contains("50 machines and 10000 tools are equal");
    }

    /** One machine and its agent. Every tenth has our own server; the others have a list and no events. */
    private static final class Agent {
        final String uuid;
        final boolean ours;
        final Map<String, Asset> tools = new LinkedHashMap<>();
        final AssetBuffer buffer = AssetBuffer.create();
        volatile byte[] list;
        int starts;
        int port;
        Runnable stop;

        Agent(int number) throws IOException {
            uuid = "machine-" + number;
            ours = number % 10 == 0;
            IntStream.rangeClosed(1, TOOLS).forEach(tool -> put(tool(tool, number)));
            start();
        }

        void start() throws IOException {
            starts++;
            publish();
            if (ours) {
                AssetServer server = AssetServer.builder(
                                AssetHandler.builder(buffer).instanceId(starts).build())
                        .port(port)
                        .start();
                port = server.getPort();
                stop = server::close;
                return;
            }
            HttpServer server = HttpServer.create(new InetSocketAddress(Arguments.loopback(), port), 0);
            server.createContext("/assets", exchange -> {
                byte[] body = list;
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
                exchange.close();
            });
            server.start();
            port = server.getAddress().getPort();
            stop = () -> server.stop(0);
        }

        void put(CuttingTool tool) {
            tools.put(tool.getAssetId().orElseThrow(), tool);
        }

        void publish() {
            if (ours) {
                buffer.replaceAll(AssetQuery.all(), tools.values());
            } else {
                list = AssetXml.writer()
                        .format(AssetDocument.builder()
                                .header(Header.builder().instanceId(starts).build())
                                .assets(List.copyOf(tools.values()))
                                .build())
                        .getText()
                        .getBytes(UTF_8);
            }
        }

        CuttingTool tool(int number, int minutes) {
            return CuttingTool.builder()
                    .assetId("T" + number)
                    .deviceUuid(uuid)
                    .toolId("EM" + number)
                    .editLifeCycle(life -> life.status(Status.AVAILABLE)
                            .programToolNumber("" + number)
                            .location(Location.pot(number))
                            .addMeasurement(
                                    Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, BigDecimal.valueOf(80 + number)))
                            .addLife(Life.builder()
                                    .type(LifeType.MINUTES)
                                    .countDirection(CountDirection.UP)
                                    .value(minutes)
                                    .limit(1000)
                                    .build()))
                    .build();
        }

        /** Wears some tools, and exchanges one for another. */
        void work(Random random, int round) {
            for (int i = 0; i < 5; i++) {
                put(tool(10 + random.nextInt(TOOLS - 10), random.nextInt(900)));
            }
            tools.remove("T" + (2 + round));
            put(tool(TOOLS + 1 + round, 0));
            publish();
        }
    }

    public static void main(String[] arguments) throws Exception {
        try {
            follow();
        } catch (Throwable e) {
            System.out.println(e);
        }
        System.exit(0);
    }

    private static void follow() throws Exception {
        Random random = new Random(7);
        List<Agent> agents = new ArrayList<>();
        Plant.Builder builder = Plant.builder();
        for (int i = 0; i < MACHINES; i++) {
            agents.add(new Agent(i));
            builder.follow(URI.create("http://127.0.0.1:" + agents.get(i).port));
        }
        try (Plant plant = builder.start()) {
            awaitEqual(plant, agents);
            for (int round = 0; round < 2; round++) {
                List<Agent> down = agents.subList(round * 10 + 5, round * 10 + 20);
                down.forEach(agent -> agent.stop.run());
                for (Agent agent : agents) {
                    agent.work(random, round);
                }
                Fixtures.await(() -> down.stream()
                        .noneMatch(agent -> plant.getContacts().get(agent.uuid).isLive()));
                assertThat(plant.getShop().rank(List.of(ToolNeed.of(1))).stream()
                                .filter(JobCheck::isOk)
                                .map(job -> job.getMachine().getDeviceUuid()))
                        .doesNotContainAnyElementsOf(
                                down.stream().map(agent -> agent.uuid).toList());
                for (Agent agent : down) {
                    agent.start();
                }
                awaitEqual(plant, agents);
            }
            Shop shop = plant.getShop();
            System.out.println(shop.getMachines().size() + " machines and "
                    + shop.getTools().size() + " tools are equal");
        }
    }

    private static void awaitEqual(Plant plant, List<Agent> agents) throws InterruptedException {
        for (Agent agent : agents) {
            Map<String, Object> expected = lifeCycles(agent.tools.values(), "@" + agent.uuid);
            Fixtures.await(() -> plant.getContacts()
                            .getOrDefault(agent.uuid, Contact.unreachable(null))
                            .isLive()
                    && lifeCycles(plant.getBuffer().query(AssetQuery.all().withDeviceUuid(agent.uuid)), "")
                            .equals(expected));
        }
    }

    private static Map<String, Object> lifeCycles(Collection<Asset> tools, String suffix) {
        return tools.stream()
                .collect(Collectors.toMap(
                        asset -> asset.getAssetId().orElseThrow() + suffix,
                        asset -> ((CuttingTool) asset).getLifeCycle()));
    }
}
