package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.START;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinningTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Fixtures.Hands clock = new Fixtures.Hands();

    private DurableBuffer open(boolean thinned) {
        DurableBuffer.Builder builder =
                database.builder().settings(AssetBuffer.builder().clock(clock));
        return database.open(thinned ? builder.thinCounters(Duration.ofMinutes(10)) : builder);
    }

    private void put(DurableBuffer store, int minute, Object reading, int pot) {
        clock.now = START.plus(Duration.ofMinutes(minute));
        store.getBuffer().put(tool("T", """
                <Location type='POT'>%s</Location><CuttingItems count='1'><CuttingItem indices='1'>
                <ItemLife type='MINUTES' countDirection='UP' warning='34' limit='100'>%s</ItemLife>
                </CuttingItem></CuttingItems>
                """.formatted(pot, reading)));
    }

    private static List<Long> minutes(DurableBuffer store) {
        return store.getHistory().getVersions("T").stream()
                .map(version -> Duration.between(START, version.getRecordedAt()).toMinutes())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLastOfEachPeriodStaysAndBothSidesOfAnyOtherChange(boolean fromTheStart) {
        DurableBuffer store = open(fromTheStart);
        // The tool moves at 13, reaches its warning at 34, is set back at 45, and has a bad reading at 54.
        for (int minute = 0; minute <= 63; minute++) {
            put(store, minute, minute == 54 ? "NaN" : minute % 45, minute < 13 ? 1 : 2);
        }
        if (!fromTheStart) {
            assertThat(minutes(store)).as("by default").hasSize(64);
            store.close();
            store = open(true);
        }
        assertThat(minutes(store))
                .containsExactly(0L, 9L, 12L, 13L, 19L, 29L, 33L, 34L, 39L, 44L, 45L, 49L, 53L, 54L, 55L, 59L, 63L);
        assertThat(store.prune()).isZero();
    }

    @Test
    void theToolIsDueWhenItWas() {
        DurableBuffer store = open(true);
        IntStream.rangeClosed(0, 30).forEach(minute -> put(store, minute, minute, 1));
        assertThat(store.getHistory().estimateLife("T").map(LifeEstimate::getLimitTime))
                .contains(START.plus(Duration.ofMinutes(100)));
    }
}
