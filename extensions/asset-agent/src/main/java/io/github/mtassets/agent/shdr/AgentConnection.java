package io.github.mtassets.agent.shdr;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetListener;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.Subscription;
import io.github.mtassets.agent.internal.Filters;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.WriteResult;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One connected agent: it is sent the buffer and then each change, and its heartbeat is answered. */
final class AgentConnection implements AssetListener {
    private static final System.Logger LOG = System.getLogger(ShdrAdapter.class.getName());
    private static final int LONGEST_AGENT_LINE = 1024;
    private static final int CHUNK = 16 * 1024;

    /** What all the connections of an adapter share. */
    record Settings(
            AssetBuffer buffer,
            AssetQuery published,
            ShdrWriter writer,
            Duration heartbeat,
            Consumer<Finding> findings) {}

    private final Socket socket;
    private final Settings settings;

    /** Fair, so that a heartbeat gets in between the assets of a long catching-up. */
    private final Lock sending = new ReentrantLock(true);

    /** The hash of each asset as this agent has it. Only the listener's calls touch it. */
    private final Map<String, Optional<String>> sent = new HashMap<>();

    private volatile Optional<Long> lastPing = Optional.empty();
    private volatile Optional<Long> blockedSince = Optional.empty();

    AgentConnection(Socket socket, Settings settings) {
        this.socket = socket;
        this.settings = settings;
    }

    /** Returns when the connection has ended. */
    void serve() {
        Subscription subscription = settings.buffer().subscribe(this);
        try {
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            LineReader lines = new LineReader(socket.getInputStream(), LONGEST_AGENT_LINE, Long.MAX_VALUE);
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.text().startsWith("* PING")) {
                    lastPing = Optional.empty();
                    send("* PONG " + settings.heartbeat().toMillis() + "\n");
                    lastPing = Optional.of(System.nanoTime());
                }
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "An agent's connection ended", e);
        } finally {
            subscription.close();
            close();
        }
    }

    /** Whether, for two heartbeats, the agent has taken no data, or has sent no ping after it once did. */
    boolean isLost() {
        long limit = System.nanoTime() - 2 * settings.heartbeat().toNanos();
        return Stream.of(lastPing, blockedSince).flatMap(Optional::stream).anyMatch(since -> since - limit < 0);
    }

    void close() {
        try {
            socket.close();
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "An agent's connection did not close cleanly", e);
        }
    }

    @Override
    public void onStart(List<Asset> assets) {
        for (int i = assets.size() - 1; i >= 0 && !socket.isClosed(); i--) {
            publish(assets.get(i));
        }
    }

    @Override
    public void onEvent(AssetEvent event) {
        publish(event.getAsset().orElseThrow());
    }

    @Override
    public void onEvicted(Asset asset) {
        sent.remove(asset.getAssetId().orElseThrow());
    }

    private void publish(Asset asset) {
        String assetId = asset.getAssetId().orElseThrow();
        Optional<String> known = sent.remove(assetId);
        if (!Filters.matches(settings.published(), asset)) {
            return;
        }
        List<Finding> findings = List.of();
        try {
            if (asset.isRemoved() && asset.getHash().equals(known)) {
                sendRemoval(asset);
            } else {
                WriteResult lines =
                        settings.writer().format(asset.toBuilder().hash(null).build());
                send(lines.getText());
                findings = lines.getFindings();
            }
            sent.put(assetId, asset.getHash());
        } catch (AssetWriteException e) {
            findings = e.getFindings();
            // The agent may hold an earlier version, which must not stay live.
            if (asset.isRemoved()
                    && findings.stream().noneMatch(finding -> finding.getPath().equals("assetId"))) {
                sendRemoval(asset);
            }
        }
        findings.forEach(finding -> Threads.callListener(
                settings.findings(),
                target -> target.accept(finding.toBuilder().assetId(assetId).build())));
    }

    private void sendRemoval(Asset asset) {
        send(settings.writer()
                .formatRemove(
                        asset.getAssetId().orElseThrow(), asset.getTimestamp().orElse(null)));
    }

    /** A failure ends the connection; the agent then reconnects and gets everything again. */
    private void send(String lines) {
        byte[] bytes = lines.getBytes(UTF_8);
        sending.lock();
        try {
            for (int start = 0; start < bytes.length; start += CHUNK) {
                blockedSince = Optional.of(System.nanoTime());
                socket.getOutputStream().write(bytes, start, Math.min(CHUNK, bytes.length - start));
            }
        } catch (IOException e) {
            close();
        } finally {
            blockedSince = Optional.empty();
            sending.unlock();
        }
    }
}
