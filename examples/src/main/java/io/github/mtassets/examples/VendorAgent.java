package io.github.mtassets.examples;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.agent.shdr.ShdrAdapter;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.opcua.OpcUaAssetServer;
import io.github.mtassets.xml.AssetXml;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Publishes one buffer over HTTP, SHDR and OPC UA, on free loopback ports. Each line of input is minutes of cutting. */
public final class VendorAgent {
    private VendorAgent() {}

    public static void main(String[] args) throws IOException {
        AssetBuffer buffer = AssetBuffer.create();
        AssetXml.reader().read(Path.of("examples/tool-list.xml")).getAssets().forEach(buffer::put);

        try (AssetServer http = AssetServer.start(buffer, 0);
                ShdrAdapter shdr = ShdrAdapter.start(buffer, 0);
                OpcUaAssetServer opcUa = OpcUaAssetServer.start(buffer, 0)) {
            System.out.println("HTTP: " + http.getUri());
            System.out.println("SHDR port: " + shdr.getPort());
            System.out.println("OPC UA: " + opcUa.getUri());

            // Stands in for the control. A change to the buffer reaches all three protocols.
            BufferedReader control = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            control.lines().map(BigDecimal::new).forEach(minutes -> {
                buffer.update("T2.0877", CuttingTool.class, tool -> tool.recordUse(LifeType.MINUTES, minutes));
                System.out.println("T2.0877 cut for " + minutes + " minutes");
            });
        }
    }
}
