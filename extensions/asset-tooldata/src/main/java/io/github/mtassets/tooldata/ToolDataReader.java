package io.github.mtassets.tooldata;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a catalogue, a CAM library, a control's table or a CSV file as assets. Users cannot extend it.
 *
 * <p>A bad value costs nothing else, and is reported in the result with its line. Only input that is of another format,
 * passes a limit, or leaves its unit to a guess raises an {@link AssetReadException}. Nothing external is ever opened.
 *
 * <p>Readers are immutable and thread-safe; each {@code with} method returns a copy. They leave the caller's streams open.
 *
 * @param <R> the concrete reader
 */
public abstract class ToolDataReader<R extends ToolDataReader<R>> {
    private final Settings settings;

    /** For the readers of this module alone. */
    protected ToolDataReader(Settings settings) {
        this.settings = settings;
    }

    /** For the readers of this module alone. */
    protected final Settings settings() {
        return settings;
    }

    /** For the readers of this module alone: returns a copy with these settings. */
    protected abstract R with(Settings changed);

    /** For the readers of this module alone: reads the format, and leaves the stream open. */
    protected abstract void readInto(InputStream input, Results results) throws IOException;

    /** For the readers of this module alone: a format that has folders or archives needs the file itself. */
    protected void readInto(Path file, Results results) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            readInto(input, results);
        }
    }

    /** For the readers of this module alone: leaves the reading to the reader of one format. */
    protected static void delegate(ToolDataReader<?> reader, @Nullable Path file, InputStream input, Results results)
            throws IOException {
        if (file == null) {
            reader.readInto(input, results);
        } else {
            reader.readInto(file, results);
        }
    }

    /**
     * Returns a reader for text in this encoding, such as windows-1252 or Shift_JIS. At first it is UTF-8. A byte order mark
     * goes first, and XML, JSON and workbooks state their own. A file that is not valid in its encoding is refused with
     * {@link AssetReadException.Reason#ENCODING}.
     */
    public final R withEncoding(Charset encoding) {
        return with(settings.withEncoding(Objects.requireNonNull(encoding, "encoding")));
    }

    /** Returns a reader with other limits. */
    public final R withLimits(Limits limits) {
        return with(settings.withLimits(Objects.requireNonNull(limits, "limits")));
    }

    /** Returns a reader that, if strict, refuses input with any finding. The exception lists them. */
    public final R withStrict(boolean strict) {
        return with(settings.withStrict(strict));
    }

    /** Returns a reader that gives this device to each asset that names none. With null, as at first, they get none. */
    public final R withDeviceUuid(@Nullable String deviceUuid) {
        return with(settings.withDeviceUuid(deviceUuid));
    }

    /**
     * Returns a reader that gives this timestamp to each asset that has none. With null, as at first, they get the time at
     * which their file was last changed, or else the time of reading.
     */
    public final R withTimestamp(@Nullable Instant timestamp) {
        return with(settings.withTimestamp(timestamp));
    }

    /**
     * Reads a file.
     *
     * @throws IOException if the file cannot be read
     * @throws AssetReadException if its content is refused
     */
    public final ReadResult read(Path file) throws IOException {
        Results results = Results.collecting(settings, timeOf(file));
        readInto(file, results);
        return results.toReadResult();
    }

    /**
     * Reads bytes.
     *
     * @throws IOException if the stream fails
     * @throws AssetReadException if its content is refused
     */
    public final ReadResult read(InputStream input) throws IOException {
        Results results = Results.collecting(settings, now());
        readInto(input, results);
        return results.toReadResult();
    }

    /**
     * Reads a file's text.
     *
     * @throws AssetReadException if it is refused
     */
    public final ReadResult parse(String text) {
        try {
            return withEncoding(StandardCharsets.UTF_8)
                    .read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a file and hands over each asset as soon as it is complete, so that none need stay in memory.
     *
     * @param findings told of each finding, before the asset that it concerns is handed over
     * @throws IOException if the file cannot be read
     * @throws AssetReadException if its content is refused, which may show after some assets have been handed over
     */
    public final void read(Path file, Consumer<? super Asset> assets, Consumer<Finding> findings) throws IOException {
        readInto(file, Results.streaming(settings, timeOf(file), assets, findings));
    }

    /**
     * Like {@link #read(Path, Consumer, Consumer)}, for bytes.
     *
     * @throws IOException if the stream fails
     */
    public final void read(InputStream input, Consumer<? super Asset> assets, Consumer<Finding> findings)
            throws IOException {
        readInto(input, Results.streaming(settings, now(), assets, findings));
    }

    private static Instant timeOf(Path file) throws IOException {
        return Files.getLastModifiedTime(file).toInstant().truncatedTo(ChronoUnit.SECONDS);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }
}
