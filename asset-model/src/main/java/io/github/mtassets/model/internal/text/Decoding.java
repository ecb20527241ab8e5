package io.github.mtassets.model.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Bytes to text, for formats that declare no encoding: by the byte order mark, or else as the caller says. */
public final class Decoding {
    private static final String MARK = "\uFEFF";

    private Decoding() {}

    /** The encoding that a byte order mark in the first three bytes shows, or else {@code unmarked}. */
    public static Charset charsetOf(byte[] start, Charset unmarked) {
        String head = new String(start, 0, Math.min(start.length, 3), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u00FE\u00FF") || head.startsWith("\u00FF\u00FE")) {
            return StandardCharsets.UTF_16;
        }
        return head.equals("\u00EF\u00BB\u00BF") ? StandardCharsets.UTF_8 : unmarked;
    }

    /** The text, without its byte order mark. */
    public static String text(byte[] bytes, Charset unmarked) throws InvalidByte {
        Charset charset = charsetOf(bytes, unmarked);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(input).toString();
            return text.startsWith(MARK) ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            String upToFault = new String(bytes, 0, input.position(), charset) + "?";
            throw new InvalidByte(input.get(), (int) upToFault.lines().count(), charset);
        }
    }

    /** The first byte that is not valid in the encoding. Its message is a sentence without a full stop. */
    public static final class InvalidByte extends CharacterCodingException {
        private static final long serialVersionUID = 1L;

        private final String message;
        private final int line;

        private InvalidByte(byte value, int line, Charset charset) {
            this.message = String.format(
                    Locale.ROOT, "The byte 0x%02X in line %d is not valid in the encoding %s", value, line, charset);
            this.line = line;
        }

        /** Counted from 1. */
        public int line() {
            return line;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }
}
