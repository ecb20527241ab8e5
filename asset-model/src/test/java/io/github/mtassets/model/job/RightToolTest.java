package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Jobs.codes;
import static io.github.mtassets.model.job.Jobs.mill;
import static io.github.mtassets.model.job.Jobs.need;
import static io.github.mtassets.model.job.Jobs.needs;
import static io.github.mtassets.model.job.Jobs.tools;
import static io.github.mtassets.model.job.Programs.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Indices;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RightToolTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1 D10.1                           | 1 D10        | OK       | tool.ready
            T1 D9.9                            | 1 D10        | OK       | tool.ready
            T1 D10.11                          | 1 D10        | UNKNOWN  | diameter.not-comparable
            T1 D9                              | 1 D10        | UNKNOWN  | diameter.not-comparable
            T1 D8.99                           | 1 D10        | MISMATCH | diameter.mismatch
            T1 D11.01                          | 1 D10        | MISMATCH | diameter.mismatch
            T1 D9.5 N10                        | 1 D10        | OK       | tool.ready
            T1 D9.5 N10                        | 1 D9.5       | OK       | tool.ready
            T1 D10 N20                         | 1 D10        | MISMATCH | diameter.mismatch
            T1 D5 N10                          | 1 D10        | MISMATCH | diameter.mismatch
            T1                                 | 1 D10        | OK       | tool.ready
            T1, T2 D5 CRIB:1                   | 1 D10        | OK       | tool.ready
            T1, T2 D5                          | 1 D10        | UNKNOWN  | diameter.not-comparable
            T1 D?                              | 1 D10        | UNKNOWN  | diameter.not-comparable
            T1 D? N10                          | 1 D10        | UNKNOWN  | diameter.not-comparable
            T1 D80 BROKEN                      | 1 D10        | UNUSABLE | status.broken
            T1 D80 USED                        | 1 D10        | MISMATCH | diameter.mismatch
            T1 D9.5 USED                       | 1 D10        | UNKNOWN  | status.unconfirmed
            T1 S4000                           | 1 S4000      | OK       | tool.ready
            T1 S4000                           | 1 S4001      | MISMATCH | speed.exceeded
            T1 S0                              | 1 S4001      | OK       | tool.ready
            T1 S?                              | 1 S4001      | UNKNOWN  | speed.not-comparable
            T1 S?                              | 1            | OK       | tool.ready
            # the machine may take any tool of the number
            T1 D10, T1 D50                     | 1 D10        | MISMATCH | tool.ready diameter.mismatch
            T1 S9000, T1 S4000                 | 1 S5000      | MISMATCH | tool.ready speed.exceeded
            T1 D10, T1 D50 BROKEN              | 1 D10        | OK       | tool.ready status.broken
            T1 D10, T1 BROKEN                  | 1 D10        | OK       | tool.ready status.broken
            # and a sister once those have ended
            T1 G5 D10 30min, T2 G5 D50         | 1=30 D10     | OK       | tool.ready diameter.mismatch
            T1 G5 D10 30min, T2 G5 D50         | 1=31 D10     | MISMATCH | life.insufficient tool.ready diameter.mismatch
            T1 G5 BROKEN, T2 G5 S4000, T3 G5   | 1 S5000      | MISMATCH | status.broken speed.exceeded tool.ready
            T1 G5 BROKEN, T2 G5 D10            | 1 D10        | OK       | status.broken tool.ready
            T1 G5 BROKEN, T2 G5 D10            | 1            | UNKNOWN  | status.broken sister.not-comparable
            T1 G5 BROKEN, T2 G5 CRIB:1         | 1            | UNUSABLE | status.broken place.outside
            T1 G5 9min, T2 G5 CRIB:1           | 1=10         | RUNS_OUT | life.insufficient tool.ready place.outside
            T1 G5 BROKEN, T2 G5 removed        | 1            | UNUSABLE | status.broken
            T1 G5, T2 G5 CRIB:1                | 1            | OK       | tool.ready
            T1 D10 N?                          | 1 D10        | UNKNOWN  | diameter.not-comparable
            # a control's replacement tools stand in one after the other
            T1 R2 9min, T2 R3 9min, T3 9min    | 1=27         | OK       | tool.ready tool.ready tool.ready
            T1 R2 9pcs, T2 9pcs                | 1/10         | RUNS_OUT | life.insufficient tool.ready
            T1 R2 UNAVAILABLE CRIB:1, T2       | 1            | OK       | place.outside tool.ready
            T1 R2 0min, T2 R1 0min             | 1            | UNUSABLE | life.spent life.spent
            T1 R2 UNAVAILABLE removed, T2      | 1            | MISSING  | tool.not-found tool.removed
            T1 R2 TAGGED_OUT, T2               | 1            | UNUSABLE | status.tagged-out
            T1 R2 9min USED, T2                | 1            | UNKNOWN  | status.unconfirmed
            T1 R2 9min POT:0, T2               | 1            | UNKNOWN  | place.unknown
            T1 R2 D10 9min, T2 R3 D50 9min, T3 D10 | 1=10     | RUNS_OUT | life.insufficient tool.ready sister.other-size
            T1 R2 9min, T2, T2                 | 1=10         | RUNS_OUT | life.insufficient tool.ready
            T1 G5 D10 BROKEN, T2 G5 USED       | 1            | UNKNOWN  | status.broken status.unconfirmed
            # edges
            T5                                 | 5.2          | UNKNOWN  | tool.edge-unknown
            T5, T5.2                           | 5.2          | OK       | tool.ready
            """)
    void holdsEachToolToTheDiameterAndTheSpeed(String tools, String need, Verdict verdict, String codes) {
        NeedCheck check = mill(tools).check(needs(need)).getNeeds().get(0);

        assertThat(check.getVerdict()).isEqualTo(verdict);
        assertThat(codes(check)).isEqualTo(codes);
    }

    @Test
    void wrongToolIsNamedWithBothNumbers() {
        JobCheck job = mill("T3 D80 S4000")
                .check(parse("(T3 D=6. CR=0. - ZMIN=-40. - FLAT END MILL) ~ G21 ~ T3 M6 ~ S18000 M3 ~ G43 H4 Z10."));

        NeedCheck check = job.getNeeds().get(0);
        assertThat(check)
                .hasToString("T3: MISMATCH. a in POT 1 has a diameter of 80 mm, and the job asks for 6 mm."
                        + " a in POT 1 may turn at no more than 4000 rpm, and the job asks for 18000");
        assertThat(check.getCodedReasons().get(0).getValues())
                .containsEntry("value", "80")
                .containsEntry("needed", "6");
        assertThat(check.getCodedReasons().get(1).getValues())
                .containsEntry("maximum", "4000")
                .containsEntry("needed", "18000");
        assertThat(job.getNotes()).containsExactly("T3 is given the length offset H4");
        assertThat(job).hasToString(check.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1 D0.5    | is ready, with no limit of minutes or parts
            T1 D12.7   | is ready, with no limit of minutes or parts
            T1 D12     | has a diameter of 12 mm, and the job asks for 12.7 mm; it may be reground, or another size
            T1 D20     | has a diameter of 20 mm, and the job asks for 0.5 (mm or inches)
            T1 D.5 N20 | has a diameter of 20 mm, and the job asks for 0.5 (mm or inches)
            T1, T2 D5  | has no diameter, although other tools of its machine have, and the job asks for 0.5 (mm or inches)
            T1 D?      | has a diameter that cannot be read, and the job asks for 0.5 (mm or inches)
            T1 S9000   | may turn at no more than 9000 rpm, and its speed at line 3 is not known
            """)
    void saysWhatAProgramLeavesOpen(String tools, String reason) {
        NcProgram program = parse("(T1 D=.5 CR=0.) ~ T1 M6 ~ S#1 M3");

        assertThat(mill(tools).check(program).getNeeds().get(0).getReasons()).containsExactly("a in POT 1 " + reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1 D10 L9 S90 9min            | 1=5 D10 S80 | []
            T1 D10 L9 S90 9min            | 1=5         | [DIAMETER]
            T1 L9 9min                    | 1=5 D10 S80 | [DIAMETER, SPEED]
            T1 D10 L9 S0 9min             | 1=5 D10 S80 | [SPEED]
            T1 D10 nowhere                | 1=5 D10     | [LENGTH, LIFE, PLACE]
            T1 D10 L9 9min 9pcs           | 1=5 D10     | [LIFE]
            T1 D10 L9 9min 9pcs           | 1*5 D10     | []
            T1 D10 L9 9min 1wea           | 1*5 D10     | [LIFE]
            T1 BROKEN, T1 L9 9min         | 1=5         | [DIAMETER]
            T1 BROKEN                     | 1           | [DIAMETER, LENGTH, LIFE]
            T2                            | 1           | [DIAMETER]
            T2                            | 1 D10       | []
            """)
    void listsWhatWasNotCompared(String tools, String need, String aspects) {
        assertThat(mill(tools).check(needs(need)).getNeeds().get(0).getNotCompared())
                .hasToString(aspects);
    }

    @Test
    void edgeThatTheToolHasIsHeldToItsOwnDiameter() {
        CuttingItem edge = CuttingItem.builder()
                .indices(Indices.of(3))
                .itemId("5.2")
                .addMeasurement(Measurement.builder()
                        .type(MeasurementType.CUTTING_DIAMETER)
                        .value(8)
                        .build())
                .build();
        CuttingTool stepDrill = tools("T5 D12").get(0).toBuilder()
                .editLifeCycle(cycle -> cycle.addCuttingItem(edge))
                .build();

        assertThat(ToolTable.of(List.of(stepDrill))
                        .check(needs("5.2 D8, 5.2 D12, 5 D12, 5.1"))
                        .getNeeds())
                .extracting(NeedCheck::getVerdict)
                .containsExactly(Verdict.OK, Verdict.MISMATCH, Verdict.OK, Verdict.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 BEGIN PGM A MM ~ 1 TOOL CALL 5.2 Z S1000 ~ 2 END PGM A MM", "O40 ~ T5.2 M6 ~ M30"})
    void plainToolDoesNotPassForOneOfItsEdges(String program) {
        assertThat(mill("T5").check(parse(program)).getNeeds())
                .extracting(NeedCheck::getVerdict)
                .containsExactly(Verdict.UNKNOWN);
    }
}
