package io.github.mtassets.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Prints the rows whose keys match a pattern. Each is measured in a JVM of its own, which no other work has shaped. */
public final class Main {
    private static final List<Row> ROWS = List.of(
            new Row(
                    "read-xml",
                    "Read 1,024 tools: stock JAXB's time over ours",
                    "2.5 or more",
                    () -> Formats.readXml(Tools.xml(1024))),
            new Row("read-real", "Read the real file", "2.5 or more", () -> Formats.readXml(Tools.real())),
            new Row("read-one", "Read one tool", "4.5 or more", () -> Formats.readXml(Tools.xml(1))),
            new Row("write-xml", "Write 1,024 tools", "2.5 or more", () -> Formats.writeXml(Tools.xml(1024))),
            new Row("write-real", "Write the real file", "2.5 or more", () -> Formats.writeXml(Tools.real())),
            new Row(
                    "read-json",
                    "Read 1,024 tools: time for JSON over XML",
                    "2 at most",
                    () -> Formats.readJson(Tools.document(1024))),
            new Row(
                    "write-json",
                    "Write them: time for JSON over XML",
                    "2 at most",
                    () -> Formats.writeJson(Tools.document(1024))),
            new Row("first", "First asset in a fresh JVM: our time over stock JAXB's", "", Startup::measure),
            new Row(
                    "heap",
                    "Heap for each tool, with the `ReadResult` held: ours over stock JAXB's",
                    "0.65 at most",
                    Heap::measure),
            new Row(
                    "scale-read",
                    "Read: time for 102,400 tools over 10,240",
                    "11 at most",
                    () -> Scaling.of(Scaling::read)),
            new Row("scale-validate", "Validate them", "11 at most", () -> Scaling.of(Scaling::validate)),
            new Row("scale-shop", "Build and judge their shop", "11 at most", () -> Scaling.of(Scaling::shop)),
            new Row(
                    "shop",
                    "Build and judge a shop of 10,240 tools: time over reading them",
                    "1 at most",
                    Scaling::shopAgainstRead),
            new Row("scale-write", "Write them", "11 at most", () -> Scaling.of(Scaling::write)),
            new Row("scale-diff", "Diff them, with every tenth changed", "11 at most", () -> Scaling.of(Scaling::diff)),
            new Row(
                    "scale-gtc",
                    "Stream a GTC package: time for 10,000 products over 1,000",
                    "11 at most",
                    Packages::measure),
            new Row(
                    "show",
                    "`show` of tools that share an archetype with as many cutting items: 10,000 over 1,000",
                    "11 at most",
                    Show::measure),
            new Row(
                    "validate",
                    "All rules on 1,024 tools: time over reading them",
                    "0.25 at most",
                    Scaling::validateAgainstRead),
            new Row(
                    "buffer-put",
                    "`put`: time in a buffer of 100,000 assets over 1,000",
                    "",
                    () -> Buffer.measure(Buffer::put)),
            new Row("buffer-get", "`get`, likewise", "", () -> Buffer.measure(Buffer::get)),
            new Row(
                    "store-put",
                    "Durable `put` in SQLite: time over a bare committed insert of the same bytes",
                    "",
                    () -> Store.put(Tools.document(1000).getAssets())),
            new Row(
                    "store-put-real",
                    "The same with the real file's tools",
                    "",
                    () -> Store.put(AssetXml.reader()
                            .read(new ByteArrayInputStream(Tools.real()))
                            .getAssets())),
            new Row(
                    "store-series",
                    "One tool's series of 100 versions: time among 1,000,000 versions over 10,000",
                    "2 at most",
                    Store::series),
            new Row("http", "GET `/assets` with 1,024 tools: time over writing them", "", Http::measure),
            new Row(
                    "convert",
                    "`convert` under `-Xmx64m`: time for 100,000 tools over 10,000",
                    "Completes",
                    Convert::measure));

    private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

    private Main() {}

    public static void main(String[] args) throws Exception {
        Pattern pattern = Pattern.compile(args[0]);
        List<Row> rows = ROWS.stream()
                .filter(row -> pattern.matcher(row.key()).matches())
                .toList();
        if (rows.isEmpty()) {
            System.err.println("No row matches; the keys are "
                    + ROWS.stream().map(Row::key).toList());
            System.exit(2);
        } else if (rows.size() == 1) {
            Row row = rows.get(0);
            Figure figure = row.measure().call();
            OUT.printf(
                    Locale.ROOT,
                    "| `%s` | %s | %s | %.2f | %s | %s |%n",
                    row.key(),
                    row.work(),
                    row.target(),
                    figure.ratio(),
                    figure.spread(),
                    figure.sides());
        } else {
            OUT.println("| Key | Work | Target | Figure | Middle half | The two sides |\n|---|---|---|---:|---|---|");
            for (Row row : rows) {
                finish(java(ManagementFactory.getRuntimeMXBean().getInputArguments(), Main.class, row.key())
                        .inheritIO()
                        .start());
            }
        }
    }

    /** The command for another JVM on the same class path. */
    static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(options);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    static void finish(Process process) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException("A JVM ended with status " + process.exitValue());
        }
    }
}
