package io.github.mtassets.model.job.internal.nc;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** The lines of a program, one at a time, however editors, tape and serial links have left them. */
final class ProgramText {
    private static final int LONGEST_LINE = 1_000_000;

    /** Padding, the signals of a serial link, a page break, the old end-of-file mark and the byte order mark. */
    private static final String PASSED_OVER = "\0\f\u0002\u0003\u0004\u0011\u0012\u0013\u0014\u001a\ufeff";

    private final Reader reader;
    private final char[] buffer;
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int end;
    private long bufferOffset;
    private long lineOffset;
    private long number;
    private boolean afterReturn;

    /** The reader stands at the start of that line. */
    ProgramText(Reader reader, long firstLine) {
        this.reader = reader;
        // Text in memory may be opened for each of many calls.
        this.buffer = new char[reader instanceof StringReader ? 2048 : 1 << 16];
        this.number = firstLine - 1;
    }

    /** The number of the line last returned, from 1. */
    long number() {
        return number;
    }

    /** The characters that were read before the line last returned. */
    long lineOffset() {
        return lineOffset;
    }

    /** The characters that were read up to the end of the line last returned. */
    long offset() {
        return bufferOffset + position;
    }

    /** Null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        lineOffset = offset();
        number++;
        while (position < end || fill()) {
            int start = position;
            while (position < end && buffer[position] >= ' ' && buffer[position] < '\u00a0') {
                position++;
            }
            if (line.append(buffer, start, position - start).length() > LONGEST_LINE) {
                throw new IOException("Line " + number + " has more than " + LONGEST_LINE + " characters");
            }
            if (position < end && endsLine(buffer[position++])) {
                return line.toString();
            }
        }
        return line.length() == 0 ? null : line.toString();
    }

    private boolean endsLine(char c) {
        if (c == '\n' && afterReturn && line.length() == 0) {
            afterReturn = false;
            lineOffset = offset();
        } else if (c == '\r' || c == '\n') {
            afterReturn = c == '\r';
            return true;
        } else if (PASSED_OVER.indexOf(c) < 0) {
            line.append(Character.isSpaceChar(c) ? ' ' : c);
        }
        return false;
    }

    private boolean fill() throws IOException {
        bufferOffset += end;
        position = 0;
        end = Math.max(0, reader.read(buffer));
        return end > 0;
    }
}
