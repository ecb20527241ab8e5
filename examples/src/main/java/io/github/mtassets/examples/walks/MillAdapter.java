package io.github.mtassets.examples.walks;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import java.io.IOException;
import java.util.List;

/** The program of docs/walks/publish-from-an-agent.md. It serves until Enter is pressed. */
public final class MillAdapter {
    record Row(int number, int pot, double inches, double minutesUsed, boolean locked) {}

    private MillAdapter() {}

    static CuttingTool toTool(Row row) {
        return CuttingTool.builder()
                .assetId("mill-1.T" + row.number())
                .toolId("T" + row.number())
                .serialNumber(Integer.toString(row.number()))
                .editLifeCycle(cycle -> cycle.status(row.locked() ? Status.UNAVAILABLE : Status.AVAILABLE)
                        .programToolNumber(row.number())
                        .location(Location.pot(row.pot()))
                        .addLife(Life.countingUp(LifeType.MINUTES, row.minutesUsed(), 120))
                        .addMeasurement(Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, row.inches(), Units.INCH)))
                .build();
    }

    static void publish(List<Row> table, AssetBuffer buffer) {
        List<CuttingTool> tools = table.stream().map(MillAdapter::toTool).toList();
        AssetQuery millTools = AssetQuery.all().withDeviceUuid("mill-1").withAssetType("CuttingTool");
        buffer.replaceAll(millTools, tools);
    }

    public static void main(String[] args) throws IOException {
        int port = args.length == 0 ? 5000 : Integer.parseInt(args[0]);

        AssetBuffer buffer = AssetBuffer.create();
        publish(List.of(new Row(1, 4, 5.875, 12.5, false), new Row(2, 5, 4, 0, true)), buffer);

        AssetHandler handler =
                AssetHandler.builder(buffer).device("Mill", "mill-1").build();
        try (AssetServer server = AssetServer.builder(handler).port(port).start()) {
            System.out.println("listening on " + server.getUri());
            System.in.read();
        }
    }
}
