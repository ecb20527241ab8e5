package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Notation.lifeCycle;
import static io.github.mtassets.model.tool.Notation.measurement;
import static io.github.mtassets.model.tool.Notation.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.node.Extensions;
import java.math.BigDecimal;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table in docs/tools.md, "Changes", as tools before and after. They are in {@link Notation}. */
class ChangeCasesTest {
    private static CuttingTool measured(String tool, Long index, String reading) {
        return index == null
                ? tool(tool).recordMeasurement(measurement(reading))
                : tool(tool).recordMeasurement(index, measurement(reading));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # before | edge | minutes | after
            NEW AVAILABLE; MINUTES UP 0 limit=9 | | 0 | USED AVAILABLE; MINUTES UP 0 limit=9
            AVAILABLE; MINUTES DOWN 5           | | 7 | EXPIRED UNAVAILABLE; MINUTES DOWN -2
            AVAILABLE; MINUTES UP 1 / 1: NEW; MINUTES UP 0 limit=9 / 2: NEW; MINUTES UP 0 limit=9 | 2 | 4 \
                | USED AVAILABLE; MINUTES UP 5 / 1: NEW; MINUTES UP 0 limit=9 / 2: USED; MINUTES UP 4 limit=9
            # An item is split for the edge that cuts, and gets a status only once that is spent.
            AVAILABLE / 1-3: MINUTES UP 0 limit=9 | 2 | 8 \
                | USED AVAILABLE / 2: MINUTES UP 8 limit=9 / 1,3: MINUTES UP 0 limit=9
            AVAILABLE / 1-3: MINUTES UP 0 limit=9 | 1 | 9 \
                | USED AVAILABLE / 1: EXPIRED; MINUTES UP 9 limit=9 / 2-3: MINUTES UP 0 limit=9
            # The tool expires with its last fresh edge, or with a life of its own.
            USED AVAILABLE / 1: EXPIRED / 2: MEASURED; MINUTES UP 8 limit=9 | 2 | 1 \
                | EXPIRED UNAVAILABLE / 1: EXPIRED / 2: MEASURED EXPIRED; MINUTES UP 9 limit=9
            AVAILABLE; MINUTES UP 8 limit=9 / 1: NEW | 1 | 1 | EXPIRED UNAVAILABLE; MINUTES UP 9 limit=9 / 1: USED
            AVAILABLE / 1: DC 5                      | 1 | 1 | USED AVAILABLE / 1: DC 5
            """)
    void use(String before, Long edge, BigDecimal minutes, String after) {
        CuttingTool used = edge == null
                ? tool(before).recordUse(LifeType.MINUTES, minutes)
                : tool(before).recordUse(edge, LifeType.MINUTES, minutes);

        assertThat(used.getLifeCycle()).contains(lifeCycle(after));
    }

    @Test
    void useNeedsAnEdgeThatTheToolHas() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tool("NEW / 1-2: NEW").recordUse(3, LifeType.MINUTES, BigDecimal.ONE))
                .withMessageContaining("index 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # before | item | reading | after
            AVAILABLE; LF 100 min=99 max=101 | | LF 101.1          | MEASURED UNAVAILABLE; LF 101.1 min=99 max=101
            AVAILABLE; LF 100 min=99 max=101 | | LF 101 min=101    | MEASURED AVAILABLE; LF 101 min=101 max=101
            AVAILABLE; LF 100                | | LF 0              | UNAVAILABLE; LF 0
            USED / 1: AVAILABLE; LF 100      | | LF 0              | USED; LF 0 / 1: UNAVAILABLE
            AVAILABLE; LF 4 code=LF min=3.9 units=INCH | | LF 101.6 | MEASURED AVAILABLE; LF 101.6 code=LF
            # A vendor's measurement has no fixed unit, so a reading that names none is in the old one's.
            USED; Runout 2 max=5 units=MICROMETER | | Runout 3               | USED MEASURED; Runout 3 max=5 units=MICROMETER
            USED; Runout 2 max=5 units=MICROMETER | | Runout 3 units=DEGREE  | USED MEASURED; Runout 3 units=DEGREE
            # Only the item that is measured follows, and the tool stops being AVAILABLE where it says so.
            USED / 1: AVAILABLE; RE max=0.8 / 2: NEW | 1 | RE 0.8 | USED MEASURED / 1: MEASURED AVAILABLE; RE 0.8 max=0.8 / 2: NEW
            AVAILABLE / 1: AVAILABLE; RE max=0.8     | 1 | RE 0.9 | MEASURED UNAVAILABLE / 1: MEASURED UNAVAILABLE; RE 0.9 max=0.8
            AVAILABLE / 1: AVAILABLE; DC 5           | 1 | DC 0   | UNAVAILABLE / 1: UNAVAILABLE; DC 0
            """)
    void reading(String before, Long item, String reading, String after) {
        assertThat(measured(before, item, reading).getLifeCycle()).contains(lifeCycle(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # before | item | reading | after
            # A reading of the assembly goes to the outermost edge.
            DCX 10 / 1: DC 9.9 native=INCH; RE 0.4 |   | DCX 9.95 | DCX 9.95 / 1: DC 9.95; RE 0.4
            DCX 12 / 1: DC 8 / 2: DC 12            |   | DCX 11.9 | DCX 11.9 / 1: DC 8 / 2: DC 11.9
            / 1: DC 8 / 2: DC 12                   |   | DCX 12.1 | DCX 12.1 / 1: DC 8 / 2: DC 12.1
            DCX 12 nominal=12 / 1: DC 8 nominal=8  |   | DCX 7    | DCX 7 nominal=12 / 1: DC 8 nominal=8
            DCX 12 / 1: DC nominal=12              |   | DCX 11.9 | DCX 11.9 / 1: DC nominal=12
            # An edge that would lie beyond it is out of date, and so is one that cannot be read.
            DCX 12 / 1: DC 11.95 / 2: DC 12        |   | DCX 11.9 | DCX 11.9 / 1: / 2: DC 11.9
            DCX 12 / 1: DC 0.47 units=INCH nominal=0.5 | | DCX 11.9 | DCX 11.9 / 1: DC units=INCH nominal=0.5
            DCX 12 code=A; DCX 11 code=B           |   | DCX 11.5 code=B | DCX 11.5 code=B; DCX 12 code=A
            # A reading of the outermost edge goes to the assembly, if that has a value.
            DCX 10 / 1: DC 9.9                     | 1 | DC 9.8   | DCX 9.8 / 1: DC 9.8
            DCX 12 / 1: DC 8 / 2: DC 12            | 2 | DC 11.9  | DCX 11.9 / 1: DC 8 / 2: DC 11.9
            DCX 12 / 1: DC 12 / 2: DC 12           | 2 | DC 11.9  | DCX 12 / 1: DC 12 / 2: DC 11.9
            DCX 12 / 1: / 2:                       | 2 | DC 11.9  | DCX 11.9 / 1: / 2: DC 11.9
            DCX nominal=12 / 1: DC 12              | 1 | DC 11.9  | DCX nominal=12 / 1: DC 11.9
            DCX 0.5 units=INCH / 1: DC 12.7        | 1 | DC 12.6  | / 1: DC 12.6
            # An inner step leaves the assembly alone, unless it turns out larger.
            DCX 12 / 1: DC 8 / 2:                  | 1 | DC 7.9   | DCX 12 / 1: DC 7.9 / 2:
            DCX 12 / 1: DC 8 code=A; DC 9 code=B   | 1 | DC 7.9 code=A | DCX 12 / 1: DC 7.9 code=A; DC 9 code=B
            DCX 12 nominal=12 / 1: DC nominal=8    | 1 | DC 7.9   | DCX 12 nominal=12 / 1: DC 7.9 nominal=8
            DCX 12 / 1: DC 8 / 2:                  | 1 | DC 12.5  | DCX 12.5 / 1: DC 12.5 / 2:
            """)
    void sizeThatIsKeptInTwoPlaces(String before, Long item, String reading, String after) {
        assertThat(measured(before, item, reading).getLifeCycle())
                .contains(lifeCycle(after).toBuilder().status(Status.MEASURED).build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LF 100 max=101 | LF 103 min=102        | minimum of 102, above its maximum of 101
            LF 100 min=99  | LF 97 max=98          | minimum of 99, above its maximum of 98
            NEW            | Runout 3 units=HAIR   | "HAIR" is neither a word of the standard
            NEW            | Runout 3 native=HAIR  | "HAIR" is neither a word of the standard
            """)
    void readingThatWouldMakeTheToolInvalidIsRefused(String before, String reading, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> measured(before, null, reading))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            USED MEASURED AVAILABLE; COUNT 1; DCX 10 | RECONDITIONED UNAVAILABLE; COUNT 2; DCX 10
            BROKEN / 1: EXPIRED; WEAR UP 0.3 limit=0.3 | RECONDITIONED; COUNT 1 / 1: RECONDITIONED; WEAR UP 0 limit=0.3
            USED; COUNT 2147483647                   | RECONDITIONED; COUNT 2147483647
            # Nobody knows where this life starts, so it stays spent.
            EXPIRED; MINUTES DOWN 0                  | RECONDITIONED EXPIRED; COUNT 1; MINUTES DOWN 0
            """)
    void reconditioning(String before, String after) {
        assertThat(tool(before).recondition().getLifeCycle()).contains(lifeCycle(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            USED UNAVAILABLE / 1: UNAVAILABLE / 2: DC 5 | USED AVAILABLE / 1: AVAILABLE / 2: DC 5
            UNKNOWN / 1: EXPIRED / 2: NEW               | AVAILABLE / 1: EXPIRED / 2: NEW AVAILABLE
            """)
    void release(String before, String after) {
        assertThat(tool(before).markAvailable().getLifeCycle()).contains(lifeCycle(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TAGGED_OUT; COUNT 2 max=1                    | it is TAGGED_OUT; its recondition count of 2 is above the maximum of 1
            USED / 1: EXPIRED                            | item 1 is EXPIRED
            USED / 1: MINUTES UP 9 limit=9               | item 1's MINUTES life is spent
            USED / 1: MINUTES UP 9 limit=9 / 2: NEW      | item 1's MINUTES life is spent
            """)
    void releaseIsRefusedWithEachReasonOnce(String before, String reasons) {
        assertThatIllegalStateException()
                .isThrownBy(tool(before)::markAvailable)
                .withMessage("The tool cannot be made available: " + reasons);
    }

    @Test
    void aToolMayMoveToPotZeroButNotWithAnOverlapThatIsNoNumber() {
        Location unclear = lifeCycle("POT 4 above=one").getLocation().orElseThrow();

        assertThat(tool("USED; POT 3").moveTo(Location.pot(0)).getPot()).contains(0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tool("USED").moveTo(unclear))
                .withMessageContaining("malformed text in [positiveOverlap]");
    }

    @Test
    void vendorContentOfAStatusGoesWithItAlone() {
        Extensions note =
                Extensions.builder().attribute(new QName("urn:v", "by"), "JS").build();
        CutterStatus noted = CutterStatus.of(Status.NEW, Status.MEASURED).toBuilder()
                .extensions(Extensions.builder()
                        .nested("Status=NEW", note)
                        .nested("Status=MEASURED", note)
                        .nested("Status2=MEASURED", note)
                        .build())
                .build();
        CuttingTool used = Tools.tool(cycle -> cycle.cutterStatus(noted)).recordUse(LifeType.MINUTES, BigDecimal.ONE);

        assertThat(noted.getExtensions().getNested()).containsOnlyKeys("Status=NEW", "Status=MEASURED");
        assertThat(Tools.cycle(used)
                        .getCutterStatus()
                        .orElseThrow()
                        .getExtensions()
                        .getNested())
                .containsOnlyKeys("Status=MEASURED");
    }
}
