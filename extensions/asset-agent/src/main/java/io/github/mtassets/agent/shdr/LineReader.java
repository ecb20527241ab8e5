package io.github.mtassets.agent.shdr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.io.DocumentText;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 or UTF-16 into lines. It decodes UTF-8 line by line, so that bad bytes spoil only their own line, and
 * never waits for more input than a line needs.
 */
final class LineReader {
    private static final int KEPT_OF_LONG_LINE = 1024;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Reader input;
    private final boolean narrow;
    private final long maxLength;
    private final char[] buffer = new char[8192];
    private int next;
    private int end;
    private boolean afterCarriageReturn;
    private int number;

    LineReader(InputStream bytes, long maxLength, long maxSize) throws IOException {
        PushbackInputStream peekable = new PushbackInputStream(bytes, 2);
        byte[] head = peekable.readNBytes(2);
        peekable.unread(head);
        Charset charset = charsetOf(head);
        this.narrow = charset.equals(UTF_8);
        // No XML may hold U+FFFF, so broken UTF-16 is reported rather than read as something else.
        this.input = new DocumentText(
                new InputStreamReader(
                        peekable,
                        (narrow ? ISO_8859_1 : charset)
                                .newDecoder()
                                .onMalformedInput(CodingErrorAction.REPLACE)
                                .replaceWith("\uFFFF")),
                maxSize);
        this.maxLength = Math.min(maxLength, Integer.MAX_VALUE / 2);
    }

    static Charset charsetOf(byte[] head) {
        if (head.length >= 2
                && ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] != 0))) {
            return UTF_16BE;
        }
        if (head.length >= 2
                && ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0))) {
            return UTF_16LE;
        }
        return UTF_8;
    }

    /** The next line, which ends at LF, CR or both; null at the end of the input. */
    @Nullable
    Line next() throws IOException {
        StringBuilder text = new StringBuilder();
        long length = 0;
        while (fill()) {
            if (afterCarriageReturn) {
                afterCarriageReturn = false;
                next += buffer[next] == '\n' ? 1 : 0;
            }
            int start = next;
            while (next < end && buffer[next] != '\n' && buffer[next] != '\r') {
                next++;
            }
            if (length <= maxLength) {
                text.append(buffer, start, next - start);
            }
            length += next - start;
            if (next < end) {
                afterCarriageReturn = buffer[next++] == '\r';
                return line(text, length > maxLength, true);
            }
        }
        return length == 0 ? null : line(text, length > maxLength, false);
    }

    private boolean fill() throws IOException {
        if (next == end) {
            next = 0;
            try {
                end = Math.max(0, input.read(buffer));
            } catch (InputRefused e) {
                throw e.at(Position.of(Math.max(1, number), 1));
            }
        }
        return next < end;
    }

    private Line line(StringBuilder characters, boolean tooLong, boolean ended) {
        number = number == Integer.MAX_VALUE ? 1 : number + 1;
        int length = tooLong ? Math.min(characters.length(), KEPT_OF_LONG_LINE) : characters.length();
        // Files are padded with zeros, and DOS ends them with Ctrl-Z.
        while (length > 0 && (characters.charAt(length - 1) == 0 || characters.charAt(length - 1) == 0x1A)) {
            length--;
        }
        String text = characters.substring(0, length);
        boolean raw = false;
        if (narrow) {
            text = text.startsWith("\u00EF\u00BB\u00BF") ? text.substring(3) : text;
            try {
                text = UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(text.getBytes(ISO_8859_1)))
                        .toString();
            } catch (CharacterCodingException e) {
                raw = true;
            }
        }
        return new Line(number, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text, raw, tooLong, ended);
    }
}
