package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A version that is older than the newest so far is taken only as bad news. */
class OldCopiesTest {
    private static final List<Status> STATUSES = List.of(Status.AVAILABLE, Status.USED, Status.EXPIRED, Status.BROKEN);
    private static final List<Readiness.State> GOOD_TO_BAD =
            List.of(Readiness.State.READY, Readiness.State.UNKNOWN, Readiness.State.UNUSABLE);

    private final AssetBuffer buffer =
            AssetBuffer.builder().clock(Fixtures.CLOCK).build();
    private final AssetHandler handler =
            AssetHandler.builder(buffer).allowWrites(true).build();

    private static CuttingTool version(long hoursFromNow, Status status, int minutesUsed) {
        return Fixtures.tool("T1").toBuilder()
                .timestamp(NOW.plus(Duration.ofHours(hoursFromNow)))
                .editLifeCycle(cycle -> cycle.status(status)
                        .addLife(Life.builder()
                                .type(LifeType.MINUTES)
                                .countDirection(CountDirection.UP)
                                .limit(100)
                                .value(minutesUsed)
                                .build()))
                .build();
    }

    private static CuttingTool stored(AssetBuffer buffer) {
        return buffer.get("T1", CuttingTool.class).orElseThrow();
    }

    private static AssetRequest upload(CuttingTool tool) {
        return AssetRequest.of("PUT", "/asset/T1")
                .withBody(AssetXml.writer().format(tool).getText());
    }

    private int put(CuttingTool tool) {
        return handler.handle(upload(tool)).getStatus();
    }

    @Test
    void anOldCopyDoesNotMendABrokenToolAndTheRefusalSaysWhatToDo() {
        put(version(-1, Status.BROKEN, 10));
        AssetResponse refusal = handler.handle(upload(version(-5, Status.AVAILABLE, 10)));
        assertThat(refusal.getStatus()).isEqualTo(409);
        assertThat(refusal.getText()).contains("without a timestamp", "after 2030-01-05T07:00:00Z", "buffer.outdated");
        assertThat(put(version(-5, Status.EXPIRED, 90))).isEqualTo(409);
        assertThat(stored(buffer).hasStatus(Status.BROKEN)).isTrue();
        assertThat(put(version(-5, Status.AVAILABLE, 10).toBuilder()
                        .timestamp(null)
                        .build()))
                .isEqualTo(200);
        assertThat(stored(buffer).getReadiness().isReady()).isTrue();
    }

    @Test
    void aClockThatSteppedBackStillReportsUseAndABreak() {
        put(version(-1, Status.AVAILABLE, 10));
        assertThat(put(version(-6, Status.AVAILABLE, 9))).isEqualTo(409);
        assertThat(put(version(-6, Status.AVAILABLE, 10))).isEqualTo(409);
        assertThat(put(version(-6, Status.AVAILABLE, 11))).isEqualTo(200);
        assertThat(put(version(-5, Status.EXPIRED, 11))).isEqualTo(200);
        assertThat(put(version(-4, Status.BROKEN, 0))).isEqualTo(200);
        assertThat(put(version(-4, Status.BROKEN, 0))).as("a retry").isEqualTo(200);
        assertThat(put(version(-1, Status.AVAILABLE, 10)))
                .as("the newest once more")
                .isEqualTo(409);
        assertThat(stored(buffer).hasStatus(Status.BROKEN)).isTrue();
    }

    @Test
    void noOldCopyRevivesARemovedTool() {
        put(version(-2, Status.AVAILABLE, 10));
        buffer.remove("T1");
        assertThat(put(version(-2, Status.AVAILABLE, 10))).isEqualTo(409);
        assertThat(put(version(-1, Status.BROKEN, 10))).isEqualTo(200);
        assertThat(stored(buffer).hasStatus(Status.BROKEN)).isTrue();
        assertThat(stored(buffer).isRemoved()).isTrue();
    }

    @Test
    void aWithdrawalKeepsOutOnlyTheVersionsThatWereOldBefore() {
        put(version(-3, Status.AVAILABLE, 10));
        assertThat(buffer.withdraw("T1", null)).isTrue();
        assertThat(put(version(-4, Status.AVAILABLE, 10))).isEqualTo(409);
        assertThat(put(version(-3, Status.AVAILABLE, 10))).isEqualTo(200);
        assertThat(put(version(-2, Status.AVAILABLE, 0))).isEqualTo(200);
        assertThat(stored(buffer).isRemoved()).isFalse();
    }

    @Test
    void aTimeInTheFutureBlocksNothing() {
        put(version(50_000, Status.BROKEN, 10));
        assertThat(put(version(-1, Status.AVAILABLE, 0))).isEqualTo(409);
        assertThat(put(version(0, Status.AVAILABLE, 0))).isEqualTo(200);
        assertThat(put(version(2, Status.AVAILABLE, 0))).isEqualTo(200);
    }

    @Test
    void theOriginalOfAnEditedCopyIsOld() {
        CuttingTool original = version(-3, Status.AVAILABLE, 10);
        put(original);
        assertThat(put(original.toBuilder().toolId("second").build())).isEqualTo(200);
        assertThat(put(original.toBuilder().toolId("third").build())).isEqualTo(200);
        assertThat(put(original)).isEqualTo(409);
    }

    @Test
    void aWriterThatHasSeenThePresentStateIsNotAskedItsAge() {
        String tag = handler.handle(upload(version(-1, Status.BROKEN, 10)))
                .getHeaders()
                .get("ETag");
        AssetRequest mended = upload(version(-5, Status.AVAILABLE, 0));
        assertThat(handler.handle(mended.withHeader("If-Match", "*")).getStatus())
                .isEqualTo(409);
        mended = upload(version(-5, Status.AVAILABLE, 0));
        assertThat(handler.handle(mended.withHeader("If-Match", tag)).getStatus())
                .isEqualTo(200);
    }

    @Test
    void aMachinesOwnFeedIsTakenInOrder() throws IOException {
        put(version(-1, Status.BROKEN, 10));
        buffer.replaceAll(AssetQuery.all().withDeviceUuid("mill-1"), List.of(version(-5, Status.AVAILABLE, 0)));
        assertThat(stored(buffer).getReadiness().isReady()).isTrue();
        String xml = AssetXml.writer()
                .withIndent(false)
                .format(version(-6, Status.AVAILABLE, 0))
                .getText();
        for (String time : List.of("", "2030-01-01T00:00:00Z")) {
            put(version(0, Status.BROKEN, 10));
            String line = time + "|@ASSET@|T1|CuttingTool|"
                    + xml.substring(xml.indexOf("<CuttingTool ")).strip() + "\n";
            ShdrReader.standard()
                    .feed(new ByteArrayInputStream(line.getBytes(StandardCharsets.UTF_8)), buffer, finding -> {});
            assertThat(stored(buffer).getReadiness().isReady()).isTrue();
        }
    }

    @Test
    void aSnapshotKeepsTheTimeOfTheNewestVersion(@TempDir Path folder) throws IOException {
        put(version(-1, Status.AVAILABLE, 10));
        put(version(-5, Status.BROKEN, 10));
        buffer.save(folder.resolve("tools.xml"));
        AssetBuffer restored = AssetBuffer.builder().clock(Fixtures.CLOCK).restore(folder.resolve("tools.xml"));
        assertThatThrownBy(() -> restored.put(version(-2, Status.AVAILABLE, 10)))
                .isInstanceOfSatisfying(
                        AssetRefusedException.class,
                        e -> assertThat(e.isConflict()).isTrue());
        assertThat(restored.put(version(0, Status.AVAILABLE, 0))).isTrue();
    }

    /** Each number is one version's status and use. The machine's clock is behind, ahead, or passes ours. */
    @Property(seed = "22", tries = 150)
    void versionsThatComeRepeatedAndOutOfOrderNeverLeaveAToolReadierThanItsNewest(
            @ForAll @Size(min = 1, max = 6) List<@IntRange(max = 479) Integer> states,
            @ForAll @IntRange(min = -8, max = 2) int firstHour,
            @ForAll Random random) {
        List<CuttingTool> versions = new ArrayList<>();
        for (int state : states) {
            int hour = firstHour + versions.size();
            // A version of this very instant could not be told from one that has just arrived.
            versions.add(version(hour < 0 ? hour : hour + 1L, STATUSES.get(state % 4), state / 4));
        }
        CuttingTool newest = versions.get(versions.size() - 1);
        List<CuttingTool> deliveries = new ArrayList<>(versions);
        deliveries.addAll(versions);
        Collections.shuffle(deliveries, random);
        AssetBuffer mirror = AssetBuffer.builder().clock(Fixtures.CLOCK).build();
        for (CuttingTool tool : deliveries) {
            try {
                mirror.put(tool);
            } catch (AssetRefusedException refused) {
                assertThat(refused.isConflict()).isTrue();
            }
        }
        assertThat(GOOD_TO_BAD.indexOf(stored(mirror).getReadiness().getState()))
                .isGreaterThanOrEqualTo(
                        GOOD_TO_BAD.indexOf(newest.getReadiness().getState()));
        if (newest.hasStatus(Status.BROKEN)) {
            assertThat(stored(mirror).hasStatus(Status.BROKEN)).isTrue();
        }
    }
}
