package io.github.mtassets.examples;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import java.time.Instant;
import java.util.List;

/** A presetter: builds a tool, records a length measured in inches, and writes the tool as XML and as JSON. */
public final class BuildAndWrite {
    private BuildAndWrite() {}

    public static void main(String[] args) {
        CuttingTool drill = CuttingTool.builder()
                .assetId("T12.1")
                .toolId("drill-8.5")
                .serialNumber("1")
                .deviceUuid("presetter-1")
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.AVAILABLE))
                .build()
                .recordMeasurement(Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "5.875", Units.INCH));

        AssetDocument document = AssetDocument.of("presetter-1", Instant.now(), List.of(drill));
        WriteResult xml = AssetXml.writer()
                .withVersion(SchemaVersion.of("2.0"))
                .withProfile(Profile.SCHEMA)
                .format(document);
        System.out.println(xml.getText());
        xml.getFindings().forEach(System.out::println);

        System.out.println(AssetJson.writer().format(document).getText());
    }
}
