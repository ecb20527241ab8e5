package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.agent.shdr.ShdrWriter;
import io.github.mtassets.model.Asset;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimestampTest {
    private static final Instant EARLIER = Instant.parse("2029-01-01T00:00:00Z");

    private final AssetBuffer buffer =
            AssetBuffer.builder().clock(Fixtures.CLOCK).build();

    private static Asset dated(int length) {
        return tool("T1", "mill-1", length).toBuilder().timestamp(EARLIER).build();
    }

    private static Asset misdated(int length, String text) {
        return dated(length).toBuilder().malformedValue("timestamp", text).build();
    }

    private Asset stored() {
        return buffer.get("T1").orElseThrow();
    }

    @Test
    void aChangeThatBearsTheStoredTimestampGetsTheClocks() {
        buffer.put(dated(80));
        assertThat(buffer.put(dated(79))).isTrue();
        assertThat(stored().getTimestamp()).contains(Fixtures.NOW);

        assertThat(buffer.put(dated(79))).as("the same row, polled again").isFalse();
        assertThat(buffer.put(dated(78))).isTrue();
        assertThat(stored().getTimestamp()).contains(Fixtures.NOW);
    }

    @Test
    void soDoesARemoval() {
        buffer.put(dated(80));
        buffer.put(dated(80).toBuilder().removed(true).build());
        assertThat(stored().getTimestamp()).contains(Fixtures.NOW);
    }

    @Test
    void aChangedMalformedTimestampIsAChange() {
        buffer.put(misdated(80, "03/05/2024"));
        assertThat(buffer.put(misdated(80, "03/05/2024"))).isFalse();
        assertThat(buffer.put(misdated(80, "04/05/2024"))).isTrue();
        assertThat(stored().getMalformedValues()).containsEntry("timestamp", "04/05/2024");
        assertThat(buffer.update("T1", asset -> misdated(80, "05/05/2024"))).isTrue();
        assertThat(stored().getMalformedValues()).containsEntry("timestamp", "05/05/2024");

        buffer.put(misdated(79, "05/05/2024"));
        assertThat(stored().getTimestamp()).contains(Fixtures.NOW);
    }

    @Test
    void twoLinesOfOneSecondKeepTheirTime() {
        String log = ShdrWriter.standard().format(List.of(dated(79), dated(80))).getText() + EARLIER
                + "|@UPDATE_ASSET@|T1|OverallToolLength|78\n";
        assertThat(ShdrReader.standard().parse(log).getAssets()).containsExactly(dated(78));
    }
}
