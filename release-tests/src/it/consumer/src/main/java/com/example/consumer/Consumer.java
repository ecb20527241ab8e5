package com.example.consumer;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.mqtt.MqttAssetPublisher;
import io.github.mtassets.mqtt.MqttBroker;
import io.github.mtassets.opcua.OpcUaAssetClient;
import io.github.mtassets.opcua.OpcUaAssetServer;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.tooldata.fusion.FusionReader;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.binding.CuttingToolElement;
import io.github.mtassets.xml.jaxb.AssetBinding;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sqlite.SQLiteDataSource;

import static io.github.mtassets.testing.AssetAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** Uses each published jar once. The argument is the path that the jars should be on. */
public final class Consumer {
    private Consumer() {}

    public static void main(String[] args) throws IOException {
        assertThat(CuttingTool.class.getModule().isNamed()).isEqualTo(args[0].equals("module-path"));

        CuttingTool tool = SampleAssets.faceMill();
        assertThat(AssetXml.reader().parse(AssetXml.writer().format(tool).getText()).getAssets()).containsExactly(tool);
        assertThat(AssetJson.reader().parse(AssetJson.writer().format(tool).getText()).getAssets()).containsExactly(tool);

        assertThat(AssetBinding.toModel(AssetBinding.toBinding(tool, CuttingToolElement.class).getValue()).getAssets())
                .containsExactly(tool);
        assertThat(Jackson.copy(tool)).isEqualTo(tool);
        assertThat(Jackson.copy(tool.getMeasurements().get(0))).isEqualTo(tool.getMeasurements().get(0));
        assertThatThrownBy(() -> Class.forName(Jackson.ABSENT)).isInstanceOf(ClassNotFoundException.class);

        CuttingTool wrong = tool.toBuilder().editLifeCycle(cycle -> cycle.status(Status.NEW, Status.USED)).build();
        assertThat(wrong).hasOnlyFindings(RuleIds.STATUS_NEW_CONFLICT);
        try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
            assertThat(factory.getValidator().validate(wrong)).hasSize(1);
        }

        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(tool);
        try (AssetServer http = AssetServer.start(buffer, 0);
                OpcUaAssetServer opcUa = OpcUaAssetServer.start(buffer, 0);
                OpcUaAssetClient client = OpcUaAssetClient.connect(opcUa.getUri())) {
            assertThat(AssetClient.of(http.getUri()).read()).cuttingTool("FM63.1").isInPot(12);
            assertThat(client.read()).cuttingTool("FM63.1").isInPot(12);
        }

        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> refuseLogin(server)).start();
            MqttBroker broker = MqttBroker.of(URI.create("mqtt://127.0.0.1:" + server.getLocalPort()));
            assertThatThrownBy(() -> MqttAssetPublisher.builder(buffer, broker, "consumer").start())
                    .hasMessageEndingWith("it wants a login");
        }

        store(tool);
        readToolData(tool);
    }

    private static void store(CuttingTool tool) throws IOException {
        SQLiteDataSource database = new SQLiteDataSource();
        database.setUrl("jdbc:sqlite:" + Files.createTempDirectory(Path.of("target"), "store").resolve("tools.db"));
        try (DurableBuffer durable = DurableBuffer.open(database)) {
            durable.getBuffer().put(tool);
            durable.getBuffer().update("FM63.1", CuttingTool.class, CuttingTool::markBroken);
        }
        try (DurableBuffer reopened = DurableBuffer.open(database)) {
            assertThat(reopened.getBuffer().get("FM63.1", CuttingTool.class).orElseThrow()).isUnusable();
            assertThat(reopened.getHistory().getVersions("FM63.1")).hasSize(2);
        }
    }

    /** CSV and Fusion are the formats that need another jar. */
    private static void readToolData(CuttingTool tool) {
        String csv = CsvWriter.standard().format(List.of(tool)).getText();
        assertThat(CsvReader.standard().parse(csv)).cuttingTool("FM63.1").isInPot(12);

        String library = """
                {"version": 36, "data": [
                  {"guid": "mill-10", "type": "flat end mill", "unit": "millimeters", "geometry": {"DC": 10}}]}""";
        assertThat(FusionReader.standard().parse(library)).isValid().hasSize(1);
    }

    /** A real broker would bring jars of its own, which could hide one that ours lack. */
    private static void refuseLogin(ServerSocket server) {
        byte[] notAuthorized = {0x20, 2, 0, 5};
        try (Socket client = server.accept()) {
            assertThat(client.getInputStream().read()).isEqualTo(0x10);
            client.getOutputStream().write(notAuthorized);
            client.getInputStream().readAllBytes();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
