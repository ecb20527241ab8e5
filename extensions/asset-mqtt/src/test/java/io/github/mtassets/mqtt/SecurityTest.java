package io.github.mtassets.mqtt;

import static io.github.mtassets.mqtt.Fixtures.eventually;
import static io.github.mtassets.mqtt.Fixtures.live;
import static io.github.mtassets.mqtt.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.mtassets.agent.AssetBuffer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecurityTest {
    private static Certificates certificates;

    @AutoClose
    private static Broker broker;

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        certificates = Certificates.createIn(folder);
        broker = Broker.started(folder, certificates);
    }

    private static MqttBroker complete(MqttBroker address) throws IOException {
        return certificates
                .as("client", address.withTrust(certificates.certificate("broker")))
                .withLogin(Broker.USER, Broker.PASSWORD.toCharArray());
    }

    private static void assertRefused(MqttBroker address, String words) {
        assertThatIOException()
                .isThrownBy(() -> MqttAssetPublisher.builder(AssetBuffer.create(), address, "cell")
                        .start()
                        .close())
                .withMessageContainingAll(address.toString(), words)
                .withMessageNotContaining("sésame");
    }

    @Test
    void assetsTravelWithTlsACertificateAndAPassword() throws Exception {
        AssetBuffer source = AssetBuffer.create();
        AssetBuffer mirror = AssetBuffer.create();
        source.put(tool("T1", "mill"));
        MqttBroker address = complete(broker.address());
        MqttAssetPublisher.builder(source, address, "cell").start().close();
        try (MqttAssetSubscriber subscriber =
                MqttAssetSubscriber.builder(mirror, address).start()) {
            assertThat(subscriber.isConnected()).isTrue();
            eventually(() -> assertThat(live(mirror)).isEqualTo(live(source)));
        }
    }

    @Test
    void aWrongLoginOrAnUntrustedBrokerEndsTheStart() throws Exception {
        MqttBroker address = complete(broker.address());
        assertRefused(address.withLogin(Broker.USER, "sésame".toCharArray()), "refuses the user or the password");
        assertRefused(address.withTrust(certificates.certificate("stranger")), "its certificate is not trusted");
        assertRefused(
                complete(MqttBroker.of(URI.create("mqtts://localhost:" + broker.port))),
                "its certificate is not trusted");
    }

    /** Under TLS 1.3 the broker's refusal may be overtaken by its closing, which looks like an outage. */
    @Test
    void aStrangersCertificateDoesNotGetIn() throws Exception {
        MqttBroker address = certificates.as("stranger", complete(broker.address()));
        Fixtures.Heard heard = new Fixtures.Heard();
        try (MqttAssetSubscriber subscriber = MqttAssetSubscriber.builder(AssetBuffer.create(), address)
                .listener(heard)
                .start()) {
            assertThat(subscriber.isConnected()).isFalse();
        } catch (IOException refused) {
            heard.onError(refused);
        }
        assertThat(heard.errors.get(0))
                .startsWith("Cannot connect to " + address)
                .containsAnyOf("may not trust the client certificate", "it hangs up");
    }
}
