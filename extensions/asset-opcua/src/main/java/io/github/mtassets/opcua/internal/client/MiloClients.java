package io.github.mtassets.opcua.internal.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.opcua.internal.Credentials;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.DefaultClientCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;
import org.jspecify.annotations.Nullable;

/** Sets up and connects a Milo client. */
public final class MiloClients {
    private static final String CONNECTING = "Connecting to";

    private MiloClients() {}

    /** Connects with signing and encryption if there are credentials, and never falls back to less. */
    public static OpcUaClient connect(URI uri, @Nullable Credentials credentials, Duration timeout) throws IOException {
        String url = uri.toString();
        UInteger millis = uint(timeout.toMillis());
        Consumer<OpcTcpClientTransportConfigBuilder> transport =
                builder -> builder.setConnectTimeout(millis).setAcknowledgeTimeout(millis);
        List<EndpointDescription> endpoints = await(DiscoveryClient.getEndpoints(url, transport), url, timeout);
        // Servers often name a host that only they can resolve, and must not send a client elsewhere.
        EndpointDescription endpoint = EndpointUtil.updateUrl(
                choose(endpoints, credentials != null, url), EndpointUtil.getHost(url), EndpointUtil.getPort(url));
        OpcUaClientConfigBuilder config = OpcUaClientConfig.builder()
                .setEndpoint(endpoint)
                .setApplicationName(LocalizedText.english("mtassets"))
                .setApplicationUri(credentials == null ? "urn:mtassets:client" : credentials.applicationUri())
                .setProductUri("urn:mtassets")
                .setRequestTimeout(millis);
        if (credentials != null) {
            config.setKeyPair(credentials.keyPair())
                    .setCertificate(credentials.certificate())
                    .setCertificateChain(credentials.chain().toArray(new X509Certificate[0]))
                    .setCertificateValidator(new DefaultClientCertificateValidator(
                            credentials.trustList(),
                            Set.of(ValidationCheck.APPLICATION_URI, ValidationCheck.VALIDITY, ValidationCheck.HOSTNAME),
                            new MemoryCertificateQuarantine()));
        }
        OpcUaClient client;
        try {
            client = OpcUaClient.create(config.build(), transport);
        } catch (UaException e) {
            throw MiloFailures.of(CONNECTING, url, e);
        }
        try {
            return connect(client, timeout);
        } catch (IOException e) {
            // Milo would otherwise go on trying.
            var unused = client.disconnectAsync();
            throw e;
        }
    }

    /** Does nothing to a client that is connected. */
    public static OpcUaClient connect(OpcUaClient client, Duration timeout) throws IOException {
        return await(
                client.connectAsync(),
                String.valueOf(client.getConfig().getEndpoint().getEndpointUrl()),
                timeout);
    }

    /** Waits for the session to end, but not for long: the server may be gone. */
    public static void disconnect(OpcUaClient client, Duration timeout) {
        client.disconnectAsync()
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> client)
                .join();
    }

    private static EndpointDescription choose(List<EndpointDescription> endpoints, boolean secured, String url)
            throws IOException {
        List<String> policies = (secured ? Credentials.policies() : List.of(SecurityPolicy.None))
                .stream().map(SecurityPolicy::getUri).toList();
        MessageSecurityMode mode = secured ? MessageSecurityMode.SignAndEncrypt : MessageSecurityMode.None;
        return endpoints.stream()
                .filter(endpoint -> "opc.tcp".equals(EndpointUtil.getScheme(endpoint.getEndpointUrl())))
                .filter(endpoint -> endpoint.getSecurityMode() == mode
                        && policies.contains(String.valueOf(endpoint.getSecurityPolicyUri())))
                .filter(endpoint -> Stream.ofNullable(endpoint.getUserIdentityTokens())
                        .flatMap(Arrays::stream)
                        .anyMatch(token -> token.getTokenType() == UserTokenType.Anonymous))
                .max(Comparator.comparing(endpoint -> policies.indexOf(endpoint.getSecurityPolicyUri())))
                .orElseThrow(
                        () -> new IOException(
                                Text.printable(url)
                                        + (secured
                                                ? " has no endpoint that signs and encrypts with a current policy and needs no user name"
                                                : " has no endpoint without security and user name; set security(...), or hand over a Milo client that logs in")));
    }

    private static <T> T await(CompletableFuture<T> result, String url, Duration timeout) throws IOException {
        try {
            return result.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw MiloFailures.of(CONNECTING, url, e);
        } catch (TimeoutException e) {
            throw MiloFailures.of(
                    CONNECTING, url, new TimeoutException("no answer within " + timeout.toMillis() + " ms"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while connecting to " + Text.printable(url));
        }
    }
}
