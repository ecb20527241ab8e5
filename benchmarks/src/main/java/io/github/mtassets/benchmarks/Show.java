package io.github.mtassets.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.cli.InProcess;
import java.util.concurrent.Callable;

/** The command {@code show} on tools that share one archetype, which has a cutting item for each of them. */
final class Show {
    private Show() {}

    static Figure measure() throws Exception {
        int tools = Integer.getInteger("mtassets.show", 1000);
        return Comparison.BY_PROCESSOR_TIME.ratio(show(10 * tools), show(tools));
    }

    private static Callable<?> show(int tools) {
        StringBuilder xml =
                new StringBuilder("<MTConnectAssets xmlns='urn:mtconnect.org:MTConnectAssets:2.0'><Assets>");
        xml.append("<CuttingToolArchetype assetId='A' toolId='A'><CuttingToolLifeCycle><CuttingItems count='" + tools
                + "'>");
        for (int item = 1; item <= tools; item++) {
            xml.append("<CuttingItem indices='" + item
                    + "'><Measurements><CuttingDiameter nominal='50'/></Measurements></CuttingItem>");
        }
        xml.append("</CuttingItems></CuttingToolLifeCycle></CuttingToolArchetype>");
        for (int tool = 1; tool <= tools; tool++) {
            xml.append("<CuttingTool assetId='T" + tool + "' toolId='A' serialNumber='" + tool + "'>")
                    .append("<CuttingToolArchetypeReference>A</CuttingToolArchetypeReference>")
                    .append(
                            "<CuttingToolLifeCycle><CutterStatus><Status>NEW</Status></CutterStatus></CuttingToolLifeCycle></CuttingTool>");
        }
        byte[] input = xml.append("</Assets></MTConnectAssets>").toString().getBytes(UTF_8);
        return () -> InProcess.run(input, "show", "-");
    }
}
