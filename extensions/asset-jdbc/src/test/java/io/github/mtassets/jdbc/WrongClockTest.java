package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.ids;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are hours, so 55000 is in 2036 and -526000 in 1970. */
class WrongClockTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Fixtures.Hands clock = new Fixtures.Hands();
    private int pot;

    private DurableBuffer open(DurableBuffer.Builder builder) {
        return database.open(builder.settings(AssetBuffer.builder().clock(clock)));
    }

    private void put(DurableBuffer store, String assetId, Instant time) {
        clock.now = time;
        assertThat(store.getBuffer().put(tool(assetId, ++pot))).isTrue();
    }

    private static List<Instant> hours(String hours) {
        return Stream.of(hours.split(" ", -1))
                .map(each -> hour(Double.parseDouble(each)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ahead for one write         | 1 55000 3 4            | 1 3 3 4
            ahead for a week            | 1 55000 55168 170 171  | 1 170 170 170 171
            ahead from the first write  | 55000 3 4              | 3 3 4
            an hour ahead, for a moment | 1 2.5 1.6 1.7          | 1 1.6 1.6 1.7
            ahead for longer than by    | 1 6 9 12 4 5 8 9       | 1 4 4 4 4 5 8 9
            never set                   | 1 2 -526000 -525000 3  | 1 2 2 2 3
            a year behind               | 5 -9000 6              | 5 5 6
            a moment behind             | 1 2 1.999 3            | 1 2 2 3
            back into the history       | 1 5 10 20 4 21         | 1 5 10 20 20 21
            """)
    void historyIsRightOnceTheClockIs(String name, String clocks, String recorded) {
        DurableBuffer store = open(database.builder());
        hours(clocks).forEach(time -> put(store, "A", time));
        List<AssetVersion> versions = store.getHistory().getVersions("A");
        assertThat(versions).extracting(AssetVersion::getRecordedAt).isEqualTo(hours(recorded));
        assertThat(versions).extracting(AssetVersion::getClockTime).isEqualTo(hours(clocks));
    }

    @Test
    void thePresentStateIsRightAtOnceAndTheRestAfterARestart() {
        DurableBuffer store = open(database.builder());
        put(store, "A", hour(1));
        put(store, "B", hour(55000));
        clock.now = hour(2);
        assertThat(ids(store.getHistory().getState("mill", hour(2)).getAssets()))
                .containsExactly("B", "A");
        store.close();
        store = open(database.builder());
        put(store, "A", hour(3));
        assertThat(ids(store.getHistory().getState("mill", hour(1.5)).getAssets()))
                .containsExactly("A");
        assertThat(ids(store.getHistory().getState("mill", hour(2.5)).getAssets()))
                .containsExactly("B", "A");
        clock.now = hour(4);
        assertThat(store.putIfNewer(tool("B", 9).toBuilder().timestamp(hour(4)).build()))
                .isTrue();
    }

    @Test
    void aClockThatLeapsAheadAgesNoVersionOnItsFirstDay() {
        DurableBuffer store = open(database.builder().keepFor(Duration.ofDays(365)));
        hours("1 2 3 55000 55002").forEach(time -> put(store, "A", time));
        assertThat(store.getHistory().getVersions("A")).hasSize(5);
        put(store, "A", hour(55030));
        assertThat(store.getHistory().getVersions("A")).hasSize(4);
    }
}
