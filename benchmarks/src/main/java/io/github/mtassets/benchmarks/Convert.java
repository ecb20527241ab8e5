package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetSink;
import io.github.mtassets.xml.AssetStream;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Runs the command on 100,000 tools in a small heap. */
final class Convert {
    private static final int TOOLS = 100_000;

    private Convert() {}

    /** Says how it went, in words. */
    static String run(String launcher) throws IOException, InterruptedException {
        Path input = Files.createTempFile("tools", ".xml");
        Path output = Files.createTempFile("converted", ".xml");
        try {
            try (OutputStream file = Files.newOutputStream(input)) {
                AssetSink sink = AssetXml.writer().withIndent(false).open(Tools.document(0), file, finding -> {});
                for (int number = 1; number <= TOOLS; number++) {
                    sink.write(Tools.tool(number));
                }
                sink.finish();
            }
            // The first call may have to build the command.
            command(output, launcher, "--help");
            long start = System.nanoTime();
            int status = command(output, launcher, "convert", input.toString());
            double seconds = (System.nanoTime() - start) / 1e9;
            return String.format(
                    Locale.ROOT,
                    "exit status %d, %,d tools written, %.1f s for %d MB",
                    status,
                    status == 0 ? count(output) : 0,
                    seconds,
                    Files.size(input) / 1_000_000);
        } finally {
            Files.delete(input);
            Files.delete(output);
        }
    }

    private static int command(Path output, String... words) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", "-Xmx64m");
        return command.start().waitFor();
    }

    private static long count(Path document) throws IOException {
        try (AssetStream assets = AssetXml.reader().open(document, finding -> {})) {
            return assets.stream().count();
        }
    }
}
