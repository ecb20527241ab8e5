package io.github.mtassets.cli;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.internal.io.Spool;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One INPUT of the command line, opened: a file, standard input or an agent's URL. */
final class Input implements Closeable {
    static final String DESCRIPTION = "A file, a package's folder, - for standard input, or an agent's URL.";

    private static final Pattern URL = Pattern.compile("(?i)https?://.*", Pattern.DOTALL);

    private final String name;
    private final InputOptions options;
    private final Terminal terminal;
    private final InputKind kind;
    private final InputStream source;
    private final InputStream bytes;
    private final @Nullable Path file;
    private final Spool copy = new Spool();

    /** What a command does with an input. */
    interface Use<T> {
        T apply(Input input) throws IOException;
    }

    private Input(
            String name,
            InputOptions options,
            Terminal terminal,
            InputKind kind,
            InputStream source,
            byte[] head,
            @Nullable Path file) {
        this.name = name;
        this.options = options;
        this.terminal = terminal;
        this.kind = kind;
        this.source = source;
        this.bytes = new SequenceInputStream(new ByteArrayInputStream(head), source);
        this.file = file;
    }

    /**
     * Opens the input, uses it and closes it.
     *
     * @throws Failure naming the input, whatever goes wrong
     */
    static <T> T use(String name, InputOptions options, Terminal terminal, Use<T> use) {
        Failure.unless(!name.isEmpty(), "The name of an input is empty");
        try (Input input = open(name, options, terminal)) {
            return use.apply(input);
        } catch (IOException | RuntimeException | VirtualMachineError thrown) {
            throw new Failure(name, thrown);
        }
    }

    /** The document of an input, for commands that are not about findings: only errors of reading are mentioned, and those of locations if the user has given a magazine's size. */
    static AssetDocument document(String name, InputOptions options, Terminal terminal) {
        return document(name, options, terminal, Input::read);
    }

    /** Likewise, read in the caller's way. */
    static AssetDocument document(String name, InputOptions options, Terminal terminal, Use<ReadResult> reading) {
        ReadResult result = use(name, options, terminal, reading);
        Stream<Finding> ofPlaces = options.hasMagazineSize()
                ? options.validator().validate(result).getFindings().stream()
                        .filter(finding -> finding.getRuleId().startsWith("location."))
                : Stream.empty();
        Stream.concat(result.getFindings().stream(), ofPlaces)
                .filter(Finding::isError)
                .forEach(finding -> terminal.note(FindingText.line(name, finding)));
        return result.getDocument();
    }

    private static Input open(String name, InputOptions options, Terminal terminal) throws IOException {
        if (URL.matcher(name).matches()) {
            return new Input(
                    name, options, terminal, InputKind.AGENT, InputStream.nullInputStream(), new byte[0], null);
        }
        Path path = name.equals("-") ? null : Path.of(name);
        if (path != null && Files.isDirectory(path)) {
            Failure.unless(
                    options.format.named().map(InputKind.GTC::equals).orElseGet(() -> isPackage(path)),
                    name + ": Is a directory, and not that of a GTC package");
            return new Input(name, options, terminal, InputKind.GTC, InputStream.nullInputStream(), new byte[0], path);
        }
        InputStream source = path == null ? terminal.takeInput() : Files.newInputStream(path);
        try {
            byte[] head = source.readNBytes(InputKind.HEAD);
            InputKind kind = kindOf(name, head, options.format);
            return new Input(
                    name,
                    options,
                    terminal,
                    kind,
                    source,
                    head,
                    path != null && Files.isRegularFile(path) ? path : null);
        } catch (IOException e) {
            source.close();
            throw e;
        }
    }

    private static boolean isPackage(Path folder) {
        return Stream.of("package_assortment.xml", "product_data_files")
                .anyMatch(part -> Files.exists(folder.resolve(part)));
    }

    private static InputKind kindOf(String name, byte[] head, FormatOptions format) throws IOException {
        Optional<InputKind> kind = format.named().or(() -> InputKind.of(head));
        if (kind.isPresent()) {
            return kind.get();
        }
        String start = new String(head, StandardCharsets.UTF_8).strip();
        if (InputKind.isZip(head)) {
            throw new IOException("This is a spreadsheet's own file; save the sheet as CSV");
        }
        if (format.suggestsCsv(name)) {
            return InputKind.CSV;
        }
        throw new IOException("This is not XML, JSON or an SHDR log, nor tool data that can be told without --from;"
                + " it starts with " + Text.quote(start) + " (line 1, column 1)");
    }

    String name() {
        return name;
    }

    InputOptions options() {
        return options;
    }

    boolean isXml() {
        return kind == InputKind.XML;
    }

    InputKind kind() {
        return kind;
    }

    ToolDataInput toolData() {
        return new ToolDataInput(kind, file, bytes, options, terminal);
    }

    /** Like {@link #read}, for a command that needs no definitions and no vendor content, and so can take any package. */
    ReadResult readOutline() throws IOException {
        return kind == InputKind.GTC ? options.applyTo(toolData().readOutline()) : read();
    }

    /** Reads it whole, and applies the options. */
    ReadResult read() throws IOException {
        return options.applyTo(
                switch (kind) {
                    case XML -> AssetXml.reader().read(bytes);
                    case JSON -> AssetJson.reader().read(bytes);
                    case SHDR -> options.shdrReader().read(bytes);
                    case AGENT -> AssetClient.of(URI.create(name)).read();
                    default -> toolData().read();
                });
    }

    /** The bytes, for a caller that may want them {@link #again}; a pipe's are copied as they pass. */
    InputStream firstTime() {
        return file == null ? copy.recording(bytes) : bytes;
    }

    /** The bytes once more, after {@link #firstTime} has been read to its end. The caller closes the stream. */
    InputStream again() throws IOException {
        return file == null ? copy.content() : Files.newInputStream(file);
    }

    @Override
    public void close() throws IOException {
        try (copy) {
            source.close();
        }
    }
}
