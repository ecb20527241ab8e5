package io.github.mtassets.examples.snippets;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.ExtensionKey;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;

/** The code of the guide. */
public final class GuideSnippets {
    private static final String SHOP = "urn:example:shop";
    static final ExtensionKey<BigDecimal> PRESSURE =
            ExtensionKey.text(new QName(SHOP, "CoolantPressure", "x")).as(BigDecimal::new, BigDecimal::toPlainString);

    private GuideSnippets() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        List<CuttingTool> tools = result.getAssets(CuttingTool.class);
        System.out.println(tools.size() + " tools");

        CuttingTool drill = CuttingTool.builder()
                .assetId("T12.1")
                .toolId("drill-8.5")
                .serialNumber("1")
                .timestamp(Instant.now())
                .deviceUuid("presetter-1")
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.AVAILABLE)
                        .location(Location.pot(12))
                        .addLife(Life.countingUp(LifeType.MINUTES, 0, 120))
                        .addMeasurement(Measurement.of(MeasurementType.CUTTING_DIAMETER_MAX, "8.5")))
                .build();
        AssetDocument document = AssetDocument.of("presetter-1", Instant.now(), List.of(drill));
        String xml = AssetXml.writer().format(document).getText();
        System.out.println("findings: "
                + AssetValidator.standard()
                        .validate(AssetXml.reader().parse(xml))
                        .getFindings());
        workWithTool(drill);
    }

    private static void workWithTool(CuttingTool drill) {
        CuttingTool measured =
                drill.recordMeasurement(Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "5.875", Units.INCH));
        String xml = AssetXml.writer().format(measured).getText();
        System.out.println(xml);

        AssetDiff diff = AssetDiff.between(drill, drill.moveTo(Location.pot(14)));
        System.out.println(diff);

        CuttingTool cooled =
                drill.toBuilder().extension(PRESSURE, BigDecimal.TEN).build();
        Optional<BigDecimal> bar = cooled.getExtension(PRESSURE);
        System.out.println("pressure: " + bar.orElseThrow());
        System.out.println(AssetXml.writer().format(cooled).getText());
    }
}
