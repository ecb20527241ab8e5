package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The serve command on a free port unless the options name one, in a thread of this process. */
final class Serving implements AutoCloseable {
    private final CompletableFuture<String> ready = new CompletableFuture<>();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Thread thread;

    Serving(String... options) {
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (size() > 0) {
                    ready.complete(toString(UTF_8));
                }
            }
        };
        Stream<String> command =
                Stream.of(options).anyMatch("--port"::equals) ? Stream.of("serve") : Stream.of("serve", "--port", "0");
        String[] arguments = Stream.concat(command, Stream.of(options)).toArray(String[]::new);
        thread = new Thread(() -> {
            Main.run(new Terminal(InputStream.nullInputStream(), out, err, false), arguments);
            ready.completeExceptionally(new AssertionError("It stopped: " + err()));
        });
        thread.start();
    }

    String out() {
        return ready.orTimeout(2, TimeUnit.MINUTES).join();
    }

    String err() {
        return err.toString(UTF_8);
    }

    /** The address on this line of the output. */
    String url(int line) {
        return out().lines().toList().get(line).substring("listening on ".length());
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
