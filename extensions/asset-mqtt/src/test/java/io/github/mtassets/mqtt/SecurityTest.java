package io.github.mtassets.mqtt;

import static io.github.mtassets.mqtt.Fixtures.eventually;
import static io.github.mtassets.mqtt.Fixtures.live;
import static io.github.mtassets.mqtt.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.mqtt.internal.connection.PemFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {
    private static Certificates certificates;
    private static Broker broker;

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        certificates = Certificates.createIn(folder);
        broker = Broker.started(folder, certificates);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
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

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void readsAKeyInTheOlderFormFromOneFileWithItsCertificate(String algorithm) throws Exception {
        KeyStore.PrivateKeyEntry made = certificates.create(algorithm, algorithm);
        byte[] bare = PrivateKeyInfo.getInstance(made.getPrivateKey().getEncoded())
                .getPrivateKey()
                .getOctets();
        Path both = certificates.certificate(algorithm);
        Files.writeString(
                both,
                "Bag Attributes\n" + Certificates.pem(algorithm + " PRIVATE KEY", bare) + Files.readString(both),
                UTF_16);

        assertThat(PemFiles.keyStore(both, both).getKey("client", new char[0])).isEqualTo(made.getPrivateKey());
    }

    @Test
    void saysWhatIsWrongWithAFile(@TempDir Path folder) throws Exception {
        MqttBroker address = broker.address();
        Path certificate = certificates.certificate("client");
        Path encrypted = Files.writeString(folder.resolve("a"), Certificates.pem("ENCRYPTED PRIVATE KEY", new byte[9]));
        Path damaged = Files.writeString(
                folder.resolve("b"),
                Certificates.pem("CERTIFICATE", new byte[9]) + Certificates.pem("PRIVATE KEY", new byte[9]));

        assertThatIOException()
                .isThrownBy(() -> address.withTrust(encrypted))
                .withMessageStartingWith(encrypted + " has no certificate");
        assertThatIOException()
                .isThrownBy(() -> address.withTrust(damaged))
                .withMessage("Certificate 1 in " + damaged + " is damaged");
        assertThatIOException()
                .isThrownBy(() -> address.withClientCertificate(certificate, certificate))
                .withMessageContaining("has no private key");
        assertThatIOException()
                .isThrownBy(() -> address.withClientCertificate(certificate, encrypted))
                .withMessageContaining("has an encrypted key");
        assertThatIOException()
                .isThrownBy(() -> address.withClientCertificate(certificate, damaged))
                .withMessageContaining("is damaged, or is no EC key");
        assertThatIllegalStateException()
                .isThrownBy(() -> MqttBroker.of(URI.create("mqtt://127.0.0.1")).withTrust(certificate))
                .withMessage("Certificates need an mqtts:// address, not mqtt://127.0.0.1:1883");
    }

    @ParameterizedTest
    @CsvSource({
        "mqtt://host, mqtt://host:1883",
        "MQTTS://my_broker/, mqtts://my_broker:8883",
        "mqtt://[::1]:18, mqtt://[::1]:18"
    })
    void readsAnAddress(URI given, String meant) {
        assertThat(MqttBroker.of(given).withLogin("user", "secret".toCharArray()))
                .hasToString(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mqtt://me:secret@host", "http://secret", "mqtt://host/secret", "secret:1", "mqtt://secret:0"})
    void refusesAnAddressWithoutRepeatingIt(URI given) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MqttBroker.of(given))
                .withMessageNotContaining("secret");
    }
}
