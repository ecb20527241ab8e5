package io.github.mtassets.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** A cable between a driver and the tests' own server, on loopback, that can be cut. */
final class Relay implements AutoCloseable {
    /** The server's word that it has done so, and is in no transaction. */
    private static final Pattern COMMITTED = Pattern.compile("(COMMIT|INSERT 0 1)\\x00Z\\x00{3}\\x05I");

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private final List<Socket> servers = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String url;
    private final int port;

    /** Whether new connections are turned away. */
    volatile boolean down;

    /** Whether nothing gets through, as when the server's processes are stopped. */
    volatile boolean frozen;

    /** What is done once, in place of passing on the server's answer to a commit. */
    volatile Runnable atCommit;

    Relay(String url) throws IOException {
        this.url = url;
        this.port = URI.create(url.substring("jdbc:".length())).getPort();
        threads.execute(this::accept);
    }

    /** In plain text, so that a commit can be seen. */
    DataSource source(String... options) {
        return TestDatabase.source(url.replace(":" + port + "/", ":" + listener.getLocalPort() + "/")
                + "&sslmode=disable" + String.join("", options));
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                if (down) {
                    client.close();
                    continue;
                }
                Socket server = new Socket(listener.getInetAddress(), port);
                clients.add(client);
                servers.add(server);
                threads.execute(() -> pump(client, server));
                threads.execute(() -> pump(server, client));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void pump(Socket from, Socket to) {
        byte[] bytes = new byte[1 << 16];
        try {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
                Runnable action = atCommit;
                if (action != null
                        && servers.contains(from)
                        && COMMITTED
                                .matcher(new String(bytes, 0, count, ISO_8859_1))
                                .find()) {
                    atCommit = null;
                    action.run();
                } else if (!frozen) {
                    to.getOutputStream().write(bytes, 0, count);
                }
            }
            to.close();
        } catch (IOException cut) {
            // The other side is not told, as with a real cable.
        }
    }

    /** The server does not learn of it, and keeps the connection's locks. */
    void cutUnnoticed() {
        closeAll(clients);
    }

    void cut() {
        closeAll(clients);
        closeAll(servers);
    }

    private static void closeAll(List<Socket> sockets) {
        for (Socket socket : sockets) {
            try {
                socket.close();
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
        threads.shutdown();
    }
}
