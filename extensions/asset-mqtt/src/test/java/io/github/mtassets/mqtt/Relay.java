package io.github.mtassets.mqtt;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** The network between a client and a broker. While it is cut, the broker runs on and keeps its retained messages. */
final class Relay implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 8, Broker.ADDRESS);
    private final List<Socket> sockets = new ArrayList<>();
    private boolean cut;

    Relay(Broker broker) throws IOException {
        inBackground(() -> {
            while (!server.isClosed()) {
                join(server.accept(), broker);
            }
        });
    }

    MqttBroker address() {
        return MqttBroker.of(URI.create("mqtt://" + Broker.HOST + ":" + server.getLocalPort()));
    }

    private synchronized void join(Socket client, Broker broker) throws IOException {
        if (cut) {
            client.close();
            return;
        }
        Socket target = new Socket(Broker.ADDRESS, broker.port);
        client.setTcpNoDelay(true);
        target.setTcpNoDelay(true);
        sockets.addAll(List.of(client, target));
        inBackground(() -> carry(client, target));
        inBackground(() -> carry(target, client));
    }

    private static void carry(Socket from, Socket to) throws IOException {
        try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    synchronized void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
    }

    private interface Traffic {
        void carry() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.carry();
            } catch (IOException ignored) {
                // The socket was closed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
