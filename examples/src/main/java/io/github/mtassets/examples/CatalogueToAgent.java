package io.github.mtassets.examples;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.RecordedSizes;
import io.github.mtassets.tooldata.g10.G10Reader;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Takes a tool from its maker's catalogue, over the presetter, to an agent that serves it until Enter is pressed. */
public final class CatalogueToAgent {
    private CatalogueToAgent() {}

    public static void main(String[] args) throws IOException {
        Iso13399Reader reader = Iso13399Reader.standard().withDeviceUuid("mill-1");
        ReadResult catalogue = reader.read(Path.of("examples/shoulder-mill.p21"));
        catalogue.getFindings().forEach(System.out::println);
        CuttingToolArchetype archetype = catalogue.getOnlyAsset(CuttingToolArchetype.class);

        CuttingTool fresh = archetype.newTool("T12.0001", "0001").toBuilder()
                .deviceUuid("mill-1")
                .editLifeCycle(cycle -> cycle.programToolNumber("12"))
                .build();

        ReadResult presetter = G10Reader.standard()
                .withCutterSize(CutterSize.RADIUS)
                .withGaugeLengths(true)
                .read(Path.of("examples/shoulder-mill-offsets.nc"));
        RecordedSizes recorded = RecordedSizes.of(presetter, List.of(fresh));
        recorded.getReport().getFindings().forEach(System.out::println);
        CuttingTool tool = recorded.getTools().get(0);
        tool.getDiameterDeviation().ifPresent(mm -> System.out.println("Diameter less its nominal: " + mm));
        tool.getFunctionalLengthDeviation().ifPresent(mm -> System.out.println("Length less its nominal: " + mm));

        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(archetype);
        buffer.put(tool);
        try (AssetServer server = AssetServer.start(buffer, 0)) {
            System.out.println("HTTP: " + server.getUri());
            System.in.read();
        }
    }
}
