package io.github.mtassets.model.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import io.github.mtassets.model.tool.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SeveralMachinesTest {
    private static final Instant NOON = Instant.parse("2030-01-07T12:00:00Z");

    private static CuttingTool tool(String device, int number, Status status, Life... lives) {
        return CuttingTool.builder()
                .assetId(device + number)
                .deviceUuid(device)
                .toolId("EM" + number)
                .serialNumber(device + "-" + number)
                .editLifeCycle(cycle -> {
                    cycle.status(status).programToolNumber("" + number).location(Location.pot(number));
                    List.of(lives).forEach(cycle::addLife);
                })
                .build();
    }

    private static CuttingTool ready(String device, int number, Life... lives) {
        return tool(device, number, Status.AVAILABLE, lives);
    }

    private static Life used(LifeType type, long value) {
        return Life.builder()
                .type(type)
                .countDirection(CountDirection.UP)
                .value(value)
                .warning(80)
                .limit(100)
                .build();
    }

    private static List<String> ids(List<ShopTool> tools) {
        return tools.stream().map(tool -> tool.getAssetId().orElseThrow()).toList();
    }

    @Test
    void aMachineThatIsNotHeardGivesNoGoodAnswer() {
        Map.of(
                        Contact.unreachable(NOON),
                        ReasonCodes.MACHINE_UNREACHABLE,
                        Contact.unavailable(NOON),
                        ReasonCodes.MACHINE_UNAVAILABLE)
                .forEach((contact, code) -> {
                    Shop shop = Shop.builder()
                            .add(List.of(ready("a", 1), tool("a", 2, Status.BROKEN), ready("b", 1)))
                            .contacts(Map.of("a", contact, "b", Contact.live(NOON)))
                            .build();
                    Machine silent = shop.choose("a");
                    ShopTool good = silent.getTools().get(0);
                    assertThat(good.getReadiness().isReady()).isFalse();
                    assertThat(good.getReasons()).extracting(Reason::getCode).containsExactly(code);
                    assertThat(good.asLastKnown().getReadiness().isReady()).isTrue();
                    assertThat(silent.getTools().get(1).getReadiness().isUnusable())
                            .isTrue();
                    assertThat(silent.getAsOf()).contains(NOON);
                    assertThat(silent.check(List.of(ToolNeed.of(1), ToolNeed.of(2), ToolNeed.of(3)))
                                    .getNeeds())
                            .hasSize(3)
                            .allSatisfy(need -> {
                                assertThat(need.getVerdict()).isEqualTo(Verdict.UNKNOWN);
                                assertThat(need.getCodedReasons().get(0).getCode())
                                        .isEqualTo(code);
                            });
                    assertThat(silent.check(List.of()).isOk()).isFalse();
                    assertThat(shop.choose("b").check(List.of(ToolNeed.of(1))).isOk())
                            .isTrue();
                });
    }

    @Test
    void aMachineThatWasNeverHeardIsNotEmptyButUnknown() {
        Shop shop =
                Shop.builder().contacts(Map.of("a", Contact.unreachable(null))).build();
        assertThat(shop.choose(null).check(List.of(ToolNeed.of(1))))
                .hasToString("T1: UNKNOWN. The machine cannot be reached");
    }

    @Test
    void findsToolsOnEveryMachine() {
        CuttingTool gone = ready("c", 1).toBuilder().removed(true).build();
        Shop shop = Shop.of(List.of(ready("b", 1), ready("a", 1), ready("a", 2), gone));
        assertThat(ids(shop.findByToolId("EM1"))).containsExactly("a1", "b1");
        assertThat(ids(shop.findBySerialNumber(" a-2 "))).containsExactly("a2");
        assertThat(shop.findBySerialNumber("c-1")).isEmpty();
    }

    @Test
    void listsWhatIsDueSoonestFirst() {
        Shop shop = Shop.of(List.of(
                ready("a", 1, used(LifeType.MINUTES, 92)),
                ready("a", 2, used(LifeType.MINUTES, 85)),
                ready("a", 3),
                ready("a", 4, used(LifeType.PART_COUNT, 90)),
                ready("b", 1, used(LifeType.MINUTES, 97)),
                ready("b", 2, used(LifeType.PART_COUNT, 10)),
                tool("b", 3, Status.BROKEN),
                tool("b", 4, Status.BROKEN).toBuilder().removed(true).build()));
        assertThat(ids(shop.getToolsDueWithin(Duration.ofMinutes(10)))).containsExactly("b3", "b1", "a1", "a4");
    }

    @Test
    void ranksTheMachinesByTheStepsThatTheyNeed() {
        Shop shop = Shop.builder()
                .add(List.of(ready("a", 1), ready("a", 2), ready("b", 9), ready("c", 1), ready("d", 1), ready("d", 2)))
                .contacts(Map.of("a", Contact.unavailable(NOON)))
                .build();
        List<JobCheck> checks = shop.rank(NcProgram.parse("T1 M6\nT2 M6\n"));
        assertThat(checks)
                .extracting(check -> check.getMachine().getDeviceUuid())
                .containsExactly("d", "c", "b", "a");
        assertThat(checks).extracting(JobCheck::isOk).containsExactly(true, false, false, false);
    }
}
