package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.findings;
import static io.github.mtassets.tooldata.tables.Tables.plain;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.RecordedSizes;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.g10.G10Reader;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordedSizesTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-05-06T07:08:09Z"), ZoneOffset.UTC);
    private static final G10Reader PRESETTER = G10Reader.standard()
            .withUnits(Units.MILLIMETER)
            .withCutterSize(CutterSize.RADIUS)
            .withGaugeLengths(true);
    private static final CsvReader SHEET =
            CsvReader.standard().withUnits(Units.MILLIMETER).withGaugeLengths(true);

    private static CuttingTool mill(String assetId, String number, int pot) {
        return CuttingTool.builder()
                .assetId(assetId)
                .serialNumber("s-" + assetId)
                .toolId("M12")
                .editLifeCycle(cycle -> cycle.status(Status.AVAILABLE)
                        .programToolNumber(number)
                        .location(Location.pot(pot))
                        .addMeasurement(Measurement.builder()
                                .type(MeasurementType.CUTTING_DIAMETER_MAX)
                                .nominal(12)
                                .minimum(new BigDecimal("11.95"))
                                .build()))
                .build();
    }

    private static List<String> findings(RecordedSizes recorded) {
        return recorded.getReport().getFindings().stream()
                .map(finding -> finding.getPosition().orElseThrow().getLine() + " " + finding.getRuleId())
                .toList();
    }

    @Test
    void recordsByToolNumberAgainstTheToolsOwnLimits() {
        List<CuttingTool> tools = List.of(mill("a", "01", 1), mill("b", "2", 2), mill("c", "3", 3));
        RecordedSizes recorded = RecordedSizes.of(
                PRESETTER.parse("G10L10P1R100.\nG10L12P1R5.99\nG10L12P2R5.9\nG10L10P9R80.\nG10L12P9R3.\n"),
                tools,
                CLOCK);
        assertThat(sizes(recorded.getTools())).containsExactly("a 11.98 x 100", "b 11.8 x -", "c - x -");
        assertThat(recorded.getChangedTools()).isEqualTo(recorded.getTools().subList(0, 2));
        assertThat(findings(recorded)).containsExactly("3 tooldata.out-of-tolerance", "4 tooldata.unmatched");
        assertThat(recorded.getReport().getErrors().get(0).getMessage())
                .contains("11.8 mm is below the minimum of 11.95");
        CuttingTool good = recorded.getTools().get(0);
        assertThat(good.getStatuses()).containsExactlyInAnyOrder(Status.AVAILABLE, Status.MEASURED);
        assertThat(good.getTimestamp()).contains(CLOCK.instant());
        assertThat(plain(good.getDiameterDeviation())).isEqualTo("-0.02");
        assertThat(plain(ToolData.of(good).getCutterGeometry(CutterSize.RADIUS)))
                .isEqualTo("5.99");
        assertThat(recorded.getTools().get(1).hasStatus(Status.UNAVAILABLE)).isTrue();
    }

    @Test
    void choosesNoSisterByChance() {
        List<CuttingTool> sisters = List.of(mill("T3", "3", 1), mill("b", "3", 2));
        RecordedSizes doubtful = RecordedSizes.of(SHEET.parse("T,Length\n3,100\n"), sisters);
        assertThat(doubtful.getChangedTools()).isEmpty();
        assertThat(findings(doubtful)).containsExactly("2 tooldata.ambiguous");
        for (String sheet : List.of("T,Pot,Length\n3,2,100", "T,Serial,Length\n3,s-b,100", "Asset id,Length\nb,100")) {
            assertThat(sizes(RecordedSizes.of(SHEET.parse(sheet), sisters).getChangedTools()))
                    .containsExactly("b - x 100");
        }
        assertThat(findings(RecordedSizes.of(SHEET.parse("T,Serial,Length\n3,s-c,100"), sisters.subList(0, 1))))
                .containsExactly("2 tooldata.unmatched");
        List<CuttingTool> oneRemoved =
                List.of(sisters.get(0).toBuilder().removed(true).build(), sisters.get(1));
        assertThat(sizes(RecordedSizes.of(SHEET.parse("T,Length\n3,100"), oneRemoved)
                        .getChangedTools()))
                .containsExactly("b - x 100");
    }

    @Test
    void anOffsetGoesToTheToolThatUsesIt() {
        CuttingTool sister = ToolData.builder().lengthOffsetNumber(103).build().applyTo(mill("b", "3", 2));
        ReadResult program = PRESETTER.parse("G10L10P3R100.\nG10L10P103R101.\n");
        assertThat(sizes(RecordedSizes.of(program, List.of(mill("a", "3", 1), sister))
                        .getTools()))
                .containsExactly("a - x 100", "b - x 101");
        assertThat(findings(RecordedSizes.of(program, List.of(sister)))).containsExactly("1 tooldata.unmatched");
    }

    @Test
    void needsToKnowTheDeviceIfThereAreSeveral() {
        List<CuttingTool> tools = List.of(
                mill("a", "1", 1).toBuilder().deviceUuid("m1").build(),
                mill("b", "2", 1).toBuilder().deviceUuid("m2").build());
        String program = "G10L10P1R100.\nG10L10P2R90.\n";
        assertThat(findings(RecordedSizes.of(PRESETTER.parse(program), tools)))
                .containsExactly("1 tooldata.ambiguous", "2 tooldata.ambiguous");
        RecordedSizes recorded = RecordedSizes.of(PRESETTER.withDeviceUuid("m2").parse(program), tools);
        assertThat(sizes(recorded.getTools())).containsExactly("a - x -", "b - x 90");
        assertThat(findings(recorded)).containsExactly("1 tooldata.unmatched");
    }

    @Test
    void recordsNeitherOffsetsNorRivalRows() {
        List<CuttingTool> tools = List.of(mill("a", "1", 1));
        RecordedSizes offset =
                RecordedSizes.of(PRESETTER.withGaugeLengths(false).parse("G10L10P1R100.\n"), tools);
        assertThat(offset.getTools()).isEqualTo(tools);
        assertThat(findings(offset)).containsExactly("1 tooldata.offset-only");
        RecordedSizes rivals = RecordedSizes.of(SHEET.parse("T,Length\n1,100\n1,101\n"), tools);
        assertThat(rivals.getTools()).isEqualTo(tools);
        assertThat(findings(rivals)).contains("2 tooldata.rival-values", "3 tooldata.rival-values");
    }
}
