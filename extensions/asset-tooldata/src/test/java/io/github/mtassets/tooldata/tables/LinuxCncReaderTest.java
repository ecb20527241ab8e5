package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.findings;
import static io.github.mtassets.tooldata.tables.Tables.plain;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.linuxcnc.LinuxCncReader;
import io.github.mtassets.xml.AssetReadException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinuxCncReaderTest {
    private static final LinuxCncReader READER =
            LinuxCncReader.standard().withUnits(Units.INCH).withGaugeLengths(true);

    @Test
    void readsSizesPocketsAndComments() {
        ReadResult result = READER.parse("""
                ; bench mill
                T0 P0 ;none
                t7 p3 d0.5 z+4 u1 Q0.0 ;1/2" mill; new
                T8 P0 D-0.01 Z-100
                """);
        assertThat(sizes(result)).containsExactly("T7 12.7 x 101.6", "T8 - x -");
        assertThat(findings(result)).containsExactly("4 tooldata.offset-only", "4 tooldata.offset-only");
        assertThat(tool(result, 7).getPot()).contains(3);
        assertThat(tool(result, 7).getDescription().orElseThrow().getText()).isEqualTo("1/2\" mill; new");
        assertThat(ToolData.of(tool(result, 7)).getProperties())
                .map(ToolProperty::toString)
                .containsExactly("U=25.4 MILLIMETER");
        assertThat(tool(result, 8).getLocation()).isEmpty();
        assertThat(plain(ToolData.of(tool(result, 8)).getCutterGeometry(CutterSize.RADIUS)))
                .isEqualTo("-0.127");
    }

    @Test
    void takesALathesDiameterForItsNose() {
        ReadResult result = READER.withUnits(Units.MILLIMETER).parse("T1 P1 X30 D0.8 Q2\nT2 P2 D8 Q9\n");
        assertThat(sizes(result)).containsExactly("T1 - x -", "T2 - x -");
        Measurement nose =
                tool(result, 1).getCuttingItems().get(0).getMeasurements().get(0);
        assertThat(nose.getType()).isEqualTo(MeasurementType.CORNER_RADIUS);
        assertThat(plain(nose.getValue())).isEqualTo("0.4");
        assertThat(findings(result)).containsExactly("2 tooldata.offset-only");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T2 P2 D1 Z3,5|T2 25.4 x -|2 value.malformed",
                "T2 P2.5 D1|T2 25.4 x -|2 value.malformed",
                "T2 Z1 Z2 D1|T2 25.4 x -|2 tooldata.rival-values",
                "T2\tZ1|T2 - x 25.4|2 value.repaired",
                "T2 Z1 mill|T1 - x 50.8|2 tooldata.unreadable",
                "P2 Z1|T1 - x 50.8|2 tooldata.unreadable",
                "T1 P1 Z3|T1 - x -|2 tooldata.rival-values",
                "T1 P1 Z2|T1 - x 50.8|2 tooldata.duplicate",
                "T2 P1|T2 - x -|2 location.collision"
            })
    void reportsWhatTheControlWouldMisread(String line, String last, String finding) {
        ReadResult result = READER.parse("T1 P1 Z2\n" + line);
        assertThat(sizes(result)).last().isEqualTo(last);
        assertThat(findings(result)).last().isEqualTo(finding);
    }

    @Test
    void guessesNoUnit() {
        assertRefused(() -> LinuxCncReader.standard().parse("T1 P1 Z2"), Reason.UNSTATED, "--table-units mm|inch");
        assertRefused(() -> READER.parse("POC FMS LEN DIAM"), Reason.OTHER_DOCUMENT, "T1 P1");
        assertThatThrownBy(() -> READER.withUnits(Units.DEGREE)).isInstanceOf(IllegalArgumentException.class);
    }
}
