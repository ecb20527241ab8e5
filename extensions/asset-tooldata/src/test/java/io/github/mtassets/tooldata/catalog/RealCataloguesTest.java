package io.github.mtassets.tooldata.catalog;

import static io.github.mtassets.tooldata.catalog.Archetypes.find;
import static io.github.mtassets.tooldata.catalog.Archetypes.properties;
import static io.github.mtassets.tooldata.catalog.Archetypes.sound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.din4000.Din4000Reader;
import io.github.mtassets.tooldata.fusion.FusionReader;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds makers' and shops' real files to the table of their values: each is in its field, or else in none and kept. */
class RealCataloguesTest {
    private static final BigDecimal PRECISION = new BigDecimal("0.000001");
    private static final Map<String, String> DIN_CODES = Map.ofEntries(
            Map.entry("A1", "DC"),
            Map.entry("A11", "DC"),
            Map.entry("A21", "DC"),
            Map.entry("B2", "APMX"),
            Map.entry("B5", "OAL"),
            Map.entry("B3", "OAL"),
            Map.entry("B71", "LF"),
            Map.entry("C3", "DMM"),
            Map.entry("C4", "LS"),
            Map.entry("G1", "RE"),
            Map.entry("G2", "CHW"),
            Map.entry("E1", "SIG"),
            Map.entry("D7", "WT"),
            Map.entry("D6", "RPMX"));

    private record Row(String file, String id, String field, String value, String note) {
        String symbol() {
            return field.replaceAll("\\[.*", "");
        }
    }

    private static ReadResult read(String file) throws IOException {
        ToolDataReader<?> reader = file.startsWith("fusion")
                ? FusionReader.standard()
                : file.startsWith("din4000") ? Din4000Reader.standard() : Iso13399Reader.standard();
        return reader.withDeviceUuid("crib").read(OutsideMaterial.shared("tool-data/" + file));
    }

    @TestFactory
    Stream<DynamicTest> everyExpectedValue() throws IOException {
        Map<String, List<Row>> files = Files.readAllLines(OutsideMaterial.shared("tool-data/expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells[0].matches(
                        "(iso13399|fusion|din4000)/.*(?<!package_assortment.xml|package_meta_data.xml)"))
                .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3], cells[5]))
                .collect(Collectors.groupingBy(Row::file, TreeMap::new, Collectors.toList()));
        assertThat(files).hasSizeGreaterThan(60);
        return files.entrySet().stream()
                .map(file -> dynamicTest(file.getKey(), () -> {
                    ReadResult result = sound(read(file.getKey()));
                    for (Row row : file.getValue()) {
                        List<Row> ofTool = file.getValue().stream()
                                .filter(other -> other.id().equals(row.id()))
                                .toList();
                        if (row.id().equals("*")) {
                            checkCount(result, row);
                        } else if (row.file().startsWith("iso")) {
                            checkIso(isoItem(result, ofTool), row, ofTool);
                        } else if (row.file().startsWith("din")) {
                            checkDin(result.getOnlyAsset(CuttingToolArchetype.class), row);
                        } else {
                            checkFusion(
                                    (CuttingToolArchetype) result.getDocument()
                                            .getAsset(row.id())
                                            .orElseThrow(),
                                    row,
                                    ofTool);
                        }
                    }
                }));
    }

    private static void checkCount(ReadResult result, Row row) {
        if (!row.field().equals("bare holders")) {
            assertThat(result.getAssets()).hasSize(Integer.parseInt(row.value()));
        } else if (!row.value().equals("0")) {
            assertThat(result.getFindings())
                    .anyMatch(finding -> finding.getMessage().contains("so " + row.value() + " entr"));
        }
    }

    private static CuttingToolArchetype isoItem(ReadResult result, List<Row> rows) {
        CuttingToolArchetype item = result.getAssets(CuttingToolArchetype.class).stream()
                .filter(archetype -> archetype.getModel().orElseThrow().equals(valueOf(rows, "name")))
                .findFirst()
                .orElseThrow();
        assertThat(kept(item, "id")).containsExactly(rows.get(0).id().replaceAll(" \\(#.*", ""));
        return item;
    }

    private static void checkIso(CuttingToolArchetype item, Row row, List<Row> rows) {
        switch (row.field()) {
            case "name" -> assertThat(item.getModel()).contains(row.value());
            case "description" ->
                assertThat(item.getDescription().orElseThrow().getText()).isEqualTo(row.value());
            case "id owner" -> {
                assertThat(kept(item, "owner")).containsExactly(row.value());
                assertThat(item.getManufacturers().equals(List.of(row.value())))
                        .isEqualTo(!row.value().startsWith("MachiningCloud"));
            }
            case "kind" ->
                assertThat(kept(item, "kind"))
                        .containsExactlyInAnyOrder(row.value().split(",", -1));
            case "parts" ->
                assertThat(kept(item, "part"))
                        .containsExactlyInAnyOrder(row.value().split(",", -1));
            default -> checkIsoSize(item, row, rows);
        }
    }

    private static void checkIsoSize(CuttingToolArchetype item, Row row, List<Row> rows) {
        String symbol = row.symbol();
        Set<String> values = rows.stream()
                .filter(other -> other.symbol().equals(symbol))
                .map(Row::value)
                .collect(Collectors.toSet());
        boolean cylinder = item.getLifeCycle()
                .orElseThrow()
                .getConnectionCodeMachineSide()
                .orElse("")
                .startsWith("ZYL");
        boolean hasNoPlace = Set.of("DCX", "LU", "CWX").contains(symbol)
                || (symbol.equals("DCONMS") && !cylinder)
                || (Set.of("HF", "WF").contains(symbol) && valueOf(rows, "kind").equals("adaptive item"));
        boolean otherRecordAgrees = row.note().startsWith("alternative record") && values.size() == 1;
        if (hasNoPlace || values.size() > 1 || (!row.note().isEmpty() && !otherRecordAgrees)) {
            assertNumbers(row, nominals(item, symbol), false);
            assertKept(item, symbol.equals("CWX") ? "71D07569F8BC3" : symbol, row);
        } else {
            assertNumbers(row, nominals(item, symbol.equals("DCONMS") ? "DMM" : symbol), true);
        }
    }

    private static void checkDin(CuttingToolArchetype tool, Row row) {
        String code = DIN_CODES.get(row.field());
        assertThat(tool.getToolId()).contains(row.id().replace(' ', '_'));
        switch (row.field()) {
            case "class" -> assertThat(kept(tool, "NSM")).contains(row.value());
            case "J3" -> assertThat(tool.getManufacturers()).containsExactly(row.value());
            case "F21" ->
                assertThat(tool.getCuttingItems().get(0).getIndices()).contains(Indices.of("1-" + row.value()));
            default -> {
                if (row.value().equals("M")) {
                    assertThat(kept(tool, row.field())).containsExactly("M");
                } else {
                    checkNumber(
                            tool,
                            row,
                            code,
                            row.field(),
                            code != null && row.note().isEmpty());
                }
            }
        }
    }

    private static void checkFusion(CuttingToolArchetype tool, Row row, List<Row> rows) {
        boolean inHolder = !valueOf(rows, "sum of holder segments").isEmpty();
        String name = "geometry." + row.field();
        switch (row.field()) {
            case "type" -> assertThat(kept(tool, "type")).containsExactly(row.value());
            case "number" ->
                assertThat(tool.getLifeCycle().orElseThrow().getProgramToolNumber())
                        .contains(row.value());
            case "sum of holder segments" ->
                assertNumbers(
                        row,
                        List.of(keptNumbers(tool, "holder.segments.height").reduce(BigDecimal.ZERO, BigDecimal::add)),
                        true);
            case "LB" -> assertKept(tool, name, row);
            case "LCF" ->
                checkNumber(tool, row, "APMX", name, valueOf(rows, "type").endsWith("mill"));
            case "OAL" -> checkNumber(tool, row, "OAL", name, !inHolder);
            case "assemblyGaugeLength" -> checkNumber(tool, row, "LF", name, inHolder);
            case "SFDM" -> checkNumber(tool, row, "DMM", name, true);
            default -> checkNumber(tool, row, row.field(), name, true);
        }
    }

    private static void checkNumber(CuttingToolArchetype tool, Row row, String code, String name, boolean mapped) {
        assertNumbers(row, nominals(tool, String.valueOf(code)), mapped);
        if (!mapped) {
            assertKept(tool, name, row);
        }
    }

    private static void assertNumbers(Row row, List<BigDecimal> numbers, boolean expected) {
        assertThat(numbers).as("%s", row).hasSize(expected ? 1 : 0).allMatch(number -> isClose(number, row));
    }

    private static void assertKept(CuttingToolArchetype tool, String name, Row row) {
        assertThat(keptNumbers(tool, name)).as("%s", row).anyMatch(number -> isClose(number, row));
    }

    private static boolean isClose(BigDecimal number, Row row) {
        return number.subtract(new BigDecimal(row.value())).abs().compareTo(PRECISION) <= 0;
    }

    private static List<BigDecimal> nominals(CuttingToolArchetype tool, String code) {
        if (code.equals("RPMX")) {
            return tool.getLifeCycle().orElseThrow().getProcessSpindleSpeed().flatMap(LimitedValue::getMaximum).stream()
                    .toList();
        }
        return Stream.concat(
                        tool.getMeasurements().stream(),
                        tool.getCuttingItems().stream().flatMap(item -> item.getMeasurements().stream()))
                .filter(size -> size.getCode().orElse("LAMS").equals(code))
                .map(size -> size.getNominal().orElseThrow())
                .toList();
    }

    private static Stream<ToolProperty> named(CuttingToolArchetype tool, String name) {
        return ToolData.of(tool).getProperties().stream()
                .filter(property -> property.getName().equals(name));
    }

    private static List<String> kept(CuttingToolArchetype tool, String name) {
        return named(tool, name).map(ToolProperty::getValue).toList();
    }

    private static Stream<BigDecimal> keptNumbers(CuttingToolArchetype tool, String name) {
        return named(tool, name).map(property -> {
            BigDecimal number = property.getNumber().orElseThrow();
            return property.getUnits()
                    .map(Units::of)
                    .map(units -> units.convert(number, units.getStandardUnits().orElseThrow()))
                    .orElse(number);
        });
    }

    private static String valueOf(List<Row> rows, String field) {
        return rows.stream()
                .filter(row -> row.field().equals(field))
                .map(Row::value)
                .findFirst()
                .orElse("");
    }

    @ParameterizedTest
    @CsvSource({
        "machiningcloud-milling, Seco_02881764, MILSQS",
        "machiningcloud-turning, Iscar_5569183, INSI",
        "sandvik-gtc, 5726753, ADPNR"
    })
    void theAssortmentsClassIsKept(String folder, String id, String genericClass) throws IOException {
        assertThat(properties(find(read("iso13399/" + folder), id)))
                .contains("gtc_generic_class_id=" + genericClass, "unit_system=metric");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso13399/iscar/4561152-mixed.p21   | 1  | tooldata.implausible  | mixes two products
            iso13399/iscar/2301340.p21         | 1  | tooldata.unit         | cutting width maximum
            iso13399/demo/bt30-20111122.ctf    | 4  | tooldata.duplicate    | 2481660
            iso13399/demo/bt30-20111122.ctf    | 4  | tooldata.unit         | DMM
            iso13399/machiningcloud-turning    | 5  | tooldata.rival-values | 6.35 mm on line 193, 12.7 mm on line 199
            iso13399/machiningcloud-turning    | 5  | tooldata.implausible  | DCONMS, DCX, OAL, WF
            iso13399/sandvik-gtc               | 37 | tooldata.missing      | 5782683.p21
            din4000/fraisa-P45319499.xml       | 1  | tooldata.implausible  | B71
            din4000/hoffmann-122501.xml        | 1  | tooldata.implausible  | B71
            fusion/carbide3d.json              | 10 | tooldata.duplicate    | number 1
            """)
    void whatIsWrongIsReported(String file, int assets, String rule, String words) throws IOException {
        ReadResult result = read(file);
        assertThat(result.getAssets()).hasSize(assets);
        assertThat(result.getFindings())
                .anyMatch(finding ->
                        finding.getRuleId().equals(rule) && finding.getMessage().contains(words));
    }
}
