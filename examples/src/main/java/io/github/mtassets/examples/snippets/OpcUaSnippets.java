package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.opcua.OpcUaAssetClient;
import io.github.mtassets.opcua.OpcUaAssetServer;
import java.io.IOException;
import java.net.URI;

/** The code of docs/opc-ua.md. It takes a fixed port, so it is compiled and never run. */
@SuppressWarnings("UnusedVariable") // A snippet stops where the reader's own code would go on.
final class OpcUaSnippets {
    private OpcUaSnippets() {}

    static void serve(AssetBuffer buffer) throws IOException {
        OpcUaAssetServer server = OpcUaAssetServer.start(buffer, 4840);
    }

    static void read(URI uri) throws IOException {
        try (OpcUaAssetClient client = OpcUaAssetClient.connect(uri)) {
            ReadResult result = client.read();
        }
    }
}
