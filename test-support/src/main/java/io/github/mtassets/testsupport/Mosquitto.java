package io.github.mtassets.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The mosquitto program on a free port of 127.0.0.1, which keeps nothing over a restart. It is the one that the system
 * property {@code mtassets.mosquitto} names, or else the installed one. Without either, the calling test is skipped.
 */
public final class Mosquitto implements AutoCloseable {
    public static final String HOST = "127.0.0.1";
    private static final int TRIES = 3000;

    private final String program = program();
    private final Path settingsFile;
    private final Path log;
    private final int port;
    private @Nullable Process process;

    /** Makes one that has yet to be started, with these lines in its configuration. */
    public Mosquitto(Path folder, List<String> settings) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, address())) {
            port = free.getLocalPort();
        }
        // Started by root, it would become a user who cannot read the folder.
        List<String> lines = new ArrayList<>(List.of("user " + System.getProperty("user.name")));
        lines.add("listener " + port + " " + HOST);
        lines.add("set_tcp_nodelay true");
        lines.addAll(settings);
        settingsFile = Files.write(folder.resolve(port + ".conf"), lines);
        log = folder.resolve(port + ".log");
    }

    private static String program() {
        String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
        return Optional.ofNullable(System.getProperty("mtassets.mosquitto"))
                .or(() -> Stream.of(folders.split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, "mosquitto"))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst())
                .orElseGet(() -> abort("mosquitto is not installed"));
    }

    /** The setting for one login, with the salted SHA-512 that mosquitto_passwd also writes. */
    public static String login(Path folder, String user, String password) throws IOException, GeneralSecurityException {
        String salt = "twelve bytes";
        byte[] hash = MessageDigest.getInstance("SHA-512").digest((password + salt).getBytes(UTF_8));
        Base64.Encoder base64 = Base64.getEncoder();
        String line = user + ":$6$" + base64.encodeToString(salt.getBytes(UTF_8)) + "$" + base64.encodeToString(hash);
        return "password_file " + Files.writeString(folder.resolve("passwords"), line + "\n");
    }

    private static InetAddress address() throws IOException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    public int port() {
        return port;
    }

    /** Returns once it listens. */
    public void start() throws IOException, InterruptedException {
        Process started = new ProcessBuilder(program, "-c", settingsFile.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process = started;
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroy));
        for (int i = 0; !isListening(); i++) {
            if (i == TRIES || started.waitFor(10, TimeUnit.MILLISECONDS)) {
                throw new IOException("mosquitto did not start: " + Files.readString(log));
            }
        }
    }

    private boolean isListening() {
        try (Socket socket = new Socket(address(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Stops it, if it runs. It can be started again. */
    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
            process = null;
        }
    }
}
