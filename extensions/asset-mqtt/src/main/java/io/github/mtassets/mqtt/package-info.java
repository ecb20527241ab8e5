/**
 * Assets over MQTT 3.1.1, under the topics of the MTConnect reference agent. {@link
 * io.github.mtassets.mqtt.MqttAssetPublisher} follows a buffer, and {@link io.github.mtassets.mqtt.MqttAssetSubscriber}
 * fills one.
 */
@NullMarked
package io.github.mtassets.mqtt;

import org.jspecify.annotations.NullMarked;
