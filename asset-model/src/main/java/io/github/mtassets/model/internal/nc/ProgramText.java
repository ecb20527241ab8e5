package io.github.mtassets.model.internal.nc;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The lines of a program, one at a time, however editors, tape and serial links have left them. */
public final class ProgramText {
    private static final int LONGEST_LINE = 1_000_000;

    /** Padding, the signals of a serial link, a page break and the old end-of-file mark. */
    private static final String PASSED_OVER = "\0\f\u0002\u0003\u0004\u0011\u0012\u0013\u0014\u001a\ufeff";

    private final Reader reader;
    private final boolean holdsBytes;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int end;
    private long number;
    private boolean afterReturn;

    public ProgramText(Reader reader) {
        this(reader, false);
    }

    private ProgramText(Reader reader, boolean holdsBytes) {
        this.reader = reader;
        this.holdsBytes = holdsBytes;
    }

    /** UTF-16 by its byte order mark; otherwise each line is UTF-8 if it can be, and else Latin-1. */
    public static ProgramText decoding(InputStream input) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(input);
        bytes.mark(2);
        int mark = bytes.read() << 8 | bytes.read();
        bytes.reset();
        boolean wide = mark == 0xFEFF || mark == 0xFFFE;
        return new ProgramText(
                new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1), !wide);
    }

    /** The number of the line last returned, from 1. */
    long number() {
        return number;
    }

    /** Null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        number++;
        boolean ascii = true;
        while (position < end || fill()) {
            char c = buffer[position++];
            if (c < ' ' && c != '\t' && c != '\r' && c != '\n') {
                if (PASSED_OVER.indexOf(c) < 0) {
                    throw new IOException("This is not the text of an NC program: line " + number + " has binary data");
                }
                continue;
            }
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\r' && c != '\n') {
                ascii &= c < 0x80;
                if (line.append(c).length() > LONGEST_LINE) {
                    throw new IOException("Line " + number + " has more than " + LONGEST_LINE + " characters");
                }
            } else if (!secondHalf) {
                return finished(ascii);
            }
        }
        return line.length() == 0 ? null : finished(ascii);
    }

    private boolean fill() throws IOException {
        position = 0;
        end = reader.read(buffer);
        return end > 0;
    }

    private String finished(boolean ascii) {
        String text = line.toString();
        return ascii
                ? text
                : (holdsBytes ? asUtf8(text) : text).replace("\ufeff", "").replaceAll("\\h", " ");
    }

    private static String asUtf8(String latin1) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(latin1.getBytes(StandardCharsets.ISO_8859_1)))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return latin1;
        }
    }
}
