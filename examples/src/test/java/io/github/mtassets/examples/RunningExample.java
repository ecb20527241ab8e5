package io.github.mtassets.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs an example on its own thread, with the test at the other end of its standard input and output. */
final class RunningExample implements AutoCloseable {
    interface Main {
        void run(String[] args) throws Exception;
    }

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final InputStream realInput = System.in;
    private final PrintStream realOutput = System.out;
    private final PipedOutputStream keyboard = new PipedOutputStream();
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final FutureTask<Void> task;

    RunningExample(Main main, String... args) throws IOException {
        System.setIn(new PipedInputStream(keyboard));
        System.setOut(new PrintStream(screen, true, UTF_8));
        task = new FutureTask<>(() -> {
            main.run(args);
            return null;
        });
        Thread thread = new Thread(task, "example");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns what an example prints when it has no input. */
    static List<String> outputOf(Main main) throws IOException {
        RunningExample example = new RunningExample(main);
        example.close();
        return example.lines();
    }

    /** Returns the complete lines printed so far. */
    List<String> lines() {
        String text = screen.toString(UTF_8);
        return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    }

    /** Waits for a line that starts so, and returns the rest of it. */
    String await(String start) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            boolean hopeful = !task.isDone() && System.nanoTime() - deadline < 0;
            for (String line : lines()) {
                if (line.startsWith(start)) {
                    return line.substring(start.length());
                }
            }
            assertThat(hopeful)
                    .as("a line that starts with '%s' in %s", start, lines())
                    .isTrue();
            Thread.sleep(10);
        }
    }

    void type(String line) throws IOException {
        keyboard.write((line + "\n").getBytes(UTF_8));
        keyboard.flush();
    }

    /** Ends the input, and fails unless the example then ends well. */
    @Override
    public void close() throws IOException {
        try {
            keyboard.close();
            task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new AssertionError("The example failed after printing " + lines(), e);
        } finally {
            System.setIn(realInput);
            System.setOut(realOutput);
        }
    }
}
