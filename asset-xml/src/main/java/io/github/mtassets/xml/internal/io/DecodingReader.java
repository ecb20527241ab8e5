package io.github.mtassets.xml.internal.io;

import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes in the encoding that their start shows. Bytes that are not valid raise {@link InputRefused}, after all
 * that came before them has been delivered, so that a parser knows the place. It never closes the stream.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 4096;

    private final InputStream input;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer pair = CharBuffer.allocate(2).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    public DecodingReader(InputStream input) {
        this.input = input;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (length == 1 && !pair.hasRemaining()) {
            // One char may be half of a character.
            decode(pair.clear());
            pair.flip();
        }
        if (pair.hasRemaining() && length > 0) {
            buffer[offset] = pair.get();
            return 1;
        }
        return length == 0 ? 0 : decode(CharBuffer.wrap(buffer, offset, length));
    }

    private int decode(CharBuffer into) throws IOException {
        if (decoder == null) {
            while (!ended && bytes.limit() < BUFFER && !hasWholeTag()) {
                fill();
            }
            decoder = Encodings.of(bytes.array(), bytes.limit()).newDecoder();
        }
        int start = into.position();
        while (true) {
            CoderResult result = decoder.decode(bytes, into, false);
            if (into.position() > start) {
                return into.position() - start;
            }
            if (result.isError()) {
                if (!decodeInSuperset(decoder.charset(), into)) {
                    throw invalid(decoder.charset());
                }
            } else if (!ended) {
                fill();
            } else if (bytes.hasRemaining()) {
                throw new InputRefused(
                        AssetReadException.Reason.TRUNCATED,
                        "The input is cut off in the middle of a character, or its last bytes are not valid in the encoding "
                                + decoder.charset());
            } else {
                return -1;
            }
        }
    }

    private boolean hasWholeTag() {
        for (int i = 3; i < bytes.limit(); i++) {
            if (bytes.get(i) == '>') {
                return true;
            }
        }
        return false;
    }

    private boolean decodeInSuperset(Charset charset, CharBuffer into) throws IOException {
        Charset superset = Encodings.supersetOf(charset);
        while (superset != null && bytes.remaining() < 2 && !ended) {
            fill();
        }
        if (superset == null || bytes.remaining() < 2) {
            return false;
        }
        ByteBuffer character = bytes.slice().limit(2);
        boolean decoded = !superset.newDecoder().decode(character, into, true).isError() && !character.hasRemaining();
        bytes.position(bytes.position() + character.position());
        return decoded;
    }

    private InputRefused invalid(Charset charset) {
        return new InputRefused(
                AssetReadException.Reason.ENCODING,
                String.format(
                        Locale.ROOT,
                        "The byte 0x%02X is not valid in the encoding %s; save the file as UTF-8, or declare the encoding that it has",
                        bytes.get(Math.min(bytes.position(), bytes.limit() - 1)),
                        charset));
    }

    private void fill() throws IOException {
        bytes.compact();
        int read = input.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(read, 0)).flip();
    }

    @Override
    public void close() {}
}
