package io.github.mtassets.examples;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.xml.AssetXml;

/** Parses an adapter's tool and looks inside it. The weight is ambiguous, so it is reported and not guessed. */
public final class Inspect {
    private static final String XML = """
            <CuttingTool assetId="T9.1" toolId="end-mill-10" serialNumber="1">
              <CuttingToolLifeCycle>
                <CutterStatus><Status>USED</Status></CutterStatus>
                <Measurements>
                  <FunctionalLength nominal="127" minimum="126.9" maximum="127.1">126.85</FunctionalLength>
                  <Weight>1,250</Weight>
                </Measurements>
                <CuttingItems count="4">
                  <CuttingItem indices="1-4" grade="K20"/>
                </CuttingItems>
              </CuttingToolLifeCycle>
            </CuttingTool>
            """;

    private Inspect() {}

    public static void main(String[] args) {
        ReadResult result = AssetXml.reader().parse(XML);
        CuttingTool tool = result.getOnlyAsset(CuttingTool.class);

        Measurement length =
                tool.getMeasurement(MeasurementType.FUNCTIONAL_LENGTH).orElseThrow();
        System.out.println("used: " + tool.hasStatus(Status.USED));
        System.out.println("off nominal by: " + length.getDeviation().orElseThrow() + " mm");
        System.out.println("out of tolerance: " + length.isOutOfTolerance());
        System.out.println("grade of flute 3: "
                + tool.getCuttingItem(3).flatMap(CuttingItem::getGrade).orElseThrow());
        result.getFindings().forEach(System.out::println);
    }
}
