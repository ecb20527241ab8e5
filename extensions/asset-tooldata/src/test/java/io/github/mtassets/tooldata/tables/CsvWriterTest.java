package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
    private static final String DOCUMENT = """
            <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:2.7"><Assets>
            <CuttingTool assetId="007" toolId="M12" serialNumber="s1" deviceUuid="m1" manufacturers="A,B"
                timestamp="2026-01-02T03:04:05Z" removed="true">
              <Description>Fräser, "fein"
            zweite Zeile</Description>
              <CuttingToolLifeCycle>
                <CutterStatus><Status>USED</Status><Status>AVAILABLE</Status></CutterStatus>
                <ReconditionCount maximumCount="3">1</ReconditionCount>
                <ToolLife type="MINUTES" countDirection="DOWN" initial="90" warning="10" limit="0">1.250</ToolLife>
                <ToolLife type="WEAR" countDirection="UP" limit="0.3">-0.1</ToolLife>
                <ProgramToolGroup>5</ProgramToolGroup><ProgramToolNumber>12</ProgramToolNumber>
                <Location type="POT" negativeOverlap="1" positiveOverlap="0" toolMagazine="left">4</Location>
                <ProcessSpindleSpeed maximum="12000"/><ProcessFeedRate nominal="12.5"/>
                <ConnectionCodeMachineSide>HSK63</ConnectionCodeMachineSide>
                <Measurements>
                  <CuttingDiameterMax code="DC" nominal="12" minimum="11.9" maximum="12.1">11.982</CuttingDiameterMax>
                  <FunctionalLength code="LF">125.37</FunctionalLength><Weight code="WT">900</Weight>
                </Measurements>
              </CuttingToolLifeCycle>
            </CuttingTool>
            <CuttingToolArchetype assetId="a" toolId="M12" timestamp="2026-01-02T03:04:05Z"><CuttingToolLifeCycle>
              <Measurements><OverallToolLength code="OAL" nominal="83"/></Measurements>
            </CuttingToolLifeCycle></CuttingToolArchetype>
            </Assets></MTConnectAssets>
            """;

    private static CuttingTool.Builder available() {
        return CuttingTool.builder().assetId("t").editLifeCycle(cycle -> cycle.status(Status.AVAILABLE));
    }

    private static ReadResult back(Asset asset) {
        return CsvReader.standard()
                .parse(CsvWriter.standard().format(List.of(asset)).getText());
    }

    @Test
    void whatHasAColumnReadsBackEqual(@TempDir Path folder) throws IOException {
        List<Asset> assets = AssetXml.reader().parse(DOCUMENT).getAssets();
        Path file = folder.resolve("tools.csv");
        assertThat(CsvWriter.standard().write(assets, file).getFindings()).isEmpty();
        assertThat(Files.readAllBytes(file)).startsWith(0xEF, 0xBB, 0xBF);
        ReadResult back = CsvReader.standard().read(file);
        assertThat(back.getAssets()).isEqualTo(assets);
        assertThat(back.getFindings()).isEmpty();
    }

    @Test
    void theUsualColumnsAreAlwaysThere() {
        assertThat(CsvWriter.standard().format(List.of()).getText())
                .isEqualTo("asset id,tool number,tool id,description,device,location type,location,status,readiness,"
                        + "cutting diameter [mm],functional length [mm]\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+49", "-2+3", "@SUM(A1)", "'=1", "''-"})
    void startsNoTextAsAFormula(String text) {
        CuttingTool tool = available().assetId(text).descriptionText(text).build();
        assertThat(CsvWriter.standard().format(List.of(tool)).getText()).contains("\n'" + text + ",,,'" + text + ",");
        assertThat(back(tool).getAssets().get(0).getAssetId()).contains(text);
        assertThat(back(tool).getAssets().get(0).getDescription()).isEqualTo(tool.getDescription());
    }

    @Test
    void aToolWithABrokenInsertDoesNotComeBackReady() {
        CuttingItem insert = CuttingItem.builder()
                .indices(Indices.of(1))
                .status(Status.BROKEN)
                .addMeasurement(Measurement.of(MeasurementType.CUTTING_DIAMETER, "50"))
                .build();
        CuttingTool tool =
                available().editLifeCycle(cycle -> cycle.addCuttingItem(insert)).build();
        assertThat(CsvWriter.standard().format(List.of(tool)).getFindings())
                .singleElement()
                .asString()
                .contains("summed up");
        assertThat(sizes(back(tool))).containsExactly("t 50 x -");
        assertThat(back(tool).getOnlyAsset(CuttingTool.class).getReadiness().isUnusable())
                .isTrue();
    }

    @Test
    void aToolThatIsAvailableByItsItemsComesBackReady() {
        CuttingItem insert = CuttingItem.builder()
                .indices(Indices.of(1))
                .status(Status.AVAILABLE)
                .build();
        CuttingTool tool = available()
                .editLifeCycle(cycle -> cycle.status(Status.NEW).addCuttingItem(insert))
                .build();
        CuttingTool back = back(tool).getOnlyAsset(CuttingTool.class);
        assertThat(back.getReadiness().isReady()).isTrue();
        assertThat(back.getStatuses()).containsExactly(Status.NEW);
    }

    @Test
    void aSizeThatIsNotMeasuredIsAnEmptyCell() {
        CuttingTool tool = available()
                .editLifeCycle(cycle -> cycle.addMeasurement(Measurement.of(MeasurementType.CUTTING_DIAMETER_MAX, "0"))
                        .addMeasurement(Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "0.000")))
                .build();
        assertThat(CsvWriter.standard().format(List.of(tool)).getText()).endsWith("AVAILABLE,READY,,\r\n");
    }

    @Test
    void aDoubtfulNumberDoesNotComeBackAsASize() {
        Measurement.Builder length = Measurement.builder().type(MeasurementType.FUNCTIONAL_LENGTH);
        for (Measurement doubtful : List.of(
                length.malformedValue("value", "12,500").build(),
                length.value(4).units(Units.INCH).build())) {
            assertThat(sizes(back(available()
                            .editLifeCycle(cycle -> cycle.addMeasurement(doubtful))
                            .build())))
                    .containsExactly("t - x -");
        }
    }
}
