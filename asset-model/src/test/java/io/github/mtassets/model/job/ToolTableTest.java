package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Jobs.left;
import static io.github.mtassets.model.job.Jobs.need;
import static io.github.mtassets.model.job.Jobs.tools;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolTableTest {

    @Test
    void nameThatLooksLikeANumberIsStillAName() {
        NcProgram program = NcProgram.parse("T=\"8.5\"");

        assertThat(ToolTable.of(tools("T8")).check(program).getNeeds().get(0).getVerdict())
                .isEqualTo(Verdict.MISSING);
        assertThat(ToolTable.of(tools("T8 BROKEN, T9 =8.5")).check(program).isOk())
                .isTrue();
    }

    @Test
    void laterVersionOfAToolCountsWhereverItStands() {
        CuttingTool sound =
                tools("T1").get(0).toBuilder().timestamp(Instant.EPOCH).build();
        CuttingTool broken = sound.markBroken();

        assertThat(ToolTable.of(List.of(sound, broken)).getTools()).containsExactly(broken);
        assertThat(ToolTable.of(List.of(broken, sound)).getTools()).containsExactly(broken);
    }

    @Test
    void usedToolWithoutItsArchetypesCounterIsNotUnlimited() {
        CuttingToolArchetype kind = CuttingToolArchetype.builder()
                .assetId("kind")
                .editLifeCycle(cycle -> cycle.addLife(left(LifeType.MINUTES, "60min")))
                .build();
        CuttingTool tool = tools("T1").get(0).toBuilder()
                .archetypeReference(
                        kind.newTool("b", "1").getArchetypeReference().orElseThrow())
                .build();
        ToolTable table = ToolTable.of(List.of(kind, tool));

        assertThat(table.check(need("1=500")).getVerdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(table.check(need("1")).getVerdict()).isEqualTo(Verdict.OK);
    }

    private static String ids(List<CuttingTool> tools) {
        return tools.stream().map(tool -> tool.getAssetId().orElseThrow()).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tools | need | verdict | the tools named
            T1                                   | 1=999   | OK       | a
            T01 30min                            | T1=30   | OK       | a
            T1 30min                             | 1=30.01 | RUNS_OUT | a
            T1 30min, T1 15min                   | 1=45    | OK       | ab
            T1 G5 30min, T2 G5 15min             | 1=45    | OK       | ab
            T1 G5 EXPIRED, T2 G5                 | 1=45    | OK       | ab
            T1 G0 EXPIRED, T2 G0                 | 1       | UNUSABLE | a
            T1 G5 EXPIRED, T2 G5 BROKEN          | 1       | UNUSABLE | a
            T1 30min, T1 99min TAGGED_OUT        | 1=45    | RUNS_OUT | ab
            T1 30min, T1 99min CRIB:1            | 1=45    | RUNS_OUT | a
            T1 30min, T1 99min USED              | 1=45    | UNKNOWN  | ab
            T1 30min, T1 99min USED              | 1=30    | OK       | ab
            T1 0min                              | 1       | UNUSABLE | a
            T1 4pcs                              | 1=/5    | RUNS_OUT | a
            T1 4pcs                              | 1=500   | UNKNOWN  | a
            T1 10min 99pcs, T1 99min 1pcs        | 1=30/3  | RUNS_OUT | ab
            T1 10min 99pcs, T1 99min 2pcs        | 1=30/3  | OK       | ab
            T1 SPINDLE:0                         | 1       | OK       | a
            T1 STATION:3                         | 1       | OK       | a
            T1 RETURN_POT:3                      | 1       | OK       | a
            T1 EXPIRED_POT:3                     | 1       | UNUSABLE | a
            T1 CRIB:1                            | 1       | MISSING  |
            T1 G5 REMOVAL_POT:1, T2 G5           | 1       | MISSING  |
            T1 removed                           | 1       | MISSING  |
            T1 POT:0                             | 1       | UNKNOWN  | a
            T1 POT:0 BROKEN                      | 1       | UNUSABLE | a
            T1 nowhere, T2                       | 1       | UNKNOWN  | a
            T1 USED                              | 1       | UNKNOWN  | a
            T2, NEW                              | 1       | UNKNOWN  |
            T2, T0                               | 1       | UNKNOWN  |
            T2, NEW CRIB:1                       | 1       | MISSING  |
            T5                                   | 5.1     | UNKNOWN  | a
            T1 =DRILL, T2 =TAP                   | TAP     | OK       | b
            T1 =DRILL                            | TAP     | MISSING  |
            T1 =1                                | TAP     | UNKNOWN  |
            """)
    void givesAVerdictWithReasons(String tools, String need, Verdict verdict, String ids) {
        NeedCheck check = ToolTable.of(tools(tools)).check(need(need));

        assertThat(check.getVerdict()).isEqualTo(verdict);
        assertThat(ids(check.getTools())).isEqualTo(ids == null ? "" : ids);
        assertThat(check.getReasons()).isNotEmpty();
    }

    @Test
    void noMinuteIsCountedTwiceInOneJob() {
        ToolTable table = ToolTable.of(tools("T1 G5 30min, T2 G5 30min"));

        JobCheck job = table.check(
                Stream.of("1=45", "2=16", "2=15", "1").map(Jobs::need).toList());

        assertThat(job.getNeeds())
                .extracting(NeedCheck::getVerdict)
                .containsExactly(Verdict.OK, Verdict.RUNS_OUT, Verdict.OK, Verdict.OK);
        assertThat(job.isOk()).isFalse();
        assertThat(job.getNeeds().get(1).getReasons())
                .contains("b in POT 2 is ready, with 15 min left after the needs before this one");
        assertThat(table.check(need("2=60")).getVerdict()).isEqualTo(Verdict.OK);
    }

    @Test
    void toolThatIsListedTwiceCountsOnce() {
        List<CuttingTool> twice =
                List.of(tools("T1 30min").get(0), tools("T1 40min").get(0));

        assertThat(ToolTable.of(twice).check(need("1=31")).getVerdict()).isEqualTo(Verdict.RUNS_OUT);
    }

    @Test
    void numberAndLimitMayComeFromTheArchetype() {
        Life used = Life.builder()
                .type(LifeType.MINUTES)
                .countDirection(CountDirection.UP)
                .limit(0)
                .value(90)
                .build();
        CuttingToolArchetype archetype = CuttingToolArchetype.builder()
                .assetId("kind")
                .editLifeCycle(cycle -> cycle.programToolNumber("7")
                        .addLife(used.toBuilder().limit(100).value(0).build()))
                .build();
        CuttingTool tool = tools("AVAILABLE").get(0).toBuilder()
                .archetypeReference(CuttingToolArchetypeReference.of("kind"))
                .editLifeCycle(cycle -> cycle.addLife(used))
                .build();
        ToolTable table = ToolTable.of(List.of(tool, archetype));

        assertThat(table.find(7)).containsExactly(tool);
        assertThat(table.check(ToolNeed.of(7).withCuttingTime(Duration.ofMinutes(11)))
                        .getVerdict())
                .isEqualTo(Verdict.RUNS_OUT);
    }

    @Test
    void sistersShareANumberOrAGroup() {
        List<CuttingTool> tools = tools("T1 G5, T1 CRIB:1, T2 G5, T2 G6, T3 G0, T4 G0");
        ToolTable table = ToolTable.of(tools);

        assertThat(ids(table.getSisters(tools.get(0)))).isEqualTo("bc");
        assertThat(table.getSisters(tools.get(4))).isEmpty();
        assertThat(ids(table.getSisters(tools.get(0).markBroken()))).isEqualTo("bc");
        assertThat(ids(table.getSisters(tools.get(0).toBuilder().assetId(null).build())))
                .isEqualTo("abc");
    }

    @Test
    void whatAProgramLeavesOpenIsNotKnown() {
        JobCheck job = ToolTable.of(tools("T1")).check(NcProgram.parse("T1 M6\nT#5 M6"));

        assertThat(job.getNeeds()).extracting(NeedCheck::getVerdict).containsExactly(Verdict.OK, Verdict.UNKNOWN);
        assertThat(job.getNeeds().get(1).getReasons())
                .containsExactly("\"T#5\" at line 2 chooses its tool only when the program runs");
    }

    @Test
    void toolsOfTwoMachinesAreNeverMixed() {
        List<CuttingTool> tools = new ArrayList<>(tools("T1, T2"));
        tools.set(1, tools.get(1).toBuilder().deviceUuid("lathe").build());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ToolTable.of(tools))
                .withMessageContaining("\"lathe\", \"mill\"");
        assertThatIllegalArgumentException().isThrownBy(() -> ToolTable.of("mil", tools));
        assertThat(ToolTable.of("mill", tools).check(ToolNeed.of(2)).getVerdict())
                .isEqualTo(Verdict.MISSING);
    }

    @Test
    void needIsAToolAndAnAmountThatMakeSense() {
        assertThatIllegalArgumentException().isThrownBy(() -> ToolNeed.of(0));
        assertThatIllegalArgumentException().isThrownBy(() -> ToolNeed.of(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> ToolNeed.of(" "));
        assertThatIllegalArgumentException().isThrownBy(() -> ToolNeed.of(1).withParts(-1));
        assertThat(need("T07=30.0/2")).isEqualTo(need("7=30/2")).hasToString("T7 for 30 min and 2 parts");
    }
}
