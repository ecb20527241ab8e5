package io.github.mtassets.cli;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.agent.http.AssetHandler;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.mqtt.MqttAssetPublisher;
import io.github.mtassets.mqtt.MqttBroker;
import io.github.mtassets.opcua.OpcUaAssetServer;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Serves the assets of the inputs as an agent does, until it is stopped.",
        sortOptions = false)
final class ServeCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}; 0 picks a free one.")
    int port = 5000;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where HTTP listens. Default: ${DEFAULT-VALUE}.")
    String bind = "127.0.0.1";

    @Option(names = "--buffer-size", paramLabel = "N", description = "The most assets kept. Default: ${DEFAULT-VALUE}.")
    int bufferSize = 1024;

    @Option(names = "--allow-put", description = "Let everyone who can connect store and remove assets.")
    boolean allowPut;

    @Option(names = "--schema-version", paramLabel = "V", description = "The version of replies. Default: the newest.")
    SchemaVersion version = SchemaVersion.newest();

    @Option(names = "--opcua-port", paramLabel = "N", description = "Also serve OPC UA on this port of 127.0.0.1.")
    @Nullable
    Integer opcuaPort;

    @Mixin
    MqttOptions mqtt = new MqttOptions();

    @Parameters(paramLabel = "INPUT", description = Input.DESCRIPTION)
    List<String> inputs = new ArrayList<>();

    @Override
    int run(Terminal terminal) throws IOException {
        requirePort("--port", port);
        requirePort("--opcua-port", opcuaPort);
        Failure.unless(bufferSize > 0, "--buffer-size must be 1 or more");
        MqttBroker broker = mqtt.broker(System.getenv(MqttOptions.PASSWORD_VARIABLE));
        LogLines.sendTo(terminal);
        AssetBuffer buffer = load(terminal);
        try (AssetServer http = startHttp(buffer);
                OpcUaAssetServer opcua = startOpcUa(buffer);
                MqttAssetPublisher publisher = broker == null
                        ? null
                        : mqtt.publish(buffer, broker, version, http.getUri().getPort(), terminal)) {
            terminal.println("listening on " + http.getUri());
            if (opcua != null) {
                terminal.println("listening on " + opcua.getUri());
            }
            if (publisher != null) {
                terminal.println("publishing to " + broker);
            }
            terminal.flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.SUCCESS;
    }

    private static void requirePort(String option, @Nullable Integer number) {
        Failure.unless(
                number == null || (number >= 0 && number <= LAST_PORT), option + " must be from 0 to " + LAST_PORT);
    }

    /** A document lists its newest asset first, so it is stored from its end, and served in its own order. */
    private AssetBuffer load(Terminal terminal) {
        AssetBuffer buffer = AssetBuffer.builder().capacity(bufferSize).build();
        Set<Optional<String>> stored = new HashSet<>();
        for (String name : inputs) {
            List<Asset> assets = Input.document(name, options, terminal).getAssets();
            for (int i = assets.size() - 1; i >= 0; i--) {
                try {
                    buffer.put(assets.get(i));
                    stored.add(assets.get(i).getAssetId());
                } catch (AssetRefusedException refused) {
                    terminal.complain(name + ": Asset " + (i + 1) + " is not served: " + refused.getMessage());
                }
            }
        }
        options.mentionUnseenDevices(terminal);
        if (stored.size() > bufferSize) {
            terminal.complain(
                    "Only " + bufferSize + " of " + stored.size() + " assets are served; raise --buffer-size");
        }
        return buffer;
    }

    private @Nullable OpcUaAssetServer startOpcUa(AssetBuffer buffer) {
        try {
            return opcuaPort == null ? null : OpcUaAssetServer.start(buffer, opcuaPort);
        } catch (IOException e) {
            throw new Failure("--opcua-port " + opcuaPort, e);
        }
    }

    private AssetServer startHttp(AssetBuffer buffer) {
        AssetHandler handler = AssetHandler.builder(buffer)
                .version(version)
                .allowWrites(allowPut)
                .build();
        try {
            return AssetServer.builder(handler)
                    .bindAddress(InetAddress.getByName(bind))
                    .port(port)
                    .start();
        } catch (IOException e) {
            throw new Failure("Cannot listen on " + bind + ", port " + port, e);
        }
    }
}
