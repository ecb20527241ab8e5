package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.mqtt.MqttAssetPublisher;
import io.github.mtassets.mqtt.MqttAssetSubscriber;
import io.github.mtassets.mqtt.MqttBroker;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/** The code of docs/feeds.md and of the module's Javadoc. It needs a broker, so it is compiled and never run. */
@SuppressWarnings("UnusedVariable") // A snippet stops where the reader's own code would go on.
final class MqttSnippets {
    private MqttSnippets() {}

    static void publish(AssetBuffer buffer, CuttingTool tool) throws IOException, InterruptedException {
        MqttBroker broker = MqttBroker.of(URI.create("mqtt://127.0.0.1:1883"));
        try (MqttAssetPublisher publisher =
                MqttAssetPublisher.builder(buffer, broker, "cell-7").start()) {
            buffer.put(tool);
            boolean arrived = publisher.flush(Duration.ofSeconds(10));
        }
    }

    static void subscribe(MqttBroker broker) throws IOException {
        AssetBuffer mirror = AssetBuffer.builder().capacity(10_000).build();
        mirror.subscribe(event -> System.out.println(event));
        MqttAssetSubscriber subscriber =
                MqttAssetSubscriber.builder(mirror, broker).start();
    }

    static void secure(char[] password) throws IOException {
        MqttBroker broker = MqttBroker.of(URI.create("mqtts://broker.example:8883"))
                .withTrust(Path.of("plant-ca.pem"))
                .withClientCertificate(Path.of("cell-7.pem"), Path.of("cell-7.key"))
                .withLogin("cell-7", password);
    }
}
