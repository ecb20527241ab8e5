package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetSink;
import io.github.mtassets.xml.AssetStream;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the command on many tools in a small heap. */
final class Convert {
    private Convert() {}

    static Figure measure() throws IOException, InterruptedException {
        return Comparison.figure(new double[] {nanoseconds(100_000)}, new double[] {nanoseconds(10_000)});
    }

    private static long nanoseconds(int tools) throws IOException, InterruptedException {
        Path input = Files.createTempFile("tools", ".xml");
        Path output = Files.createTempFile("converted", ".xml");
        try {
            try (OutputStream file = Files.newOutputStream(input)) {
                AssetSink sink = AssetXml.writer().withIndent(false).open(Tools.document(0), file, finding -> {});
                for (int number = 1; number <= tools; number++) {
                    sink.write(Tools.tool(number));
                }
                sink.finish();
            }
            long start = System.nanoTime();
            Main.finish(Main.java(
                            List.of("-Xmx64m", "-XX:+UseSerialGC"),
                            io.github.mtassets.cli.Main.class,
                            "convert",
                            input.toString())
                    .redirectOutput(output.toFile())
                    .start());
            long time = System.nanoTime() - start;
            if (count(output) != tools) {
                throw new IllegalStateException("Not all tools were written");
            }
            return time;
        } finally {
            Files.delete(input);
            Files.delete(output);
        }
    }

    private static long count(Path document) throws IOException {
        try (AssetStream assets = AssetXml.reader().open(document, finding -> {})) {
            return assets.stream().count();
        }
    }
}
