package io.github.mtassets.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

final class Mosquitto extends Broker {
    private final String program;
    private Process process;

    Mosquitto(String program, Path folder, Certificates certificates) throws IOException {
        super(folder, certificates);
        this.program = program;
    }

    @Override
    void start() throws Exception {
        List<String> settings = new ArrayList<>(List.of(
                // Started by root, it would become a user who cannot read the folder.
                "user " + System.getProperty("user.name"),
                "max_packet_size " + LARGEST_MESSAGE,
                "allow_anonymous " + (certificates == null),
                "listener " + port + " " + HOST));
        if (certificates != null) {
            settings.addAll(List.of(
                    "password_file " + Files.writeString(folder.resolve("passwords"), passwordLine()),
                    "cafile " + certificates.certificate("client"),
                    "certfile " + certificates.certificate("broker"),
                    "keyfile " + certificates.key("broker"),
                    "require_certificate true"));
        }
        Path log = folder.resolve("mosquitto.log");
        process = new ProcessBuilder(
                        program,
                        "-c",
                        Files.write(folder.resolve("mosquitto.conf"), settings).toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        Fixtures.await(() -> !process.isAlive() || isListening());
        if (!process.isAlive()) {
            throw new IOException("mosquitto did not start: " + Files.readString(log));
        }
    }

    /** The salted SHA-512 that mosquitto_passwd also writes. */
    private static String passwordLine() throws GeneralSecurityException {
        String salt = "twelve bytes";
        byte[] hash = MessageDigest.getInstance("SHA-512").digest((PASSWORD + salt).getBytes(UTF_8));
        Base64.Encoder base64 = Base64.getEncoder();
        return USER + ":$6$" + base64.encodeToString(salt.getBytes(UTF_8)) + "$" + base64.encodeToString(hash) + "\n";
    }

    private boolean isListening() {
        try (Socket socket = new Socket(ADDRESS, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
            process = null;
        }
    }
}
