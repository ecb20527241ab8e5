package io.github.mtassets.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthenticator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;

final class Moquette extends Broker {
    private Server server;
    private CompletableFuture<Void> stopped = CompletableFuture.completedFuture(null);

    Moquette(Path folder, Certificates certificates) throws IOException {
        super(folder, certificates);
    }

    @Override
    void start() throws IOException {
        stopped.join();
        Properties settings = new Properties();
        settings.setProperty("host", HOST);
        settings.setProperty("port", certificates == null ? String.valueOf(port) : "disabled");
        settings.setProperty("websocket_port", "disabled");
        settings.setProperty("telemetry_enabled", "false");
        settings.setProperty("persistence_enabled", "false");
        settings.setProperty("data_path", folder.toString());
        settings.setProperty("netty.mqtt.message_size", String.valueOf(LARGEST_MESSAGE));
        settings.setProperty("allow_anonymous", String.valueOf(certificates == null));
        IAuthenticator login = null;
        if (certificates != null) {
            settings.setProperty("ssl_port", String.valueOf(port));
            settings.setProperty("need_client_auth", "true");
            settings.setProperty("jks_path", certificates.brokerStore().toString());
            settings.setProperty("key_store_type", "pkcs12");
            settings.setProperty("key_store_password", Certificates.STORE_PASSWORD);
            settings.setProperty("key_manager_password", Certificates.STORE_PASSWORD);
            login = (client, user, password) -> USER.equals(user) && Arrays.equals(password, PASSWORD.getBytes(UTF_8));
        }
        server = new Server();
        server.startServer(new MemoryConfig(settings), List.of(), null, login, null);
    }

    @Override
    public void close() {
        if (server != null) {
            // Netty idles for two seconds at the end, which only a restart needs to wait for.
            stopped = CompletableFuture.runAsync(server::stopServer, task -> new Thread(task).start());
            server = null;
        }
    }
}
