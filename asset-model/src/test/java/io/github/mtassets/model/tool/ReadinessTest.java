package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Notation.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import java.time.Duration;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row of the table in docs/tools.md, "Readiness", and its neighbours. Tools are in {@link Notation}. */
class ReadinessTest {
    private static void check(String tool, Readiness.State state, String reasons) {
        Readiness readiness = tool(tool).getReadiness();

        assertThat(readiness).hasToString(reasons == null ? state.name() : state + ": " + reasons);
        assertThat(readiness.getState()).isEqualTo(state);
        assertThat(String.join("; ", readiness.getReasons())).isEqualTo(reasons == null ? "" : reasons);
        assertThat(readiness.isReady()).isEqualTo(state == Readiness.State.READY);
        assertThat(readiness.isUnusable()).isEqualTo(state == Readiness.State.UNUSABLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            USED AVAILABLE x:DRY
            USED / 1: AVAILABLE / 2: AVAILABLE
            UNKNOWN / 1: AVAILABLE
            AVAILABLE / 1: USED / 2: DC 5
            AVAILABLE; SPINDLE 1
            AVAILABLE; COUNT 3 max=3
            AVAILABLE; COUNT 0 max=0
            AVAILABLE; COUNT 7
            AVAILABLE; MINUTES UP 55 warning=50 limit=60
            AVAILABLE; x:HOLES UP 5 limit=60
            AVAILABLE; LIFE UP 5 limit=0
            AVAILABLE; <Coolant>; <Weight>; <Pressure> maximum=5; <{urn:v}Status>
            # A size that has limits but no value is no reason, nor is one without limits.
            AVAILABLE; LF min=99 max=101
            AVAILABLE; LF min=99 max=101 / 1: LF min=99 max=101
            AVAILABLE; LF 0; OAL long / 1: RE blunt
            AVAILABLE; LF 99 min=99 max=101 / 1: RE 0 max=0.1
            # One edge's reading says nothing of another's, nor the pilot's of the whole tool.
            AVAILABLE / 1: DC 10.5 / 2: DC min=9.9 max=10.1
            AVAILABLE; DCX min=11.9 max=12.1 / 1: DC 8 nominal=8
            AVAILABLE; DCX 12 nominal=12 / 1: DC min=7.9 max=8.1
            AVAILABLE; DCX 12 / 1: DC min=7.9 max=8.1 / 2: DC min=11.9 max=12.1
            AVAILABLE; DCX 12 units=INCH / 1: DC nominal=12
            """)
    void ready(String tool) {
        check(tool, Readiness.State.READY, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            USED                                          | no status says that it is AVAILABLE
            UNKNOWN / 1: USED / 2: USED                   | no status says that it is AVAILABLE
            USED / 1: AVAILABLE / 2: USED                 | no status says that item 2 is AVAILABLE
            USED / 1: AVAILABLE / : USED                  | no status says that an item is AVAILABLE
            AVAILABLE BROKE                               | it has the status "BROKE", which no standard has
            AVAILABLE UNKNOWN                             | it is both AVAILABLE and UNKNOWN
            AVAILABLE; <CutterStatus>                     | it has a second or misplaced CutterStatus
            AVAILABLE / 1: <ToolLife>                     | item 1 has a second or misplaced ToolLife
            AVAILABLE; <Weight> maximum=9                 | it has a second or misplaced Weight
            AVAILABLE; <Weight> minimum=9                 | it has a second or misplaced Weight
            AVAILABLE / 1: EXPIRED / 2: NEW               | item 1 is EXPIRED
            AVAILABLE / 1: NEW / 2: UNAVAILABLE           | item 2 is UNAVAILABLE
            USED / 1: WEAR UP 0.1 limit=0.3 / 2: WEAR UP 0.3 limit=0.3 | item 2's WEAR life is spent
            AVAILABLE; LIFE UP 1 limit=9                  | its life does not say what it counts
            AVAILABLE; HOURS UP 1 limit=9                 | its HOURS life does not say what it counts
            AVAILABLE; MINUTES 1 limit=9                  | its MINUTES life does not say whether it counts UP or DOWN
            AVAILABLE; MINUTES UP limit=9                 | its MINUTES life has no reading
            AVAILABLE; MINUTES UP 1,250 limit=9           | its MINUTES life has a reading that is no number
            AVAILABLE; MINUTES UP 1 limit=none            | its MINUTES life has a limit that is no number
            AVAILABLE; MINUTES UP -1 limit=9              | its MINUTES life has a negative count
            AVAILABLE; MINUTES UP 1 limit=9 units=SECOND  | its MINUTES life is labelled "SECOND", which is not the standard's unit
            AVAILABLE; MINUTES UP 1 initial=9             | its MINUTES life has a start but no limit; under the Okuma convention the start is the limit
            AVAILABLE; COUNT many max=3                   | its recondition count cannot be compared with the maximum
            AVAILABLE; COUNT 1 max=few                    | its recondition count cannot be compared with the maximum
            AVAILABLE; COUNT -1 max=3                     | its recondition count cannot be compared with the maximum
            AVAILABLE; COUNT 1 max=-1                     | its recondition count cannot be compared with the maximum
            AVAILABLE; LF 0 min=99                        | its FunctionalLength has limits, but is 0 and so not measured
            AVAILABLE; LF 1,250 min=99                    | its FunctionalLength cannot be compared with its limits, as one of them is no number
            AVAILABLE; LF 100 min=99 max=high             | its FunctionalLength cannot be compared with its limits, as one of them is no number
            AVAILABLE; LF min=99 / 1: LF 4 units=INCH     | its FunctionalLength cannot be compared with its limits
            AVAILABLE; LF min=3.9 units=INCH / 1: LF 100  | its FunctionalLength cannot be compared with its limits
            """)
    void notKnown(String tool, String reasons) {
        check(tool, Readiness.State.UNKNOWN, reasons);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AVAILABLE BROKEN                              | it is BROKEN
            AVAILABLE NOT_REGISTERED                      | it is NOT_REGISTERED
            EXPIRED UNAVAILABLE                           | it is EXPIRED; it is UNAVAILABLE
            UNAVAILABLE / 1: AVAILABLE                    | it is UNAVAILABLE
            AVAILABLE; EXPIRED_POT 4                      | its place is of the type EXPIRED_POT
            AVAILABLE; REJECT 1                           | its place is of the type REJECT
            AVAILABLE / 1: BROKEN / 2: NEW                | item 1 is BROKEN
            AVAILABLE / 1: NEW / 2-4: TAGGED_OUT          | item 2-4 is TAGGED_OUT
            AVAILABLE / 1: UNAVAILABLE                    | item 1 is UNAVAILABLE
            AVAILABLE / 1: EXPIRED / 2: UNAVAILABLE       | item 2 is UNAVAILABLE
            # An item that gives only a shape is not known to be fresh.
            AVAILABLE / 1: EXPIRED / 2: LF 5              | item 1 is EXPIRED
            AVAILABLE / 1: EXPIRED; WEAR UP 1 limit=1     | item 1's WEAR life is spent
            AVAILABLE; MINUTES DOWN 0 initial=60 / 1: NEW | its MINUTES life is spent
            AVAILABLE; LIFE UP 9 limit=9                  | its life is spent
            AVAILABLE; COUNT 4 max=3                      | its recondition count of 4 is above the maximum of 3
            AVAILABLE; COUNT 1 max=0                      | its recondition count of 1 is above the maximum of 0
            AVAILABLE; OAL 98.9 min=99 max=101            | its OverallToolLength of 98.9 is below the minimum of 99
            AVAILABLE; OAL 101.1 min=99 max=101           | its OverallToolLength of 101.1 is above the maximum of 101
            AVAILABLE; LF 4.2 max=4.1 units=INCH          | its FunctionalLength of 4.2 INCH is above the maximum of 4.1
            AVAILABLE / 1: RE 0.9 max=0.8                 | item 1's CornerRadius of 0.9 is above the maximum of 0.8
            # A size is held to its limits wherever they are kept.
            AVAILABLE; DCX 0 max=10 / 1: DC 10.5          | its CuttingDiameterMax of 10.5 is above the maximum of 10
            AVAILABLE; LF 98 / 1: LF min=99               | its FunctionalLength of 98 is below the minimum of 99
            AVAILABLE; DCX min=11.9 max=12.1 / 1: DC 12.5 nominal=8 | its CuttingDiameterMax of 12.5 is above the maximum of 12.1
            # What is certain hides what is in doubt.
            BROKEN; MINUTES UP limit=9                    | it is BROKEN
            """)
    void unusable(String tool, String reasons) {
        check(tool, Readiness.State.UNUSABLE, reasons);
    }

    @Test
    void whatStandsOutsideTheLifeCycleCountsToo() {
        CuttingTool ready = tool("AVAILABLE");
        ElementNode second = ElementNode.of(new QName("CuttingToolLifeCycle"), "");

        assertThat(ready.toBuilder().removed(true).build().getReadiness()).hasToString("UNUSABLE: it has been removed");
        assertThat(ready.toBuilder().malformedValue("removed", "maybe").build().getReadiness())
                .hasToString("UNKNOWN: it is not clear whether it has been removed");
        assertThat(ready.toBuilder().addExtension(second).build().getReadiness())
                .hasToString("UNKNOWN: it has a second or misplaced CuttingToolLifeCycle");
        assertThat(CuttingTool.builder().build().getReadiness())
                .hasToString("UNKNOWN: no status says that it is AVAILABLE");
    }

    @Test
    void aLifeAmongTheItemsRaisesADoubt() {
        Extensions stray = Extensions.builder()
                .addElement(ElementNode.of(new QName("ItemLife"), "9"))
                .build();
        CuttingTool tool = tool("AVAILABLE").toBuilder()
                .editLifeCycle(cycle -> cycle.extensions(
                        Extensions.builder().nested("CuttingItems", stray).build()))
                .build();

        assertThat(tool.getReadiness()).hasToString("UNKNOWN: it has a second or misplaced ItemLife");
    }

    @Test
    void answersAreEqualIfStateAndReasonsAre() {
        Readiness expired = tool("AVAILABLE / 1: EXPIRED").getReadiness();

        assertThat(expired)
                .isEqualTo(tool("USED / 1: EXPIRED").getReadiness())
                .hasSameHashCodeAs(tool("USED / 1: EXPIRED").getReadiness())
                .isNotEqualTo(tool("AVAILABLE / 1: EXPIRED / 2: NEW").getReadiness())
                .isNotEqualTo(tool("BROKEN").getReadiness())
                .doesNotHaveSameHashCodeAs(tool("BROKEN").getReadiness());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tool                                                   | within 30 minutes | a life is spent
            USED; MINUTES UP 30 limit=60                             | true  | false
            USED; MINUTES UP 29.9 limit=60                           | false | false
            USED; MINUTES UP 0 limit=600 / 1: MINUTES DOWN 12        | true  | false
            USED; PART_COUNT UP 9 limit=10                           | false | false
            USED; PART_COUNT UP 10 limit=10; MINUTES UP 0 limit=600  | true  | true
            USED; MINUTES UP limit=20                                | true  | false
            EXPIRED; MINUTES UP 0 limit=600                          | true  | false
            USED / 1: BROKEN                                         | true  | false
            UNAVAILABLE / 1: USED                                    | false | false
            """)
    void aToolThatHasRunOutIsDueWhateverItsMinutesSay(String tool, boolean due, boolean spent) {
        assertThat(tool(tool).runsOutWithin(Duration.ofMinutes(30))).isEqualTo(due);
        assertThat(tool(tool).isLifeSpent()).isEqualTo(spent);
    }
}
