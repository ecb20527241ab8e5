package io.github.mtassets.systemtests.fuzz;

import static io.github.mtassets.systemtests.fuzz.Promises.require;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.RecordedSizes;
import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.xml.AssetReadException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the targets for tool tables share: their promises and their seeds. */
final class TableTargets {
    private static final String HEIDENHAIN = """
            BEGIN TOOL.T MM
            ; c
            T   NAME   L      R    R2 DL   DR   TL RT TIME1 TIME2 CUR.TIME DOC LCUTS T-ANGLE NMAX
            0          +0     +0
            1   MILL 1 +101,5 +6   +1 -0,5 +0.1 L  2  90    80    4        ä   +20   +118    9000
            1.1 STEP   +80    +3
            2   LONG_NAME +7  +0
            [END]
            """;
    private static final String LINUXCNC = """
            ; c
            T0 P0 Z1
            T1 P1 D0.5 Z+4 U1 I2 ;mill
            t2 p2 x-3 d0.8 q2.0 z-1,5
            T2\tP3 K1
            """;
    private static final String G10 = """
            %
            O1 (A (B))
            G90 G10 L2 P1 X1.
            N1 G10 L10 P1 R100.5 (MILL)
            G21G10L11P1R-.1;G10
            G20G10L12P1R2.
            /G10 L13 P1 R1
            G91 G0 X#1
            M30
            %
            """;
    private static final String OWN_CSV = """
            asset id,tool number,tool id,location type,location,status,readiness,cutting diameter [mm],\
            cutting diameter lower limit [mm],life minutes,life minutes direction,corner radius [mm],asset type,timestamp
            a,1,'=x,POT,4,USED AVAILABLE,UNUSABLE,11.98,11.9,4,UP,0.5,,2026-01-02T03:04:05Z
            b,,"y,""z",,,,,,1,,,,CuttingToolArchetype,
            """;
    private static final String OTHER_CSV = """
            Crib
            T;Pot;Unit;Length;Length wear;Radius (in);Cutter;Parts left;Parts limit;Weight [kg];Serial;H number;Who
            T1;4;mm;125,370;-0,1;0,25;;1.200;2000;1,2;s;3;x
            1;5;in;4 in;n/a;;0,5
            """;

    private TableTargets() {}

    static void read(ToolTableReader<?> reader, byte[] input) throws IOException {
        ReadResult result;
        try {
            AssetFileReader.standard().formatOf(input, "");
            result = reader.withUnits(input.length % 2 == 0 ? Units.MILLIMETER : Units.INCH)
                    .withCutterSize(CutterSize.RADIUS)
                    .withGaugeLengths(true)
                    .withDeviceUuid("m1")
                    .read(new ByteArrayInputStream(input));
        } catch (AssetReadException refusal) {
            return;
        }
        // A spreadsheet can say anything that an asset can, and any table can put two tools into one pot.
        if (!(reader instanceof CsvReader)) {
            List<Finding> errors = AssetValidator.standard()
                    .without(RuleIds.LOCATION_COLLISION)
                    .validate(result.getDocument())
                    .getErrors();
            require(errors.isEmpty(), "a tool breaks a rule", errors);
        }
        result.getAssets().forEach(AssetBuffer.create()::put);
        Promises.holdFor(result, Arrays.hashCode(input));
        List<CuttingTool> tools = result.getAssets(CuttingTool.class);
        require(RecordedSizes.of(result, tools).getTools().size() == tools.size(), "recording loses a tool", tools);
        surviveCsv(tools);
    }

    private static void surviveCsv(List<CuttingTool> tools) {
        String csv = CsvWriter.standard().format(tools).getText();
        List<CuttingTool> back = CsvReader.standard().parse(csv).getAssets(CuttingTool.class);
        require(back.size() == tools.size(), "CSV loses a tool", csv);
        for (int i = 0; i < tools.size(); i++) {
            CuttingTool before = tools.get(i);
            CuttingTool after = back.get(i);
            require(
                    isSameOrLost(before.getDiameter(), after.getDiameter())
                            && isSameOrLost(before.getFunctionalLength(), after.getFunctionalLength()),
                    "CSV changes a size",
                    csv);
            require(before.getReadiness().isReady() || !after.getReadiness().isReady(), "CSV makes a tool ready", csv);
        }
    }

    /** A sum or a conversion can pass the limits on a number. */
    private static boolean isSameOrLost(Optional<BigDecimal> before, Optional<BigDecimal> after) {
        return after.map(size -> before.filter(old -> old.compareTo(size) == 0).isPresent())
                .orElseGet(() ->
                        before.filter(old -> old.toPlainString().length() < 20).isEmpty());
    }

    static List<String> seeds(String target) {
        return switch (target) {
            case "heidenhain" -> List.of(HEIDENHAIN);
            case "linuxcnc" -> List.of(LINUXCNC);
            case "g10" -> List.of(G10);
            default -> List.of(OWN_CSV, OTHER_CSV);
        };
    }
}
