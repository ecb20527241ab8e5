package io.github.mtassets.tooldata.internal.read;

import io.github.mtassets.model.internal.text.Decoding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** Turns the bytes of a format that declares no encoding into text. */
public final class SourceText {
    private SourceText() {}

    /** All the bytes, or a refusal that starts with {@code what} as soon as they pass the limit. */
    public static byte[] bytes(InputStream input, long limit, String what) throws IOException {
        int most = (int) Math.min(limit, Integer.MAX_VALUE - 16);
        byte[] bytes = input.readNBytes(most + 1);
        if (bytes.length > most) {
            throw Refusals.tooLarge(what, most);
        }
        return bytes;
    }

    /** Refuses bytes that are not valid in the encoding, which a byte order mark overrides. */
    public static String decode(byte[] bytes, Charset encoding) {
        try {
            return Decoding.text(bytes, encoding);
        } catch (Decoding.InvalidByte invalid) {
            throw new AssetReadException(
                    Reason.ENCODING,
                    invalid.getMessage() + "; name the file's encoding, as in --encoding windows-1252 or"
                            + " --encoding Shift_JIS, or in Java withEncoding",
                    Position.of(invalid.line(), 1),
                    invalid);
        }
    }

    /** With U+FFFD for each invalid byte: for the start of a file, and for an NC program, whose comments may hold any. */
    public static String decodeAnyway(byte[] bytes, Charset encoding) {
        String text = new String(bytes, Decoding.charsetOf(bytes, encoding));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
