package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.report.ReadResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** A vendor's own Milo server on loopback, and a plain Milo client that is connected to it. */
final class Plant implements AutoCloseable {
    private static Plant shared;

    final OpcUaServer server;
    final OpcUaClient client;
    final URI uri;

    Plant() throws Exception {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, loopback())) {
            port = socket.getLocalPort();
        }
        EndpointConfig endpoint = EndpointConfig.newBuilder()
                .setBindAddress("127.0.0.1")
                .setHostname("127.0.0.1")
                .setBindPort(port)
                .build();
        OpcUaServerConfig config = OpcUaServerConfig.builder()
                .setApplicationUri("urn:example:plant")
                .setEndpoints(Set.of(endpoint))
                .setCertificateManager(new DefaultCertificateManager(new MemoryCertificateQuarantine()))
                .build();
        server = new OpcUaServer(
                config,
                profile -> new OpcTcpServerTransport(
                        OpcTcpServerTransportConfig.newBuilder().build()));
        // So that no index on the wire happens to be the one that the library uses within itself.
        server.getNamespaceTable().add("urn:example:machine");
        server.startup().get();
        uri = URI.create(endpoint.getEndpointUrl());
        client = OpcUaClient.create(uri.toString()).connect();
    }

    /** The plant that tests take turns to add a namespace to. It lasts as long as the JVM. */
    static synchronized Plant shared() throws Exception {
        if (shared == null) {
            shared = new Plant();
        }
        return shared;
    }

    static InetAddress loopback() throws UnknownHostException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    AssetNamespace serve(AssetBuffer buffer) {
        return AssetNamespace.addTo(server, buffer);
    }

    OpcUaAssetClient assetClient(boolean standardNodesOnly) throws IOException {
        return OpcUaAssetClient.builder(client)
                .standardNodesOnly(standardNodesOnly)
                .searchInterval(Duration.ofDays(1))
                .connect();
    }

    ReadResult read(boolean standardNodesOnly) throws IOException {
        try (OpcUaAssetClient assets = assetClient(standardNodesOnly)) {
            return assets.read();
        }
    }

    NodeId standard(int id) {
        return new NodeId(server.getNamespaceTable().getIndex("http://opcfoundation.org/UA/MTConnect/v2/"), id);
    }

    NodeId extension(String id) {
        return new NodeId(server.getNamespaceTable().getIndex("urn:mtassets:opcua:types"), id);
    }

    /** A node of an asset, by the documented path below the folder. */
    NodeId node(String path) {
        return new NodeId(
                server.getNamespaceTable().getIndex("urn:mtassets:opcua:assets"),
                path.isEmpty() ? "Assets" : "Assets/" + path);
    }

    DataValue read(NodeId node) throws UaException {
        return client.readValue(0, TimestampsToReturn.Both, node);
    }

    Object value(String path) throws UaException {
        DataValue value = read(node(path));
        assertThat(value.statusCode()).as(path).isEqualTo(StatusCode.GOOD);
        return value.value().value() instanceof ExtensionObject encoded
                ? encoded.decode(client.getStaticEncodingContext())
                : value.value().value();
    }

    long status(String path) throws UaException {
        return read(node(path)).statusCode().getValue();
    }

    List<ReferenceDescription> browse(NodeId node, BrowseDirection direction, NodeId referenceType) throws UaException {
        BrowseResult result = client.browse(new BrowseDescription(
                node, direction, referenceType, true, uint(0), uint(BrowseResultMask.All.getValue())));
        return result.getReferences() == null ? List.of() : List.of(result.getReferences());
    }

    List<NodeId> targets(NodeId node, BrowseDirection direction, NodeId referenceType) throws UaException {
        return browse(node, direction, referenceType).stream()
                .map(reference -> reference
                        .getNodeId()
                        .toNodeId(server.getNamespaceTable())
                        .orElseThrow())
                .toList();
    }

    CallMethodResult call(NodeId object, NodeId method, Object... arguments) throws UaException {
        Variant[] input = Arrays.stream(arguments).map(Variant::new).toArray(Variant[]::new);
        return client.call(List.of(new CallMethodRequest(object, method, input)))
                .getResults()[0];
    }

    @Override
    public void close() throws UaException {
        client.disconnect();
        server.shutdown().join();
    }
}
