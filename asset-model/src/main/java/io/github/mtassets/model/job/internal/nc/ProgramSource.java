package io.github.mtassets.model.job.internal.nc;

import io.github.mtassets.model.internal.text.Decoding;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.ref.Cleaner;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/**
 * The text of a program, which can be read again: its minutes depend on subprograms that are added later. A short one is
 * held in memory, and a long one stays on disk. A byte that is not valid becomes U+FFFD, which matters only in a name.
 *
 * @param name the file's name, or empty
 * @param encoding the caller's, which a byte order mark overrides
 */
public record ProgramSource(String name, Charset encoding, long size, Opener opener) {
    public static final int MOST_HELD = 1 << 20;

    /** Starts at the first character each time. */
    public interface Opener {
        Reader open() throws IOException;
    }

    private static final class Copies {
        static final Cleaner CLEANER = Cleaner.create();
    }

    public static ProgramSource of(String text) {
        return new ProgramSource("", StandardCharsets.UTF_8, text.length(), () -> new StringReader(text));
    }

    public static ProgramSource of(Path file, Charset encoding) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (Files.isRegularFile(file) && Files.size(file) > MOST_HELD) {
            return onDisk(file, name, encoding);
        }
        try (InputStream input = Files.newInputStream(file)) {
            return of(input, name, encoding);
        }
    }

    public static ProgramSource of(InputStream input, String name, Charset encoding) throws IOException {
        byte[] start = input.readNBytes(MOST_HELD + 1);
        String text = new String(start, Decoding.charsetOf(start, encoding));
        ProgramSource held = new ProgramSource(name, encoding, text.length(), () -> new StringReader(text));
        if (start.length <= MOST_HELD) {
            return held;
        }
        // What is no program is refused before an endless stream can fill the disk.
        Listing.read(held);
        Path copy = Files.createTempFile("mtassets", ".nc");
        copy.toFile().deleteOnExit();
        try (OutputStream output = Files.newOutputStream(copy)) {
            output.write(start);
            input.transferTo(output);
        } catch (IOException failed) {
            Files.delete(copy);
            throw failed;
        }
        ProgramSource source = onDisk(copy, name, encoding);
        Copies.CLEANER.register(source, copy.toFile()::delete);
        return source;
    }

    private static ProgramSource onDisk(Path file, String name, Charset encoding) throws IOException {
        long size = Files.size(file);
        FileTime modified = Files.getLastModifiedTime(file);
        return new ProgramSource(name, encoding, size, () -> {
            if (Files.size(file) != size || !Files.getLastModifiedTime(file).equals(modified)) {
                throw new IOException(name + " has changed");
            }
            return decode(Files.newInputStream(file), encoding);
        });
    }

    private static Reader decode(InputStream input, Charset encoding) throws IOException {
        InputStream bytes = new BufferedInputStream(input);
        bytes.mark(3);
        Charset charset = Decoding.charsetOf(bytes.readNBytes(3), encoding);
        bytes.reset();
        return new InputStreamReader(bytes, charset);
    }

    /** A place in the text, in words. */
    public String at(long line) {
        return (name.isEmpty() ? "" : name + ", ") + "line " + line;
    }
}
