package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Notation.lifeCycle;
import static io.github.mtassets.model.tool.Notation.measurement;
import static io.github.mtassets.model.tool.Notation.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.MeasurementType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Getters that pick one thing out of a tool. Tools are in {@link Notation}. */
class LookUpTest {
    private static final String FACTS = "RE 0.4; LF 90 code=LF2; LF 100 code=RE; LIFE UP 1; WEAR UP 0.1; MINUTES UP 5";
    private static final CuttingTool TOOL = tool(FACTS + " / 1: " + FACTS);
    private static final CuttingToolLifeCycle CYCLE = Tools.cycle(TOOL);
    private static final CuttingItem ITEM = TOOL.getCuttingItems().get(0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LF2 | LF 90 code=LF2
            # The code that the document gives goes before that of a type.
            RE  | LF 100 code=RE
            LF  | LF 90 code=LF2
            LF1 |
            OAL |
            """)
    void measurementByCode(String code, String found) {
        assertThat(CYCLE.getMeasurementByCode(code).orElse(null))
                .isEqualTo(ITEM.getMeasurementByCode(code).orElse(null))
                .isEqualTo(found == null ? null : measurement(found));
    }

    @Test
    void firstMeasurementOrLifeOfAType() {
        assertThat(TOOL.getMeasurement(MeasurementType.FUNCTIONAL_LENGTH))
                .isEqualTo(ITEM.getMeasurement(MeasurementType.FUNCTIONAL_LENGTH))
                .contains(measurement("LF 90 code=LF2"));
        assertThat(CYCLE.getLife(LifeType.MINUTES))
                .isEqualTo(ITEM.getLife(LifeType.MINUTES))
                .contains(lifeCycle("MINUTES UP 5").getLives().get(0));
        assertThat(CYCLE.getLife(LifeType.PART_COUNT)).isEmpty();
        assertThat(tool("/ 1: LF 90").getMeasurement(MeasurementType.FUNCTIONAL_LENGTH))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"USED AVAILABLE, true", "USED UNAVAILABLE, false"})
    void aStatusIsLookedForAmongAll(String tool, boolean available) {
        assertThat(lifeCycle(tool).getCutterStatus().orElseThrow().contains(Status.AVAILABLE))
                .isEqualTo(available);
    }

    @ParameterizedTest
    @CsvSource({"POT 007, 7", "POT 0, 0", "POT A7,", "POT 2147483648,", "STATION 7,", "RETURN_POT 7,", "NEW,"})
    void onlyANumberedPotIsAPot(String tool, Integer pot) {
        assertThat(tool(tool).getPot().orElse(null)).isEqualTo(pot);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GROUP 12 / 1: GROUP 13                          | 12
            GROUP 0 / 1: GROUP 13 / 2: GROUP 0 / 3: GROUP 13 | 13
            / 1: GROUP 13 / 2: GROUP 14                     |
            GROUP 00 / 1: GROUP 0.0                         |
            """)
    void groupIsTheAssemblysOrTheOneThatItsItemsAgreeOn(String tool, String group) {
        assertThat(tool(tool).getProgramToolGroup().orElse(null)).isEqualTo(group);
    }
}
