package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.github.mtassets.agent.AssetBuffer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The ready server's endpoints, and who may connect to them. */
class SecurityTest {
    private static Identity serverSide;
    private static Identity trusted;
    private static Identity stranger;
    private static AssetBuffer buffer;
    private static OpcUaAssetServer server;

    private record Identity(PrivateKey key, X509Certificate certificate) {
        static Identity of(String name) throws Exception {
            KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
            return new Identity(
                    keys.getPrivate(),
                    new SelfSignedCertificateBuilder(keys)
                            .setCommonName(name)
                            .setApplicationUri("urn:example:" + name)
                            .addIpAddress("127.0.0.1")
                            .build());
        }

        OpcUaSecurity trusting(Identity other) {
            return OpcUaSecurity.of(key, certificate, List.of(other.certificate));
        }
    }

    @BeforeAll
    static void start() throws Exception {
        serverSide = Identity.of("server");
        trusted = Identity.of("trusted");
        stranger = Identity.of("stranger");
        buffer = Fixtures.bufferOf(List.of(Fixtures.toolWithMinutes("T1", 4)));
        server = OpcUaAssetServer.builder(buffer)
                .port(0)
                .security(serverSide.trusting(trusted))
                .start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void everyEndpointSignsAndEncrypts() throws Exception {
        assertThat(server.getUri()).hasToString("opc.tcp://127.0.0.1:" + server.getPort());
        assertThat(DiscoveryClient.getEndpoints(server.getUri().toString()).get())
                .hasSize(2)
                .allMatch(endpoint -> endpoint.getSecurityMode() == MessageSecurityMode.SignAndEncrypt);
    }

    @Test
    void aTrustedClientIsAdmitted() throws Exception {
        char[] password = "test".toCharArray();
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("own", trusted.key(), password, new Certificate[] {trusted.certificate()});
        store.setCertificateEntry("server", serverSide.certificate());

        try (OpcUaAssetClient client = OpcUaAssetClient.builder(server.getUri())
                .security(OpcUaSecurity.of(store, password))
                .connect()) {
            assertThat(client.read().getAssets()).isEqualTo(Fixtures.contents(buffer));
        }
    }

    @Test
    void anUntrustedClientIsRefused() {
        assertThatThrownBy(OpcUaAssetClient.builder(server.getUri()).security(stranger.trusting(serverSide))::connect)
                .isInstanceOf(IOException.class)
                .hasMessageContaining("Bad_SecurityChecksFailed");
    }

    @Test
    void aClientWithoutSecurityIsRefused() throws Exception {
        assertThatThrownBy(() -> OpcUaAssetClient.connect(server.getUri()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("no endpoint without security");

        EndpointDescription offered =
                DiscoveryClient.getEndpoints(server.getUri().toString()).get().get(0);
        EndpointDescription plain = new EndpointDescription(
                offered.getEndpointUrl(),
                offered.getServer(),
                ByteString.NULL_VALUE,
                MessageSecurityMode.None,
                SecurityPolicy.None.getUri(),
                offered.getUserIdentityTokens(),
                offered.getTransportProfileUri(),
                ubyte(0));
        OpcUaClient configuredByHand = OpcUaClient.create(
                OpcUaClientConfig.builder().setEndpoint(plain).build());
        try {
            assertThatThrownBy(configuredByHand::connect).isInstanceOf(UaException.class);
        } finally {
            var unused = configuredByHand.disconnectAsync();
        }
    }

    @Test
    void theClientRefusesAnUntrustedServerAndOneWithoutSecurity() throws Exception {
        assertThatThrownBy(OpcUaAssetClient.builder(server.getUri()).security(trusted.trusting(stranger))::connect)
                .isInstanceOf(IOException.class)
                .hasMessageContaining("neither the server's certificate nor its issuer is on the trust list");
        assertThatThrownBy(OpcUaAssetClient.builder(Plant.shared().uri).security(trusted.trusting(serverSide))::connect)
                .isInstanceOf(IOException.class)
                .hasMessageContaining("no endpoint that signs and encrypts");
    }

    @Test
    void anotherAddressNeedsAChoiceOnSecurity() throws Exception {
        OpcUaAssetServer.Builder everywhere =
                OpcUaAssetServer.builder(buffer).bindAddress(InetAddress.getByAddress(new byte[4]));

        assertThatThrownBy(everywhere::checkExposure)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("0.0.0.0")
                .hasMessageContaining("allowUnsecured");
        everywhere.allowUnsecured(true).checkExposure();
        everywhere.allowUnsecured(false).security(serverSide.trusting(trusted)).checkExposure();
    }

    @Test
    void unfitCredentialsAreRefusedAtOnce() {
        assertThatThrownBy(() ->
                        OpcUaSecurity.of(stranger.key(), trusted.certificate(), List.of(serverSide.certificate())))
                .hasMessageContaining("does not belong to the private key");
        assertThatThrownBy(() -> OpcUaSecurity.of(trusted.key(), trusted.certificate(), List.of()))
                .hasMessageContaining("trust list is empty");
    }

    @Test
    void failuresToListenOrConnectNameThePlace() throws Exception {
        assertThatThrownBy(() -> OpcUaAssetServer.start(buffer, server.getPort()))
                .isInstanceOf(BindException.class)
                .hasMessageContaining("127.0.0.1")
                .hasMessageContaining(String.valueOf(server.getPort()));
        assertThatThrownBy(() -> OpcUaAssetClient.builder(URI.create("http://127.0.0.1")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("opc.tcp://");
        try (ServerSocket silent = new ServerSocket(0, 1, Plant.loopback())) {
            URI uri = URI.create("opc.tcp://127.0.0.1:" + silent.getLocalPort());
            assertThatThrownBy(OpcUaAssetClient.builder(uri).timeout(Duration.ofMillis(100))::connect)
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(uri.toString());
        }
    }
}
