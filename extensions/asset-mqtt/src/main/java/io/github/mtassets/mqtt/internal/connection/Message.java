package io.github.mtassets.mqtt.internal.connection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.mtassets.xml.internal.io.TextFormat;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.UUID;

/** One MQTT message. On one that came, retained means that it was waiting on the broker before the subscription. */
public final class Message {
    private final String topic;
    private final byte[] payload;
    private final boolean retained;

    Message(String topic, byte[] payload, boolean retained) {
        this.topic = topic;
        this.payload = payload;
        this.retained = retained;
    }

    public static Message retained(String topic, byte[] payload) {
        return new Message(topic, payload, true);
    }

    public String topic() {
        return topic;
    }

    public int size() {
        return payload.length;
    }

    public InputStream open() {
        return new ByteArrayInputStream(payload);
    }

    public boolean isRetained() {
        return retained;
    }

    /** Whether the payload has this ASCII word, which is much quicker to tell than to read it. */
    public boolean mentions(String word) {
        return new String(payload, ISO_8859_1).contains(word);
    }

    /** Equal for equal payloads. */
    public UUID digest() {
        return UUID.nameUUIDFromBytes(payload);
    }

    public TextFormat format() {
        return TextFormat.of(payload);
    }

    byte[] payload() {
        return payload;
    }
}
