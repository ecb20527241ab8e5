package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.everything;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetStorageException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class KilledWriterTest {
    private static final int KILLS = 20;
    private static final int IDS = 7;

    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    /** Goes on where the store ends, and prints the number of each change once its call has returned. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws IOException {
            BufferedReader parent = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            AssetBuffer buffer = DurableBuffer.builder(TestDatabase.source(parent.readLine()))
                    .settings(settings())
                    .open()
                    .getBuffer();
            for (int number = Integer.parseInt(parent.readLine()); !System.out.checkError(); number++) {
                change(buffer, number);
                System.out.print(number + "\n");
                System.out.flush();
            }
        }
    }

    private static AssetBuffer.Builder settings() {
        return AssetBuffer.builder().capacity(IDS - 2).clock(new Fixtures.Hands());
    }

    /** Each makes exactly one version. */
    private static void change(AssetBuffer buffer, int number) {
        String assetId = "T" + number / 3 % IDS;
        switch (number % 3) {
            case 0 -> buffer.put(tool(assetId, number));
            case 1 ->
                buffer.update(
                        assetId, old -> old.toBuilder().model("m" + number).build());
            default -> buffer.remove(assetId);
        }
    }

    @Test
    void noAcknowledgedChangeIsMissing() throws Exception {
        Random random = new Random(16);
        AssetBuffer expected = settings().build();
        int done = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            int acknowledged = runAndKill(done, 1 + random.nextInt(40), kill == 0);
            try (DurableBuffer store = database.open()) {
                int stored = Integer.parseInt(
                        database.query("SELECT count(*) FROM mtassets_version").get(0));
                assertThat(stored).as("versions after kill %d", kill).isBetween(acknowledged, acknowledged + 1);
                while (done < stored) {
                    change(expected, done++);
                }
                assertThat(everything(store.getBuffer())).isEqualTo(everything(expected));
            }
        }
    }

    /** Returns how many changes have been acknowledged in all. */
    private int runAndKill(int first, int changes, boolean tryToOpen) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        // A killed process leaves the driver's unpacked library behind.
                        "-Dorg.sqlite.tmpdir=" + database.file().getParent(),
                        "-cp",
                        Stream.of("jdk.module.path", "java.class.path")
                                .map(name -> System.getProperty(name, ""))
                                .collect(Collectors.joining(File.pathSeparator)),
                        Writer.class.getName())
                .redirectError(database.file().resolveSibling("errors").toFile())
                .start();
        try (BufferedReader output = process.inputReader(UTF_8)) {
            process.getOutputStream().write((database.url() + "\n" + first + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
            for (int i = 0; i < changes; i++) {
                assertThat(output.readLine())
                        .as(Files.readString(database.file().resolveSibling("errors")))
                        .isEqualTo(Integer.toString(first + i));
            }
            if (tryToOpen) {
                assertThat(AssetHistory.open(database.source()).getVersions("T0"))
                        .isNotEmpty();
                assertThatThrownBy(database::open)
                        .isInstanceOf(AssetStorageException.class)
                        .hasMessageContaining("in use by another writer");
            }
            // Through the handle, so that what is still in the pipe can be read.
            process.toHandle().destroyForcibly();
            process.waitFor();
            return first + changes + (int) output.lines().count();
        } finally {
            process.destroyForcibly();
        }
    }
}
