package io.github.mtassets.model.shop;

import static io.github.mtassets.model.shop.Shops.heir;
import static io.github.mtassets.model.shop.Shops.kind;
import static io.github.mtassets.model.shop.Shops.tool;
import static io.github.mtassets.model.shop.Shops.tools;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.job.Aspect;
import io.github.mtassets.model.job.NeedCheck;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Reason;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A need is met only where the data shows it. */
class EvidenceTest {
    private static NeedCheck check(List<? extends Asset> assets, Integer minutes, Integer parts) {
        ToolNeed need = ToolNeed.of(1);
        need = minutes == null ? need : need.withCuttingTime(Duration.ofMinutes(minutes));
        need = parts == null ? need : need.withParts(parts);
        return Shop.of(assets).choose(null).check(List.of(need)).getNeeds().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # lives                                             | minutes | parts | verdict  | life compared
            MINUTES UP 59.9 limit=60                            |         | 500   | UNKNOWN  | false
            PART_COUNT UP 99 limit=100                          | 900     |       | UNKNOWN  | false
            WEAR UP 0.1 limit=0.3                               | 900     |       | UNKNOWN  | false
            PART_COUNT UP 99 limit=100                          |         |       | OK       | false
            PART_COUNT UP 99 limit=100                          |         | 1     | OK       | true
            PART_COUNT UP 99 limit=100                          | 900     | 2     | RUNS_OUT | true
            MINUTES UP 10 limit=60; PART_COUNT UP 99 limit=100  | 50      |       | OK       | false
            MINUTES UP 10 limit=0                               | 900     | 500   | OK       | false
            LF 100                                              | 900     | 500   | OK       | false
            """)
    void aLifeInAnotherUnitSaysNothing(
            String lives, Integer minutes, Integer parts, Verdict verdict, boolean compared) {
        NeedCheck check = check(tools("T 1; POT 1; " + lives), minutes, parts);

        assertThat(check.getVerdict()).isEqualTo(verdict);
        assertThat(check.getNotCompared().contains(Aspect.LIFE)).isNotEqualTo(compared);
        assertThat(check.getCodedReasons().stream()
                        .anyMatch(reason -> reason.getCode().equals("life.not-comparable")))
                .isEqualTo(verdict == Verdict.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tool                     | archetype               | verdict for 50 minutes
            MINUTES UP 200             |                         | UNKNOWN
            DCX 10 max=11              |                         | UNKNOWN
            MINUTES UP 10 limit=60     |                         | OK
            MINUTES UP 11 limit=60     |                         | RUNS_OUT
            MINUTES UP 10              | MINUTES UP limit=60     | OK
            DCX 10                     | MINUTES UP limit=60     | UNKNOWN
            DCX 10                     | PART_COUNT UP limit=60  | UNKNOWN
            DCX 10                     | DCX nominal=10          | OK
            """)
    void limitsMayLieInTheArchetype(String tool, String archetype, Verdict verdict) {
        CuttingTool heir = heir("A", "mill", "T 1; POT 1; " + tool);

        NeedCheck check = check(archetype == null ? List.of(heir) : List.of(heir, kind(null, archetype)), 50, null);

        assertThat(check.getVerdict()).isEqualTo(verdict);
        assertThat(check.getNotCompared().contains(Aspect.ARCHETYPE)).isEqualTo(archetype == null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # the broken tool       | its sister              | verdict
            DCX 12                  | DCX 50                  | UNUSABLE
            DCX 20                  | DCX 19                  | OK
            DCX 20                  | DCX 18.99               | UNUSABLE
            DCX 12 nominal=12       | DCX 11 nominal=12       | OK
            DCX nominal=12          | DCX nominal=12.2        | UNUSABLE
            DCX nominal=6.35        | DCX nominal=6.3         | OK
            DCX nominal=12          | DCX 16                  | UNUSABLE
            DCX 12                  | DCX nominal=16          | UNUSABLE
            DCX 12; LF 100          | DCX 12; LF 67           | OK
            DCX 12; LF 100          | DCX 12; LF 66           | UNUSABLE
            OAL 100                 | OAL 100                 | OK
            DCX 12                  | OAL 100                 | UNKNOWN
            OAL 100                 | DCX 12                  | UNKNOWN
            DCX twelve              | OAL 100                 | UNKNOWN
            OAL 100                 | DCX twelve              | UNKNOWN
            DCX 12; LF long         | DCX 12; LF 100          | UNKNOWN
            DCX 12                  | DCX 12 nominal=big      | UNKNOWN
            DCX 12 / 1: DC nominal=big | DCX 12               | UNKNOWN
            DCX 12                  | DCX 12; OAL nominal=big | OK
            """)
    void aSisterStandsInOnlyIfItIsOfTheSameSize(String broken, String sister, Verdict verdict) {
        for (String kin : List.of("T 9; GROUP 5", "T 1")) {
            List<CuttingTool> tools =
                    tools("BROKEN; T 1; GROUP 5; POT 1; " + broken + " + " + kin + "; POT 9; " + sister);

            assertThat(check(tools, null, null).getVerdict()).as(kin).isEqualTo(verdict);
        }
    }

    @Test
    void noSisterStandsInForAToolThatMayHaveBeenRemoved() {
        List<CuttingTool> tools = tools("T 1; GROUP 5; POT 1 + T 2; GROUP 5; POT 2");
        CuttingTool unclear =
                tools.get(0).toBuilder().malformedValue("removed", "yes").build();

        assertThat(check(List.of(unclear, tools.get(1)), null, null).getVerdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void theReasonAgainstASisterHasBothSizes() {
        NeedCheck check = check(tools("BROKEN; T 1; GROUP 5; POT 1; DCX 12 + T 9; GROUP 5; POT 9; DCX 50"), null, null);

        assertThat(check.getCodedReasons()).map(Reason::getCode).containsExactly("status.broken", "sister.other-size");
        assertThat(check.getCodedReasons().get(1).getValues())
                .contains(entry("value", "50"), entry("other", "12"), entry("assetId", "B"), entry("place", "POT 9"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T 1; POT 4 + T 2; POT 4",
                "T 1; GROUP 5 + T 2; GROUP 5; POT 5",
                "T 1; POT 4 + T 2; POT 5; LF 100",
                "T 1; POT 4; DCX 12 + T 1; POT 5; DCX 50"
            })
    void whatOnlyTheMachineShowsCountsInAJob(String tools) {
        assertThat(check(tools(tools), null, null).getVerdict()).isEqualTo(Verdict.UNKNOWN);
    }
}
