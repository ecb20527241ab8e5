package io.github.mtassets.agent.client;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** A server on loopback that has the habits of an agent in the field, as docs/client.md lists them. */
final class FieldAgent implements AutoCloseable {
    /** Whom it stands in for, with the version in its headers. */
    enum Make {
        REFERENCE_1_8("1.8.0.3"),
        REFERENCE_2_7("2.7.0.9"),
        DOT_NET("2.7.0.0"),
        LINUXCNC("1.7");

        final String version;

        Make(String version) {
            this.version = version;
        }
    }

    private record Answer(int status, String body, Map<String, String> headers) {
        Answer(int status, String body) {
            this(status, body, Map.of());
        }
    }

    final AssetBuffer buffer = AssetBuffer.create();
    /** The source of its devices and events. Nothing is put there, so no change of an asset has an event. */
    final AssetBuffer observed = AssetBuffer.create();

    final List<String> requests = new CopyOnWriteArrayList<>();

    /** What would have crashed the real one. */
    final List<String> crashes = new CopyOnWriteArrayList<>();

    private final Make make;
    private final AssetHandler observations =
            AssetHandler.builder(observed).device("Mill", "mill-1").build();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(Arguments.loopback(), 0), 0);

    FieldAgent(Make make) throws IOException {
        this.make = make;
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            String body = new String(exchange.getRequestBody().readAllBytes(), make == Make.DOT_NET ? US_ASCII : UTF_8);
            Answer answer = answer(exchange.getRequestMethod(), exchange.getRequestURI(), body);
            answer.headers().forEach(exchange.getResponseHeaders()::set);
            if (make == Make.DOT_NET) {
                exchange.getResponseHeaders().set("Server", "ceenhttpd/0.0");
            }
            exchange.getResponseHeaders().set("Connection", "close");
            exchange.sendResponseHeaders(answer.status(), 0);
            exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    URI uri() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    private Answer answer(String method, URI uri, String body) {
        String path = make == Make.REFERENCE_1_8 ? uri.getRawPath() : URLDecoder.decode(uri.getRawPath(), UTF_8);
        List<String> segments = List.of(path.substring(1).split("/", -1));
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "=").split("&", -1)) {
            query.put(pair.split("=", 2)[0], URLDecoder.decode(pair.split("=", 2)[1], UTF_8));
        }
        String last = segments.get(segments.size() - 1);
        if (path.equals("/current") || path.equals("/sample")) {
            AssetResponse response = observations.handle(AssetRequest.of("GET", uri.toString()));
            return new Answer(response.getStatus(), response.getText(), response.getHeaders());
        }
        if (make == Make.LINUXCNC) {
            Instant now = Instant.now();
            return !path.equals("/assets")
                    ? error(404, "UNSUPPORTED")
                    : assets(buffer.query(AssetQuery.all()).stream()
                            .<Asset>map(asset ->
                                    asset.toBuilder().timestamp(now).hash(null).build())
                            .toList());
        }
        if (segments.size() > 2) {
            return error(404, "INVALID_URI");
        }
        if (method.equals("PUT") || method.equals("POST")) {
            boolean named = segments.size() == 2 || make == Make.DOT_NET;
            return upload(method, named ? last : null, query.get("device"), body);
        }
        if (Urls.isAssetsSegment(last)) {
            return list(segments.size() == 2 ? segments.get(0) : query.get("device"), query);
        }
        AssetQuery ids = AssetQuery.ofIds(last.split(";", -1));
        List<Asset> found = buffer.query(ids);
        if (found.isEmpty()
                || (make == Make.REFERENCE_1_8
                        && found.size() < ids.getAssetIds().orElseThrow().size())) {
            return error(404, "ASSET_NOT_FOUND");
        }
        if (method.equals("DELETE") && make != Make.DOT_NET) {
            buffer.removeAll(ids);
        }
        return assets(make == Make.REFERENCE_1_8 ? found : buffer.query(ids));
    }

    private Answer upload(String method, String assetId, String device, String body) {
        if (make == Make.DOT_NET && method.equals("PUT")) {
            return error(404, "UNSUPPORTED");
        }
        if (make == Make.REFERENCE_1_8 && (device == null || body.contains("xmlns=") || body.contains(" hash="))) {
            crashes.add(body);
            return error(400, "INVALID_REQUEST");
        }
        // The real one keeps a recondition count; here it stands for whatever else a release may drop.
        String understood = make != Make.DOT_NET
                ? body
                : body.replaceAll("</Status>(\\s*<Status>\\w+</Status>)+", "</Status>")
                        .replace("</CutterStatus><CutterStatus>", "")
                        .replace("TAGGED_OUT", "ALLOCATED")
                        .replaceAll("<ReconditionCount.*</ReconditionCount>", "")
                        .replaceAll("(<Location[^>]*>)[^<]*", "$1")
                        .replaceAll("(<Location[^>]*) value=\"([^\"]*)\">", "$1>$2");
        if (make == Make.REFERENCE_1_8
                && Pattern.compile("<(\\w+:)?[a-z]\\w*[ />]").matcher(body).find()) {
            crashes.add(body);
        }
        Asset asset = AssetXml.reader()
                .withBareAssetExpected(true)
                .parse(understood)
                .getAssets()
                .get(0);
        buffer.put(assetId == null ? asset : asset.toBuilder().assetId(assetId).build());
        return make == Make.DOT_NET ? new Answer(200, "<success/>") : assets(List.of(asset));
    }

    private Answer list(String named, Map<String, String> query) {
        int count = Integer.parseInt(query.getOrDefault("count", "100"));
        if (make == Make.REFERENCE_1_8 && count < 2) {
            return error(400, "OUT_OF_RANGE");
        }
        if (make == Make.DOT_NET && query.containsKey("removed") && named == null && !query.containsKey("type")) {
            return error(200, "NO_DEVICE");
        }
        String device = "Mill".equals(named) ? "mill-1" : named;
        if (device != null && !buffer.containsDevice(device)) {
            if (make == Make.REFERENCE_1_8) {
                return error(404, "NO_DEVICE");
            }
            device = null;
        }
        List<Asset> found = new ArrayList<>(buffer.query(AssetQuery.all()
                .withDeviceUuid(device)
                .withAssetType(query.get("type"))
                .withRemovedIncluded(query.containsKey("removed"))));
        if (make == Make.DOT_NET || device != null || query.containsKey("type")) {
            Collections.reverse(found);
        }
        return assets(found.stream().limit(count).toList());
    }

    private Answer assets(List<Asset> assets) {
        AssetDocument.Builder document = AssetDocument.builder()
                .header(Header.builder()
                        .version(make.version)
                        .creationTime(Instant.now())
                        .assetBufferSize(1024)
                        .build())
                .assets(assets);
        return new Answer(200, AssetXml.writer().format(document.build()).getText());
    }

    private static Answer error(int status, String code) {
        return new Answer(
                status,
                "<MTConnectError><Header/><Errors><Error errorCode='" + code
                        + "'>no</Error></Errors></MTConnectError>");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
