package io.github.mtassets.mqtt.internal.connection;

import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to connect to a broker.
 *
 * @param trust null for the JDK's authorities
 */
public record Endpoint(
        Address address,
        @Nullable Login login,
        @Nullable TrustManagerFactory trust,
        @Nullable KeyManagerFactory keys) {}
