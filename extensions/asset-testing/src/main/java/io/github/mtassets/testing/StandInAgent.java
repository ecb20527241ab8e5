package io.github.mtassets.testing;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;

/**
 * An agent's asset endpoint on a free port of 127.0.0.1, for tests of code that fetches or uploads assets. It is the
 * library's real server, with an unlimited buffer and with PUT, POST and DELETE allowed. Thread-safe.
 *
 * <pre>{@code
 * try (StandInAgent agent = StandInAgent.start(SampleAssets.faceMill())) {
 *     ReadResult result = AssetClient.of(agent.getUri()).read();
 * }
 * }</pre>
 */
public final class StandInAgent implements AutoCloseable {
    private final AssetBuffer buffer;
    private final AssetServer server;

    private StandInAgent(AssetBuffer buffer, AssetServer server) {
        this.buffer = buffer;
        this.server = server;
    }

    /**
     * Starts an agent of the newest version that lists these assets in this order.
     *
     * @throws AssetRefusedException if an asset has no id
     * @throws UncheckedIOException if no port can be opened
     */
    public static StandInAgent start(Asset... assets) {
        return start(AssetDocument.builder().assets(List.of(assets)).build());
    }

    /**
     * Starts an agent that lists the document's assets in its order, and speaks its version or else the newest. The
     * header is the agent's own.
     *
     * @throws AssetRefusedException if an asset has no id
     * @throws UncheckedIOException if no port can be opened
     */
    public static StandInAgent start(AssetDocument document) {
        AssetBuffer buffer = AssetBuffer.builder().unlimited().build();
        List<Asset> assets = document.getAssets();
        // An agent lists the newest first.
        for (int i = assets.size() - 1; i >= 0; i--) {
            buffer.put(assets.get(i));
        }
        AssetHandler handler = AssetHandler.builder(buffer)
                .version(document.getSchemaVersion().orElse(SchemaVersion.newest()))
                .sender("stand-in")
                .allowWrites(true)
                .build();
        try {
            return new StandInAgent(buffer, AssetServer.builder(handler).port(0).start());
        } catch (IOException e) {
            throw new UncheckedIOException("The stand-in agent cannot open a loopback port", e);
        }
    }

    /** Returns the base URL, such as {@code http://127.0.0.1:40123}, to hand to the code under test. */
    public URI getUri() {
        return server.getUri();
    }

    /** Returns the live buffer: change it to change the replies, or look in it for what was uploaded. */
    public AssetBuffer getBuffer() {
        return buffer;
    }

    /** Frees the port. The buffer can still be read. */
    @Override
    public void close() {
        server.close();
    }
}
