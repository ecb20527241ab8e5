package io.github.mtassets.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** Another client of a broker, which shares no code with the module's own. */
final class Peer implements AutoCloseable {
    final List<Mqtt3Publish> received = new CopyOnWriteArrayList<>();
    private final Mqtt3AsyncClient client;

    Peer(Broker broker) {
        this(broker, UUID.randomUUID().toString());
    }

    Peer(Broker broker, String clientId) {
        client = Mqtt3Client.builder()
                .identifier(clientId)
                .serverHost(Broker.HOST)
                .serverPort(broker.port)
                .buildAsync();
        client.publishes(MqttGlobalPublishFilter.ALL, received::add);
        client.connect().join();
    }

    /** What a client that subscribes now is given, by topic. */
    static Map<String, String> retained(Broker broker, String filter) {
        try (Peer peer = new Peer(broker)) {
            String end = "end/" + UUID.randomUUID();
            peer.subscribe(filter, MqttQos.AT_MOST_ONCE);
            peer.subscribe(end, MqttQos.AT_MOST_ONCE);
            peer.send(end, ".", false);
            Fixtures.await(() -> !peer.payloads(end).isEmpty());
            Map<String, String> messages = new TreeMap<>();
            peer.received.stream()
                    .filter(Mqtt3Publish::isRetain)
                    .forEach(message -> messages.put(message.getTopic().toString(), text(message)));
            return messages;
        }
    }

    void subscribe(String filter, MqttQos qos) {
        client.subscribeWith().topicFilter(filter).qos(qos).send().join();
    }

    void send(String topic, String payload, boolean retain) {
        client.publishWith()
                .topic(topic)
                .payload(payload.getBytes(UTF_8))
                .qos(MqttQos.AT_LEAST_ONCE)
                .retain(retain)
                .send()
                .join();
    }

    List<String> payloads(String topic) {
        return received.stream()
                .filter(message -> message.getTopic().toString().equals(topic))
                .map(Peer::text)
                .toList();
    }

    private static String text(Mqtt3Publish message) {
        return new String(message.getPayloadAsBytes(), UTF_8);
    }

    @Override
    public void close() {
        client.disconnect().exceptionally(gone -> null).join();
    }
}
