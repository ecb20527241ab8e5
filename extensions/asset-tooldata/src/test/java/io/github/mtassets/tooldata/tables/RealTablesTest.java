package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.find;
import static io.github.mtassets.tooldata.tables.Tables.plain;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.tooldata.g10.G10Reader;
import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import io.github.mtassets.tooldata.linuxcnc.LinuxCncReader;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.XsdValidator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of real machines, against the values that are listed beside them. */
class RealTablesTest {
    private static final Map<String, ReadResult> READ = new HashMap<>();

    private static ReadResult read(String file) throws IOException {
        ToolTableReader<?> reader = file.startsWith("heidenhain")
                ? HeidenhainReader.standard()
                : file.startsWith("g10") ? G10Reader.standard() : LinuxCncReader.standard();
        if (!READ.containsKey(file)) {
            READ.put(
                    file,
                    reader.withUnits(file.contains("inch") ? Units.INCH : Units.MILLIMETER)
                            .withCutterSize(CutterSize.RADIUS)
                            .withGaugeLengths(true)
                            .withDeviceUuid("m1")
                            .read(OutsideMaterial.shared("tool-data/" + file)));
        }
        return READ.get(file);
    }

    @Test
    void everyListedValueIsInItsPlace() throws IOException {
        List<String[]> rows = Files.readAllLines(OutsideMaterial.shared("tool-data/expected.tsv")).stream()
                .filter(line -> line.matches("(heidenhain|g10|linuxcnc)/[^\t]*\t\\d.*"))
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(rows).hasSizeGreaterThan(140);
        for (String[] row : rows) {
            Optional<CuttingTool> tool = find(read(row[0]), row[1]);
            String where = String.join(" ", row);
            if (row[3].equals("MALFORMED")) {
                assertThat(tool.orElseThrow().getMeasurements()).as(where).isEmpty();
                assertThat(read(row[0]).getFindings())
                        .as(where)
                        .anyMatch(finding -> finding.isError()
                                && finding.getAssetId()
                                        .equals(tool.orElseThrow().getAssetId()));
            } else if (row[2].equals("NAME")) {
                assertThat(tool.orElseThrow().getDescription().orElseThrow().getText())
                        .as(where)
                        .isEqualTo(row[3]);
            } else if (tool.isEmpty()) {
                assertThat(row[3]).as("an offset that is not in use: %s", where).isEqualTo("0");
            } else {
                assertThat(value(tool.get(), row[2]).orElse(BigDecimal.ZERO))
                        .as(where)
                        .isCloseTo(new BigDecimal(row[3]), within(new BigDecimal("1e-6")));
            }
        }
    }

    private static Optional<BigDecimal> value(CuttingTool tool, String field) {
        ToolData data = ToolData.of(tool);
        return switch (field) {
            case "L", "L10", "Z" -> {
                BigDecimal sum = data.getLengthGeometry()
                        .orElseThrow()
                        .add(data.getLengthWear().orElse(BigDecimal.ZERO));
                assertThat(plain(tool.getFunctionalLength()))
                        .isEqualTo(plain(Optional.of(sum).filter(length -> length.signum() > 0)));
                yield data.getLengthGeometry();
            }
            case "DL", "L11" -> data.getLengthWear();
            case "R", "L12", "D" -> {
                Optional<BigDecimal> diameter = data.getCutterGeometry(CutterSize.DIAMETER);
                assertThat(plain(tool.getDiameter())).isEqualTo(plain(diameter.filter(size -> size.signum() > 0)));
                yield field.equals("D") ? diameter : data.getCutterGeometry(CutterSize.RADIUS);
            }
            case "DR", "L13" -> data.getCutterWear(CutterSize.RADIUS);
            case "2*R" -> tool.getDiameter();
            case "R2" ->
                tool.getCuttingItem(1)
                        .flatMap(edge -> edge.getMeasurement(MeasurementType.CORNER_RADIUS))
                        .flatMap(Measurement::getValue);
            case "LCUTS" ->
                tool.getMeasurement(MeasurementType.DEPTH_OF_CUT_MAX).flatMap(Measurement::getValue);
            case "CUR_TIME" ->
                tool.getLifeCycle()
                        .orElseThrow()
                        .getLife(LifeType.MINUTES)
                        .orElseThrow()
                        .getValue();
            case "P" -> tool.getPot().map(BigDecimal::valueOf);
            default -> data.getProperty(field).orElseThrow().getNumber();
        };
    }

    /** The counts leave out row 0, and the rows and offsets that are not in use. */
    @ParameterizedTest
    @CsvSource({
        "heidenhain/old-control/TOOL.T, 4, 0, 3",
        "heidenhain/post-written/TOOL.T, 13, 0, 2",
        "heidenhain/new-control/tool.t, 4, 0, 0",
        "heidenhain/overflow/TOOL.T, 7, 4, 2",
        "g10/zoller-4007.nc, 28, 0, 1",
        "g10/fanuc-TOOLOFST.TXT, 1, 0, 0",
        "linuxcnc/maho-mm.tbl, 10, 0, 0",
        "linuxcnc/ih-mill-inch.tbl, 23, 0, 19",
        "linuxcnc/vk45-inch-random.tbl, 77, 0, 22",
        "linuxcnc/wabeco-lathe-mm.tbl, 8, 0, 1"
    })
    void eachGivesValidToolsAndItsFindings(String file, int tools, int errors, int warnings) throws IOException {
        ReadResult result = read(file);
        assertThat(result.getAssets()).hasSize(tools);
        assertThat(result.getFindings().stream().filter(Finding::isError)).hasSize(errors);
        assertThat(result.getFindings()).hasSize(errors + warnings);
        assertThat(AssetValidator.standard().validate(result.getDocument()).getFindings())
                .isEmpty();
        String xml = AssetXml.writer()
                .withProfile(Profile.SCHEMA)
                .format(result.getDocument())
                .getText();
        assertThat(Schema.XSD
                        .validate(new ByteArrayInputStream(xml.getBytes(UTF_8)))
                        .getFindings())
                .isEmpty();
        assertThat(sizes(AssetXml.reader().parse(xml))).isEqualTo(sizes(result));
        assertThat(sizes(CsvReader.standard()
                        .parse(CsvWriter.standard().format(result.getAssets()).getText())))
                .isEqualTo(sizes(result));
    }

    /** Loads when the first file has been read, and so only if the outside material is there. */
    private static final class Schema {
        static final XsdValidator XSD = load();

        private static XsdValidator load() {
            try {
                return XsdValidator.of(OutsideMaterial.shared("schemas/MTConnectAssets_2.7_1.0.xsd"));
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
    }
}
