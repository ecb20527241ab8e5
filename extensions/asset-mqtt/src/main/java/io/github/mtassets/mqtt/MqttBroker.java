package io.github.mtassets.mqtt;

import io.github.mtassets.mqtt.internal.connection.Address;
import io.github.mtassets.mqtt.internal.connection.Endpoint;
import io.github.mtassets.mqtt.internal.connection.Login;
import io.github.mtassets.mqtt.internal.connection.PemFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Objects;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManagerFactory;

/**
 * Where a broker is, and how to get in. With TLS, the broker's certificate must be trusted and must name the host of
 * the address. Immutable and thread-safe.
 *
 * <pre>{@code
 * MqttBroker broker = MqttBroker.of(URI.create("mqtts://broker.example:8883"))
 *         .withTrust(Path.of("plant-ca.pem"))
 *         .withClientCertificate(Path.of("cell-7.pem"), Path.of("cell-7.key"))
 *         .withLogin("cell-7", password);
 * }</pre>
 */
public final class MqttBroker {
    private final Endpoint endpoint;

    private MqttBroker(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    /**
     * Returns the broker at {@code mqtt://HOST:PORT}, or with TLS at {@code mqtts://HOST:PORT}. The default ports are
     * 1883 and 8883.
     *
     * @throws IllegalArgumentException if the address has another scheme or any further part. The message does not
     *     repeat the address, which may hold a password
     */
    public static MqttBroker of(URI address) {
        return new MqttBroker(new Endpoint(Address.of(address), null, null, null));
    }

    /**
     * Returns this broker with a user name and a password, which is copied. An empty password is not sent. Without TLS
     * both travel in the clear.
     *
     * @throws IllegalArgumentException if the name is empty, or MQTT cannot carry one of them
     */
    public MqttBroker withLogin(String user, char[] password) {
        return new MqttBroker(
                new Endpoint(endpoint.address(), new Login(user, password), endpoint.trust(), endpoint.keys()));
    }

    /**
     * Returns this broker, trusted only if its certificate is in this PEM file or was issued by one that is. By default
     * the JDK's authorities are trusted.
     *
     * @throws IOException if the file cannot be read or holds no certificate
     * @throws IllegalStateException if the address is not {@code mqtts}
     */
    public MqttBroker withTrust(Path certificates) throws IOException {
        requireTls();
        try {
            return withTrust(PemFiles.trustStore(certificates));
        } catch (GeneralSecurityException e) {
            throw new IOException(certificates + ": " + e.getMessage(), e);
        }
    }

    /**
     * Like {@link #withTrust(Path)}, for the certificates of a key store.
     *
     * @throws GeneralSecurityException if the store cannot be used
     */
    public MqttBroker withTrust(KeyStore certificates) throws GeneralSecurityException {
        requireTls();
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(Objects.requireNonNull(certificates, "certificates"));
        return new MqttBroker(new Endpoint(endpoint.address(), endpoint.login(), trust, endpoint.keys()));
    }

    /**
     * Returns this broker with a certificate to show it. Both files are PEM, and may be the same file.
     *
     * @param certificates the client's own certificate, and after it any that lead to its authority
     * @param privateKey not encrypted; as PKCS #8, or in OpenSSL's older form for RSA and EC
     * @throws IOException if a file cannot be read or does not hold what it should
     * @throws IllegalStateException if the address is not {@code mqtts}
     */
    public MqttBroker withClientCertificate(Path certificates, Path privateKey) throws IOException {
        requireTls();
        try {
            return withClientCertificate(PemFiles.keyStore(certificates, privateKey), new char[0]);
        } catch (GeneralSecurityException e) {
            throw new IOException(certificates + ": " + e.getMessage(), e);
        }
    }

    /**
     * Like {@link #withClientCertificate(Path, Path)}, for the keys of a key store.
     *
     * @throws GeneralSecurityException if the password does not open the keys
     */
    public MqttBroker withClientCertificate(KeyStore store, char[] keyPassword) throws GeneralSecurityException {
        requireTls();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(Objects.requireNonNull(store, "store"), keyPassword);
        return new MqttBroker(new Endpoint(endpoint.address(), endpoint.login(), endpoint.trust(), keys));
    }

    private void requireTls() {
        if (!endpoint.address().tls()) {
            throw new IllegalStateException("Certificates need an mqtts:// address, not " + this);
        }
    }

    Endpoint endpoint() {
        return endpoint;
    }

    /** Returns the address with its port, and nothing secret. */
    @Override
    public String toString() {
        return endpoint.address().toString();
    }
}
