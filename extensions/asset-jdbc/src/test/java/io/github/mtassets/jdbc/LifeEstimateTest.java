package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.START;
import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeEstimateTest {
    private static final String RISING = "type='MINUTES' countDirection='UP' warning='80' limit='100'";

    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Fixtures.Hands clock = new Fixtures.Hands();
    private final DurableBuffer store =
            database.open(database.builder().settings(AssetBuffer.builder().clock(clock)));

    private void record(double hours, CuttingTool tool) {
        clock.now = hour(hours);
        store.getBuffer().put(tool);
    }

    private void record(double hours, String lifeCycle) {
        record(hours, tool("T", lifeCycle));
    }

    private static String life(String attributes, Object value) {
        return "<ToolLife " + attributes + ">" + value + "</ToolLife>";
    }

    /** Readings are HOUR:VALUE. */
    private void recordAll(String attributes, String readings) {
        for (String reading : readings.split(" ", -1)) {
            String[] parts = reading.split(":", -1);
            record(Double.parseDouble(parts[0]), life(attributes, parts[1]));
        }
    }

    private void assertDue(Double warning, Double limit) {
        Optional<LifeEstimate> estimate = store.getHistory().estimateLife("T");
        assertThat(estimate.map(LifeEstimate::getLimitTime))
                .isEqualTo(Optional.ofNullable(limit).map(Fixtures::hour));
        assertThat(estimate.flatMap(LifeEstimate::getWarningTime))
                .isEqualTo(Optional.ofNullable(warning).map(Fixtures::hour));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type='MINUTES' countDirection='UP' warning='80' limit='100'      | 0:0 1:10 2:20          | 8 | 10
            type='MINUTES' countDirection='UP' warning='0' limit='100'       | 0:0 1:10 2:20          |   | 10
            type='PART_COUNT' countDirection='DOWN' warning='20' initial='100' | 0:100 1:90 2:80      | 8 | 10
            type='PART_COUNT' countDirection='DOWN' limit='40'               | 0:100 1:90 2:80        |   | 6
            type='WEAR' countDirection='UP' warning='0.2' limit='0.3'        | 0:0 1:-0.05 2:-0.1     | 4 | 6
            type='MINUTES' countDirection='UP' limit='0'                     | 0:0 1:10 2:20          |   |
            type='MINUTES' countDirection='UP' initial='100' limit='0'       | 0:0 1:10 2:20          |   |
            type='MINUTES' countDirection='UP' limit='100' units='SECOND'    | 0:0 1:10 2:20          |   |
            type='MINUTES' limit='100'                                       | 0:0 1:10 2:20          |   |
            type='WEAR' countDirection='UP' limit='1e300'                    | 0:0 1:1 2:2            |   |
            """)
    void followsWhatTheLifeMeans(String attributes, String readings, Double warning, Double limit) {
        recordAll(attributes, readings);
        assertDue(warning, limit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            too few readings         | 0:0 1:10                         |     |
            a burst                  | 0:0 0.001:10 0.002:20 5:30       |     |
            at its warning           | 0:70 1:80 2:90                   | 2   | 3
            spent                    | 0:70 1:100                       | 1   | 1
            just reset               | 0:70 1:80 2:90 3:0 4:5           |     |
            used since the reset     | 0:70 1:80 2:90 3:0 4:5 5:10      | 19  | 23
            one bad reading          | 0:0 1:10 1.5:NaN 2:20            | 8   | 10
            a bad last reading       | 0:0 1:10 2:20 3:NaN              |     |
            faster of late           | 0:0 100:1 200:10 201:20 202:30   | 207 | 209
            seldom used              | 0:0 100:10 200:20                | 800 | 1000
            a weekend, then use      | 6:0 7:10 8:20 73:30              | 78  | 80
            a weekend, then a shift  | 6:0 7:10 8:20 72:30 73:40        | 77  | 79
            a night and a lunch      | 0:0 1:10 17:20 18:30 20:40 21:50 | 24  | 26
            a gap in the record      | 0:0 1:2 2:4 6:30                 | 16  | 20
            tools that take turns    | 0:0 0.05:1 0.25:2 0.3:3 0.5:4    | 10  | 12.5
            the clock stepped back   | 50:0 51:10 52:20 1:25 2:30       |     |
            used since the step      | 50:0 51:10 1:20 2:25 3:30        | 13  | 17
            """)
    void restsOnRecentUse(String name, String readings, Double warning, Double limit) {
        recordAll(RISING, readings);
        assertDue(warning, limit);
    }

    @Test
    void aWeekendWithoutUseDoesNotPutItOff() {
        String limit = "type='MINUTES' countDirection='UP' limit='220'";
        for (int hours = 0; hours <= 73; hours++) {
            String reading = life(limit, 20 * Math.min(hours, 8));
            record(hours, tool("T", reading).toBuilder().timestamp(hour(hours)).build());
        }
        assertDue(null, 76.0);
        assertThat(store.getHistory().estimateLife("T").flatMap(LifeEstimate::getUsePerHour))
                .hasValueSatisfying(rate -> assertThat(rate).isEqualByComparingTo("20"));
    }

    @Test
    void aDenseHistoryGivesTheSameAnswerAndEndsAtAReset() {
        record(-1, life(RISING, 70));
        for (int step = 0; step <= 240; step++) {
            record(step / 240.0, life(RISING, BigDecimal.valueOf(step * 25L, 3)));
        }
        LifeEstimate estimate =
                store.getHistory().estimateLives(List.of("T", "unknown")).get("T");

        assertThat(estimate.getUsePerHour())
                .hasValueSatisfying(rate -> assertThat(rate).isEqualByComparingTo("6"));
        assertThat(estimate.getSince().orElseThrow()).isBetween(hour(0), hour(0).plusSeconds(120));
    }

    @Test
    void aToolThatComesBackAfterARemovalStartsAfresh() {
        recordAll(RISING, "0:0 1:10 2:20");
        store.getBuffer().remove("T");
        recordAll(RISING, "3:30");
        assertDue(null, null);
    }

    @Test
    void aReconditionStartsAfreshEvenIfTheCounterGoesOn() {
        recordAll(RISING, "0:0 1:10 2:20");
        record(3, "<ReconditionCount>1</ReconditionCount>" + life(RISING, 30));
        assertDue(null, null);
    }

    @Test
    void aNewLimitIsNeitherUseNorAReset() {
        recordAll(RISING, "0:0 1:10");
        record(2, life("type='MINUTES' countDirection='UP' limit='200'", 20));
        assertDue(null, 20.0);
    }

    @Test
    void theEdgeThatWearsFastestDecidesEvenIfItWasSplitOff() {
        CuttingTool tool = tool(
                "T",
                life("type='PART_COUNT' countDirection='DOWN' initial='9'", 5)
                        + "<CuttingItems count='4'><CuttingItem indices='1-4'><ItemLife " + RISING
                        + ">0</ItemLife></CuttingItem></CuttingItems>");
        for (int hours = 0; hours <= 2; hours++) {
            record(hours, tool);
            tool = tool.recordUse(1, LifeType.MINUTES, BigDecimal.ONE, clock)
                    .recordUse(3, LifeType.MINUTES, BigDecimal.TEN, clock);
        }
        assertDue(8.0, 10.0);
        LifeEstimate estimate = store.getHistory().estimateLife("T").orElseThrow();
        assertThat(estimate.getUsePerHour()).contains(BigDecimal.TEN);
        assertThat(estimate.getLife().flatMap(Life::getValue)).contains(new BigDecimal(20));
        assertThat(estimate.getSince()).contains(START);
    }

    @Test
    void aBrokenItemHasRunOutWhateverTheCounterSays() {
        recordAll(RISING, "0:0 1:10");
        record(
                2,
                life(RISING, 20)
                        + "<CuttingItems count='1'><CuttingItem indices='1'><CutterStatus><Status>BROKEN</Status></CutterStatus></CuttingItem></CuttingItems>");
        assertDue(null, 2.0);
        assertThat(store.getHistory().estimateLife("T").orElseThrow().hasRunOut())
                .isTrue();
    }

    @Test
    void aPausePutsItOffAndALongOneEndsIt() {
        recordAll(RISING, "0:0 1:10 2:20");
        clock.now = hour(3);
        assertDue(8.0, 10.0);
        clock.now = hour(51);
        assertDue(56.0, 58.0);
        clock.now = hour(200);
        assertDue(null, null);
    }

    @Test
    void aRemovedToolHasNone() {
        recordAll(RISING, "0:0 1:10 2:20");
        store.getBuffer().remove("T");
        assertDue(null, null);
    }
}
