package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.ids;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetHistoryTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Fixtures.Hands clock = new Fixtures.Hands();
    private AssetBuffer buffer;
    private AssetHistory history;

    private DurableBuffer open(DurableBuffer.Builder builder) {
        DurableBuffer store =
                database.open(builder.settings(AssetBuffer.builder().capacity(2).clock(clock)));
        buffer = store.getBuffer();
        history = store.getHistory();
        return store;
    }

    private void put(double hours, Asset asset) {
        clock.now = hour(hours);
        buffer.put(asset);
    }

    private static CuttingTool sized(String diameter) {
        return tool("A", "<Measurements><CuttingDiameterMax>" + diameter + "</CuttingDiameterMax></Measurements>");
    }

    private static List<Integer> pots(List<AssetVersion> versions) {
        return versions.stream()
                .map(version -> version.getAsset(CuttingTool.class)
                        .flatMap(CuttingTool::getPot)
                        .orElseThrow())
                .toList();
    }

    @Test
    void versionsCanBeNarrowed() {
        open(database.builder());
        IntStream.rangeClosed(1, 5).forEach(pot -> put(pot, tool("A", pot)));
        put(6, tool("A", 5));
        assertThat(history.getVersions("A"))
                .extracting(AssetVersion::getRecordedAt)
                .containsExactly(hour(1), hour(2), hour(3), hour(4), hour(5));
        assertThat(pots(history.between(hour(2), hour(4)).getVersions("A"))).containsExactly(2, 3, 4);
        assertThat(pots(history.between(hour(2).plusNanos(1), Instant.MAX).getVersions("A")))
                .containsExactly(3, 4, 5);
        assertThat(pots(history.newest(2).between(Instant.MIN, hour(4)).getVersions("A")))
                .containsExactly(3, 4);
        assertThat(history.getVersions(List.of("none", "A", "A"))).isEqualTo(Map.of("A", history.getVersions("A")));
    }

    @Test
    void aSeriesHasChangesAndGapsButNoPlaceholder() {
        open(database.builder());
        put(0, sized("0"));
        put(1, sized("12.00"));
        put(2, sized("12").toBuilder().model("m").build());
        put(3, sized("11.987654321012345678"));
        put(4, sized("NaN"));
        put(5, sized("11.9"));
        buffer.remove("A");
        assertThat(history.getSeries("A", CuttingTool::getDiameter))
                .extracting(
                        SeriesPoint::getTime,
                        point -> point.getValue().map(BigDecimal::toPlainString).orElse("gap"))
                .containsExactly(
                        tuple(hour(1), "12.00"),
                        tuple(hour(3), "11.987654321012345678"),
                        tuple(hour(4), "gap"),
                        tuple(hour(5), "11.9"),
                        tuple(hour(5), "gap"));
    }

    /** A version is NOMINAL:MEASURED, or a dash for a removal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | 8.5:8.5 8.5:8.49 50:50 50:49.9 | 50 49.9
            0  | 8.5:8.5 :0 50:50               | 50
            0  | :8.5 :50                       | 50
            0  | 12:12 - 12:11.9                | 11.9
            A  | 12:12 - 12:11.9                | 11.9
            0  | 12:12 12:11.9 -                | 12 11.9 gap
            0  | 12:12 12:120 12.001:11.9       | 12 120 11.9
            0  | :12 :11.5                      | 12 11.5
            77 | 12:12 - 12:11.9                | 12 gap 11.9
            77 | 12:12 10:10                    | 10
            """)
    void aSeriesStartsAfreshWithAnotherTool(String serialNumber, String versions, String series) {
        open(database.builder());
        for (String version : versions.split(" ", -1)) {
            clock.advance(Duration.ofHours(1));
            if (version.equals("-")) {
                buffer.remove("A");
                continue;
            }
            String[] sizes = version.split(":", -1);
            String nominal = sizes[0].isEmpty() ? "" : " nominal='" + sizes[0] + "'";
            String xml = "<Measurements><CuttingDiameterMax" + nominal + ">" + sizes[1]
                    + "</CuttingDiameterMax></Measurements>";
            buffer.put(tool("A", xml).toBuilder().serialNumber(serialNumber).build());
        }
        assertThat(history.getSeries("A", CuttingTool::getDiameter))
                .extracting(
                        point -> point.getValue().map(BigDecimal::toPlainString).orElse("gap"))
                .containsExactly(series.split(" ", -1));
    }

    @Test
    void aDevicesStateFollowsMovesAndRemovalsAndOutlivesEviction() {
        open(database.builder());
        put(1, tool("A", 1));
        put(2, tool("B", 2));
        put(3, tool("B", 9).toBuilder().deviceUuid("lathe").build());
        put(4, tool("C", 3));
        clock.now = hour(5);
        buffer.remove("C");
        assertThat(buffer.get("A")).isEmpty();
        assertThat(IntStream.rangeClosed(0, 5)
                        .mapToObj(time -> String.join(
                                "", ids(history.getState("mill", hour(time)).getAssets()))))
                .containsExactly("", "A", "BA", "A", "CA", "A");
        assertThat(history.getState("lathe", hour(3)).getAssets(CuttingTool.class))
                .extracting(CuttingTool::getPot)
                .containsExactly(Optional.of(9));
    }

    @Test
    void retentionByCountSaysWhatItCanNoLongerTell() {
        open(database.builder().keepVersions(2));
        put(0, tool("B", 9));
        IntStream.rangeClosed(1, 5).forEach(pot -> put(pot, tool("A", pot)));
        assertThat(pots(history.getVersions("A"))).containsExactly(4, 5);
        assertThat(ids(history.getState("mill", hour(3)).getAssets())).containsExactly("B");
        assertThat(history.getState("mill", hour(3)).getUnknownAssetIds()).containsExactly("A");
        assertThat(history.getState("mill", hour(0)).getUnknownAssetIds()).isEmpty();
        assertThat(history.getState("mill", hour(4)).getUnknownAssetIds()).isEmpty();
    }

    @Test
    void retentionByAgeKeepsWhatHeldThenAndAlwaysTheNewest() {
        DurableBuffer other = database.open(database.builder().name("other"));
        IntStream.rangeClosed(1, 3).forEach(pot -> other.getBuffer().put(tool("A", pot)));
        DurableBuffer store = open(database.builder().keepFor(Duration.ofMinutes(150)));
        IntStream.rangeClosed(1, 5).forEach(pot -> put(pot, tool("A", pot)));
        assertThat(pots(history.getVersions("A"))).containsExactly(2, 3, 4, 5);
        put(6, tool("B", 1));
        assertThat(pots(history.getVersions("A"))).containsExactly(3, 4, 5);
        clock.now = hour(9000);
        assertThat(store.prune()).isEqualTo(2);
        store.close();
        open(database.builder().keepFor(Duration.ofSeconds(Long.MAX_VALUE)));
        assertThat(ids(everything(buffer))).containsExactly("B", "A");
        assertThat(other.getHistory().getVersions("A")).hasSize(3);
    }

    @Test
    void aLongHistoryIsCutOnOpening() {
        DurableBuffer store = open(database.builder());
        put(0, tool("A", 1));
        store.close();
        database.execute("""
                INSERT INTO mtassets_version (buffer, asset_id, version, recorded_at, asset_type, removed, hash,
                  sort_key, latest_timestamp, asset_xml)
                WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5100)
                SELECT buffer, asset_id, -i, recorded_at, asset_type, removed, hash, sort_key, latest_timestamp, asset_xml
                FROM mtassets_version, n
                """);
        open(database.builder().keepVersions(2));
        assertThat(history.getVersions("A")).extracting(AssetVersion::getNumber).containsExactly(-1L, 1L);
    }

    @Test
    void plainColumnsHaveTheModelsAnswers() {
        open(database.builder());
        put(0, sized("1e400"));
        put(1, tool("A", """
                <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus>
                <ToolLife type='MINUTES' countDirection='DOWN' initial='200'>50.5</ToolLife>
                <ToolLife type='PART_COUNT' countDirection='UP' limit='0'>7</ToolLife>
                <ProgramToolNumber>07</ProgramToolNumber><Location type='POT' toolMagazine='left'>4</Location>
                <Measurements><FunctionalLength units='INCH'>4</FunctionalLength></Measurements>
                <CuttingItems count='1'><CuttingItem indices='1'><CutterStatus><Status>BROKEN</Status></CutterStatus>
                <Measurements><CuttingDiameter>11.982</CuttingDiameter></Measurements></CuttingItem></CuttingItems>
                """));
        assertThat(database.query("""
                SELECT asset_id, device_uuid, tool_number, readiness, statuses, item_statuses, place_type, place, holder,
                  diameter_mm, length_mm, minutes_left, parts_left, life_fraction_used
                FROM mtassets_current
                WHERE buffer = 'default' AND NOT removed AND diameter_mm < 100 AND recorded_at = '2030-01-05T09:00:00.000000Z'
                """))
                .map(row -> row.replaceAll("\\.0\\b", ""))
                .containsExactly("A|mill|07|UNUSABLE|USED AVAILABLE|BROKEN|POT|4|left|11.982|null|0|null|1");
    }
}
