package io.github.mtassets.mqtt;

import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;

/**
 * A real broker on a free port of 127.0.0.1, which keeps nothing over a restart. It is Moquette in this JVM, or the
 * mosquitto program that the system property {@code mtassets.mosquitto} names.
 */
abstract class Broker implements AutoCloseable {
    static final String HOST = "127.0.0.1";
    static final InetAddress ADDRESS = Arguments.loopback();
    static final String USER = "cell-7";
    static final String PASSWORD = "sésame: 100%";
    static final int LARGEST_MESSAGE = 200_000;

    final Path folder;
    final int port;

    /** Null for an open broker. Otherwise it wants TLS, the client's certificate and the login. */
    final Certificates certificates;

    Broker(Path folder, Certificates certificates) throws IOException {
        this.folder = folder;
        this.certificates = certificates;
        try (ServerSocket free = new ServerSocket(0, 1, ADDRESS)) {
            this.port = free.getLocalPort();
        }
    }

    static Broker started(Path folder, Certificates certificates) throws Exception {
        Broker broker = stopped(folder, certificates);
        broker.start();
        return broker;
    }

    static Broker stopped(Path folder, Certificates certificates) throws IOException {
        String program = System.getProperty("mtassets.mosquitto", "");
        return program.isEmpty() ? new Moquette(folder, certificates) : new Mosquitto(program, folder, certificates);
    }

    MqttBroker address() {
        return MqttBroker.of(URI.create((certificates == null ? "mqtt://" : "mqtts://") + HOST + ":" + port));
    }

    abstract void start() throws Exception;

    /** Stops the broker, if it runs. It can be started again. */
    @Override
    public abstract void close();
}
