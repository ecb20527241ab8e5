package io.github.mtassets.mqtt.internal;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;

/** The findings of MQTT itself. Their ids are API, and are listed in docs/feeds.md. */
public enum MqttRule {
    PAYLOAD("mqtt.payload"),
    SIZE("mqtt.size"),
    SUBSCRIPTION("mqtt.subscription"),
    UNPUBLISHED("mqtt.unpublished");

    private final String id;

    MqttRule(String id) {
        this.id = id;
    }

    public Finding.Builder finding(String message) {
        return Finding.builder(id, Severity.ERROR, message);
    }
}
