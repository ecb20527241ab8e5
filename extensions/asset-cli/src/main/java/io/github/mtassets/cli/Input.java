package io.github.mtassets.cli;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.tooldata.file.FileFormat;
import io.github.mtassets.xml.internal.io.Spool;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private final Origin origin;
    private final @Nullable FileFormat format;
    private final InputStream source;
    private final InputStream bytes;
    private final @Nullable Path file;
    private final Spool copy = new Spool();

    private enum Origin {
        AGENT,
        SHDR_LOG,
        FILE
    }

    /** What a command does with an input. */
    interface Use<T> {
        T apply(Input input) throws IOException;
    }

    private Input(
            String name,
            InputOptions options,
            Terminal terminal,
            Origin origin,
            @Nullable FileFormat format,
            InputStream source,
            byte[] head,
            @Nullable Path file) {
        this.name = name;
        this.options = options;
        this.terminal = terminal;
        this.origin = origin;
        this.format = format;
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
            throw new Failure(Urls.withoutSecrets(name), thrown);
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
                .forEach(finding -> terminal.note(FindingText.line(Urls.withoutSecrets(name), finding)));
        return result.getDocument();
    }

    private static Input open(String name, InputOptions options, Terminal terminal) throws IOException {
        if (isUrl(name)) {
            return new Input(
                    name, options, terminal, Origin.AGENT, null, InputStream.nullInputStream(), new byte[0], null);
        }
        if (Urls.isUrl(name)) {
            throw new IOException("An agent's URL must start with http:// or https://");
        }
        Path path = name.equals("-") ? null : Path.of(name);
        if (path != null && Files.isDirectory(path)) {
            // The reader refuses a folder that is no package.
            return new Input(
                    name, options, terminal, Origin.FILE, null, InputStream.nullInputStream(), new byte[0], path);
        }
        InputStream source = path == null ? terminal.takeInput() : Files.newInputStream(path);
        try {
            byte[] head = source.readNBytes(AssetFileReader.SIGNIFICANT_BYTES);
            boolean log = options.format.isShdr(head);
            return new Input(
                    name,
                    options,
                    terminal,
                    log ? Origin.SHDR_LOG : Origin.FILE,
                    log ? null : options.format.reader().formatOf(head, name).orElse(null),
                    source,
                    head,
                    path != null && Files.isRegularFile(path) ? path : null);
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** As it may be shown. */
    String name() {
        return Urls.withoutSecrets(name);
    }

    static boolean isUrl(String name) {
        return URL.matcher(name).matches();
    }

    /** The JDK's own message would repeat the whole text. */
    static URI url(String name) {
        try {
            return new URI(name);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("Not a URL: " + e.getReason());
        }
    }

    InputOptions options() {
        return options;
    }

    boolean isXml() {
        return format == FileFormat.XML;
    }

    boolean isPackage() {
        return format == FileFormat.GTC || (file != null && Files.isDirectory(file));
    }

    /** Whether it is a catalogue, a library or a table, and so no MTConnect document. */
    boolean isToolData() {
        return format == null ? isPackage() : format.isToolData();
    }

    FileInput file() {
        return new FileInput(name, format, file, bytes, options, terminal);
    }

    /** Like {@link #read}, for a command that needs no definitions and no vendor content, and so can take any package. */
    ReadResult readOutline() throws IOException {
        return isPackage() ? options.applyTo(file().readOutline()) : read();
    }

    /** Likewise for any tool data, unless findings on places will need their lines. */
    ReadResult readToShow() throws IOException {
        return isToolData() && !options.hasMagazineSize() ? options.applyTo(file().readOutline()) : readOutline();
    }

    /** Reads it whole, and applies the options. */
    ReadResult read() throws IOException {
        return options.applyTo(
                switch (origin) {
                    case SHDR_LOG -> options.shdrReader().read(bytes);
                    case AGENT -> AssetClient.of(url(name)).read();
                    case FILE -> file().read();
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
