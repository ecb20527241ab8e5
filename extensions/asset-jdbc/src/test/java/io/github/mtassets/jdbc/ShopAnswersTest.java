package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Reason;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** The columns and the history say what a shop of the whole buffer says. */
class ShopAnswersTest {
    private static final String REFERENCE = "<CuttingToolArchetypeReference>EM10</CuttingToolArchetypeReference>";

    private final Fixtures.Hands clock = new Fixtures.Hands();

    private static Asset tool(String assetId, String device, String reference, int minutes, String more) {
        return parse("""
                <CuttingTool assetId='%s' toolId='t' serialNumber='1' deviceUuid='%s'>%s<CuttingToolLifeCycle>
                <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus>
                <ToolLife type='MINUTES' countDirection='UP' initial='0'>%s</ToolLife>%s
                </CuttingToolLifeCycle></CuttingTool>
                """.formatted(assetId, device, reference, minutes, more));
    }

    private static Asset archetype(int limit) {
        return parse("""
                <CuttingToolArchetype assetId='EM10' toolId='t'><CuttingToolLifeCycle>
                <ToolLife type='MINUTES' countDirection='UP' initial='0' limit='%s'/>
                </CuttingToolLifeCycle></CuttingToolArchetype>
                """.formatted(limit));
    }

    private static String oneOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Asset anyTool(Random random, String assetId) {
        String place = "<Location type='%s' negativeOverlap='%s' positiveOverlap='%s'>%s</Location>"
                .formatted(
                        oneOf(random, "POT", "POT", "POT", "POT", "STATION", "SPINDLE", "CRIB"),
                        oneOf(random, "0", "0", "0", "0", "0", "1", "x"),
                        oneOf(random, "0", "0", "0", "0", "0", "2"),
                        oneOf(random, "1", "1", "1", "2", "4", "7", "8", "9"));
        String length = "<Measurements><FunctionalLength>100</FunctionalLength></Measurements>";
        return tool(
                assetId,
                oneOf(random, "mill", "mill", "mill", "lathe"),
                oneOf(random, "", REFERENCE),
                random.nextInt(100),
                place + oneOf(random, "", "", "", length));
    }

    private static String codes(Readiness readiness) {
        String codes = readiness.getCodedReasons().stream()
                .map(Reason::getCode)
                .distinct()
                .collect(Collectors.joining(" "));
        return readiness.getState() + "|" + (codes.isEmpty() ? null : codes);
    }

    private static List<String> rows(TestDatabase database) {
        return database.query("SELECT asset_id, readiness, reason_codes, CAST(minutes_left AS INTEGER)"
                + " FROM mtassets_current WHERE asset_type = 'CuttingTool'");
    }

    @Tag("slow")
    @Property(tries = 6, seed = "21", shrinking = ShrinkingMode.OFF)
    void afterEveryChange(@ForAll Random random, @ForAll boolean ring) throws IOException {
        MachineSettings machine = ring ? MachineSettings.standard().withMagazineSize(8) : MachineSettings.standard();
        try (TestDatabase database = new TestDatabase()) {
            DurableBuffer store = database.open(database.builder()
                    .settings(AssetBuffer.builder().capacity(8).clock(clock))
                    .machines(device -> machine));
            AssetBuffer buffer = store.getBuffer();
            for (int step = 0; step < 60; step++) {
                clock.advance(Duration.ofMinutes(1));
                String assetId = "T" + random.nextInt(10);
                switch (random.nextInt(10)) {
                    case 0 -> buffer.put(archetype(30 + random.nextInt(60)));
                    case 1 -> buffer.remove(oneOf(random, assetId, assetId, "EM10"));
                    case 2 -> buffer.evict(oneOf(random, assetId, "EM10"));
                    default -> buffer.put(anyTool(random, assetId));
                }
                List<ShopTool> tools = Shop.builder()
                        .settings(machine)
                        .add(everything(buffer))
                        .build()
                        .getTools();
                assertThat(rows(database))
                        .containsExactlyInAnyOrderElementsOf(tools.stream()
                                .map(tool -> tool.getAssetId().orElseThrow() + "|" + codes(tool.getReadiness()) + "|"
                                        + tool.getTool()
                                                .getRemainingLife(LifeType.MINUTES)
                                                .orElse(null))
                                .toList());
                for (ShopTool tool : step % 6 == 0 ? tools : List.<ShopTool>of()) {
                    AssetVersion newest = store.getHistory()
                            .newest(1)
                            .getVersions(tool.getAssetId().orElseThrow())
                            .get(0);
                    assertThat(newest.getTool()).contains(tool.getTool());
                    assertThat(newest.getReadiness().map(ShopAnswersTest::codes))
                            .contains(codes(tool.getReadiness()));
                }
            }
        }
    }

    @Test
    void anArchetypeThatComesOrChangesLaterBearsOnTheWholeHistory() throws IOException {
        try (TestDatabase database = new TestDatabase()) {
            DurableBuffer store = database.open(
                    database.builder().settings(AssetBuffer.builder().clock(clock)));
            AssetHistory history = store.getHistory();
            List<Asset> hourly = List.of(
                    tool("T", "mill", REFERENCE, 0, ""),
                    tool("T", "mill", REFERENCE, 10, ""),
                    tool("T", "mill", REFERENCE, 20, ""),
                    archetype(60),
                    archetype(15));
            for (int i = 0; i < hourly.size(); i++) {
                clock.now = hour(i);
                store.getBuffer().put(hourly.get(i));
            }
            assertThat(rows(database))
                    .singleElement()
                    .asString()
                    .startsWith("T|UNUSABLE|")
                    .endsWith("|0");
            assertThat(history.getSeries("T", tool -> tool.getRemainingLife(LifeType.MINUTES)))
                    .extracting(point -> point.getValue().orElseThrow().intValue() + " at " + point.getTime())
                    .containsExactly("60 at " + hour(0), "50 at " + hour(1), "40 at " + hour(2), "0 at " + hour(4));
            assertThat(history.getVersions("T"))
                    .extracting(version ->
                            version.getReadiness().orElseThrow().getState().name())
                    .containsExactly("READY", "READY", "UNUSABLE");
            assertThat(IntStream.of(2, 3, 4)
                            .mapToObj(
                                    time -> history.getState("mill", hour(time)).getShop()))
                    .extracting(shop ->
                            shop.getTools().get(0).getReadiness().getState().name())
                    .containsExactly("UNKNOWN", "READY", "UNUSABLE");
            assertThat(history.estimateLife("T").map(LifeEstimate::hasRunOut)).contains(true);
            clock.now = hour(3);
            assertThat(history.between(hour(0), hour(3)).estimateLife("T").map(LifeEstimate::getLimitTime))
                    .contains(hour(6));
        }
    }

    @Test
    void aChangeThatFailsLeavesNoNeighbourBehind() throws IOException {
        try (TestDatabase database = new TestDatabase()) {
            AssetBuffer buffer = database.open().getBuffer();
            String pot = "<Location type='POT'>1</Location>";
            buffer.put(tool("A", "mill", "", 1, pot));
            database.fillDisk();
            assertThatThrownBy(() -> buffer.put(Fixtures.large("B"))).isInstanceOf(AssetStorageException.class);
            database.freeDisk();
            buffer.put(tool("A", "mill", "", 2, pot));
            assertThat(rows(database)).containsExactly("A|READY|null|null");
        }
    }

    @Test
    void aPutJudgesNoMoreToolsInALargeBufferThanInASmallOne() throws IOException {
        try (TestDatabase database = new TestDatabase()) {
            AtomicInteger asked = new AtomicInteger();
            AssetBuffer buffer = database.open(database.builder().machines(device -> {
                        asked.incrementAndGet();
                        return MachineSettings.standard();
                    }))
                    .getBuffer();
            List<Integer> work = IntStream.range(0, 100)
                    .mapToObj(i -> {
                        asked.set(0);
                        buffer.put(tool(
                                "T" + i,
                                "mill",
                                REFERENCE,
                                1,
                                "<Location type='POT'>" + (i % 2 == 0 ? 1 : i) + "</Location>"));
                        return asked.get();
                    })
                    .toList();
            assertThat(work.subList(98, 100)).isEqualTo(work.subList(8, 10));
        }
    }
}
