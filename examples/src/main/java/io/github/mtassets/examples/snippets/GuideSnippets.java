package io.github.mtassets.examples.snippets;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import javax.xml.namespace.QName;

/** The code of the guide, and of the pages on diffs and vendor content. */
public final class GuideSnippets {
    private GuideSnippets() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        List<CuttingTool> tools = result.getAssets(CuttingTool.class);
        workWithList(tools);

        CuttingTool drill = CuttingTool.builder()
                .assetId("T12.1")
                .toolId("drill-8.5")
                .serialNumber("1")
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.AVAILABLE)
                        .location(Location.pot(12))
                        .addMeasurement(Measurement.of(MeasurementType.CUTTING_DIAMETER_MAX, "8.5")))
                .build();
        workWithTool(drill);
    }

    private static void workWithList(List<CuttingTool> tools) {
        AssetDocument document = AssetDocument.of("presetter-1", Instant.now(), tools);
        WriteResult written = AssetXml.writer()
                .withVersion(SchemaVersion.of("2.0"))
                .withProfile(Profile.SCHEMA)
                .format(document);
        System.out.println(written.getText());
    }

    private static void workWithTool(CuttingTool drill) {
        CuttingTool measured =
                drill.recordMeasurement(Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "5.875", Units.INCH));
        String xml = AssetXml.writer().format(measured).getText();
        System.out.println(xml);

        AssetDiff diff = AssetDiff.between(drill, drill.moveTo(Location.pot(14)));
        System.out.println(diff);

        QName coolant = new QName("urn:example:shop", "Coolant", "x");
        CuttingTool cooled = drill.toBuilder()
                .editLifeCycle(cycle -> cycle.addExtension(ElementNode.of(coolant, "through")))
                .build();
        System.out.println(AssetXml.writer().format(cooled).getText());
    }
}
