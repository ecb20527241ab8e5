package io.github.mtassets.examples;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;

/** Mounts the asset handler under {@code /mtconnect} in Jetty, on a free loopback port, until Enter is pressed. */
public final class JettyAgent extends Handler.Abstract {
    private static final String MOUNT = "/mtconnect";

    private final AssetHandler assets;

    private JettyAgent(AssetHandler assets) {
        this.assets = assets;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        // The path as it was sent: once decoded, a '/' or ';' inside an id would look like a separator.
        String path = request.getHttpURI().getPath();
        if (!path.startsWith(MOUNT + "/")) {
            return false;
        }
        AssetRequest question = AssetRequest.of(request.getMethod(), path.substring(MOUNT.length()))
                .withQuery(request.getHttpURI().getQuery())
                .withLocalAddress(localAddress(request))
                .withBody(Content.Source.asInputStream(request));
        for (HttpField header : request.getHeaders()) {
            question = question.withHeader(header.getName(), header.getValue());
        }

        AssetResponse answer = assets.handle(question);
        response.setStatus(answer.getStatus());
        answer.getHeaders().forEach(response.getHeaders()::put);
        try (OutputStream body = Content.Sink.asOutputStream(response)) {
            answer.writeBody(body);
        }
        callback.succeeded();
        return true;
    }

    private static InetAddress localAddress(Request request) {
        return ((InetSocketAddress) request.getConnectionMetaData().getLocalSocketAddress()).getAddress();
    }

    public static void main(String[] args) throws Exception {
        AssetBuffer buffer = AssetBuffer.create();
        AssetXml.reader().read(Path.of("examples/tool-list.xml")).getAssets().forEach(buffer::put);

        // An asset id may hold '/' and '%', whose escapes Jetty refuses unless told otherwise.
        HttpConfiguration http = new HttpConfiguration();
        http.setUriCompliance(UriCompliance.DEFAULT.with(
                "asset ids",
                UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
                UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING));

        Server server = new Server();
        ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost("127.0.0.1");
        server.addConnector(connector);
        server.setHandler(
                new JettyAgent(AssetHandler.builder(buffer).allowWrites(true).build()));
        server.start();
        try {
            System.out.println("HTTP: " + server.getURI().resolve(MOUNT));
            System.in.read();
        } finally {
            server.stop();
        }
    }
}
