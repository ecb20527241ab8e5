package io.github.mtassets.opcua.internal.server;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.opcua.internal.Credentials;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.stack.core.security.CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.jspecify.annotations.Nullable;

/** Sets up and starts a Milo server. */
public final class MiloServers {
    private static final String PRODUCT_URI = "urn:mtassets";
    private static final int TRIES_FOR_FREE_PORT = 5;

    /** A server that listens. */
    public record Running(OpcUaServer server, AssetAddressSpace assets, String endpointUrl, int port) {
        public void stop() {
            assets.close();
            server.shutdown().join();
        }
    }

    private MiloServers() {}

    /** Starts a server whose endpoints all sign and encrypt, or without credentials one whose endpoint does neither. */
    public static Running start(
            AssetBuffer buffer, InetSocketAddress address, String hostName, @Nullable Credentials credentials)
            throws IOException {
        for (int tries = 1; ; tries++) {
            int port = probe(address);
            Set<EndpointConfig> endpoints = endpoints(address.getAddress(), port, hostName, credentials);
            OpcUaServer server = create(endpoints, credentials);
            Running running = new Running(
                    server,
                    AssetAddressSpace.addTo(server, buffer),
                    endpoints.iterator().next().getEndpointUrl(),
                    port);
            if (!server.startup().isCompletedExceptionally()) {
                return running;
            }
            running.stop();
            if (address.getPort() != 0 || tries == TRIES_FOR_FREE_PORT) {
                throw new BindException(cannotListen(address) + ": the port was taken while the server started");
            }
        }
    }

    /** Milo needs to know the port beforehand, and only logs why it cannot bind one. */
    private static int probe(InetSocketAddress address) throws BindException {
        try (ServerSocket socket = new ServerSocket(address.getPort(), 1, address.getAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            BindException refusal = new BindException(cannotListen(address) + ": " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static String cannotListen(InetSocketAddress address) {
        return "Cannot listen for OPC UA on " + address.getAddress().getHostAddress() + " port " + address.getPort();
    }

    private static Set<EndpointConfig> endpoints(
            InetAddress address, int port, String hostName, @Nullable Credentials credentials) {
        EndpointConfig.Builder common = EndpointConfig.newBuilder()
                .setBindAddress(address.getHostAddress())
                .setBindPort(port)
                .setHostname(hostName.contains(":") && !hostName.startsWith("[") ? "[" + hostName + "]" : hostName)
                .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS);
        if (credentials == null) {
            return Set.of(common.build());
        }
        Set<EndpointConfig> endpoints = new LinkedHashSet<>();
        for (SecurityPolicy policy : Credentials.policies()) {
            endpoints.add(common.copy()
                    .setCertificate(credentials.certificate())
                    .setSecurityPolicy(policy)
                    .setSecurityMode(MessageSecurityMode.SignAndEncrypt)
                    .build());
        }
        return endpoints;
    }

    private static OpcUaServer create(Set<EndpointConfig> endpoints, @Nullable Credentials credentials) {
        OpcUaServerConfig config = OpcUaServerConfig.builder()
                .setApplicationName(LocalizedText.english("mtassets"))
                .setApplicationUri(credentials == null ? PRODUCT_URI + ":server" : credentials.applicationUri())
                .setProductUri(PRODUCT_URI)
                .setEndpoints(endpoints)
                .setCertificateManager(certificates(credentials))
                .build();
        return new OpcUaServer(
                config,
                profile -> new OpcTcpServerTransport(
                        OpcTcpServerTransportConfig.newBuilder().build()));
    }

    private static CertificateManager certificates(@Nullable Credentials credentials) {
        CertificateQuarantine rejected = new MemoryCertificateQuarantine();
        if (credentials == null) {
            return new DefaultCertificateManager(rejected);
        }
        X509Certificate[] chain = credentials.chain().toArray(new X509Certificate[0]);
        CertificateFactory given = new RsaSha256CertificateFactory() {
            @Override
            protected KeyPair createRsaSha256KeyPair() {
                return credentials.keyPair();
            }

            @Override
            protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keyPair) {
                return chain;
            }
        };
        TrustListManager trusted = credentials.trustList();
        CertificateValidator validator = new DefaultServerCertificateValidator(
                trusted, Set.of(ValidationCheck.APPLICATION_URI, ValidationCheck.VALIDITY), rejected);
        try {
            return new DefaultCertificateManager(
                    rejected,
                    DefaultApplicationGroup.createAndInitialize(
                            trusted, new MemoryCertificateStore(), given, validator));
        } catch (Exception e) {
            throw new IllegalStateException("A store in memory refused the server's certificate", e);
        }
    }
}
