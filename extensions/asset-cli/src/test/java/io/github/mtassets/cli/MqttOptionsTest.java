package io.github.mtassets.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.mqtt.MqttAssetSubscriber;
import io.github.mtassets.mqtt.MqttBroker;
import io.github.mtassets.testsupport.Mosquitto;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttOptionsTest {
    private Mosquitto broker;

    @AfterEach
    void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    private String startBroker(Path folder) throws Exception {
        broker = new Mosquitto(folder, List.of("allow_anonymous true", Mosquitto.login(folder, "reader", "secret")));
        broker.start();
        return "mqtt://127.0.0.1:" + broker.port();
    }

    @Test
    void publishesWhatIsServed(@TempDir Path folder) throws Exception {
        String address = startBroker(folder);
        MqttOptions options = new MqttOptions();
        options.address = address;
        options.user = "reader";
        AssetBuffer mirror = AssetBuffer.create();
        CountDownLatch arrived = new CountDownLatch(1);
        mirror.subscribe(event -> {
            if (event.getAssetId().equals("T1.0412")) {
                arrived.countDown();
            }
        });
        try (MqttAssetSubscriber subscriber = MqttAssetSubscriber.builder(mirror, options.broker("secret"))
                        .topicPrefix("plant/a")
                        .start();
                Serving serving = new Serving("--mqtt", address, "--mqtt-prefix", "plant/a", Run.TOOL_LIST)) {
            assertThat(serving.out()).endsWith("\npublishing to " + address + "\n");
            assertThat(arrived.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(subscriber.isConnected()).isTrue();
            assertThat(serving.err()).isEmpty();
        }
    }

    @Test
    void aRefusedLoginEndsTheCommand(@TempDir Path folder) throws Exception {
        String address = startBroker(folder);
        Run.of("serve", "--port", "0", "--mqtt", address, "--mqtt-user", "nobody")
                .assertRefused("Cannot connect to " + address, "refuses the user or the password");
    }

    @Test
    void aPasswordIsNeitherPrintedNorPassedOver() {
        String address = "mqtt://127.0.0.1";
        MqttOptions options = new MqttOptions();
        options.address = address;
        assertThatThrownBy(() -> options.broker("secret"))
                .hasMessage("MTASSETS_MQTT_PASSWORD is set, so --mqtt needs --mqtt-user");
        options.user = "me";
        assertThat(options.broker("secret"))
                .hasToString(MqttBroker.of(URI.create(address)).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --mqtt mqtt://me:secret@127.0.0.1                 | no user or password in it
        --mqtt mqtt://me:secret%@127.0.0.1                | must be mqtt://HOST:PORT
        --mqtt-user me                                    | need --mqtt URL
        --mqtt mqtt://127.0.0.1 --mqtt-ca ca.pem          | need an mqtts:// address
        --mqtt mqtts://127.0.0.1 --mqtt-ca absent.pem     | absent.pem: No such file
        --mqtt mqtts://127.0.0.1 --mqtt-cert pom.xml      | pom.xml has no certificate
        --mqtt mqtts://127.0.0.1 --mqtt-key key.pem       | --mqtt-key needs --mqtt-cert
        --mqtt mqtt://127.0.0.1 --mqtt-prefix a/+         | must have no + or #
        """)
    void wrongUsageIsOneLine(String options, String words) {
        Run run = Run.of(("serve --port 0 " + options).split(" ", -1));
        run.assertRefused(words);
        assertThat(run.err()).doesNotContain("secret");
    }
}
