package io.github.mtassets.systemtests.fuzz;

import static io.github.mtassets.systemtests.fuzz.Promises.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetRequest;
import io.github.mtassets.agent.http.AssetResponse;
import io.github.mtassets.model.Asset;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.xml.AssetXml;
import java.util.List;

/** Any text as a request, without a socket: a line each for method, target, Accept and Content-Type, then the body. */
public final class RequestTarget {
    private static final List<Asset> ASSETS = SampleAssets.document().getAssets();

    private RequestTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] lines = (new String(input, UTF_8) + "\n\n\n\n").split("\n", 5);
        AssetBuffer buffer = AssetBuffer.create();
        ASSETS.forEach(buffer::put);
        AssetHandler handler = AssetHandler.builder(buffer)
                .device("mill", "m1")
                .allowWrites(true)
                .build();
        AssetRequest request = AssetRequest.of(lines[0], lines[1])
                .withHeader("Accept", lines[2])
                .withHeader("Content-Type", lines[3])
                .withBody(lines[4]);
        check(handler.handle(request));
        if (!lines[0].equals("GET")) {
            // Whatever was taken in must not spoil the list for everyone else.
            AssetResponse list = handler.handle(AssetRequest.of("GET", "/assets?removed=true"));
            require(list.getStatus() == 200, "the list fails after a request", list.getText());
            require(
                    AssetXml.reader().parse(list.getText()).getAssets().size() >= ASSETS.size(),
                    "assets are lost",
                    list.getText());
        }
    }

    private static void check(AssetResponse response) {
        String body = response.getText();
        require(response.getStatus() != 500, "an internal error", body);
        response.getHeaders()
                .values()
                .forEach(value ->
                        require(value.chars().allMatch(c -> c >= ' ' && c < 0x7F), "an unsafe header", value));
        if (body.startsWith("<")) {
            JdkParser.verdictOn(body, true)
                    .ifPresent(fault ->
                            require(!JdkParser.sharesOurAlphabet(body), "an ill-formed reply: " + fault, body));
        }
    }
}
