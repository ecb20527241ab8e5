package io.github.mtassets.agent.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Percent-encoding, in UTF-8. */
public final class Urls {
    /** How this library's entity tags start, by which its client knows an agent that keeps to the standard's order. */
    public static final String OWN_TAG_PREFIX = "mta";

    private Urls() {}

    public static boolean isAssetsSegment(String segment) {
        return segment.equals("assets") || segment.equals("asset");
    }

    /** Encodes one path segment, id or query value. */
    public static String encode(String text) {
        // Dots alone would be taken for "this folder" or "the one above" on the way.
        boolean dots = text.equals(".") || text.equals("..");
        return dots
                ? "%2E".repeat(text.length())
                : URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** The text, or null if an escape is cut short or is no UTF-8. The JDK's decoder would guess instead. */
    public static @Nullable String decode(String encoded) {
        StringBuilder text = new StringBuilder(encoded.length());
        ByteBuffer run = ByteBuffer.allocate(encoded.length() / 3);
        int at = 0;
        try {
            while (at < encoded.length()) {
                if (encoded.charAt(at) != '%') {
                    text.append(encoded.charAt(at++));
                    continue;
                }
                for (run.clear(); at < encoded.length() && encoded.charAt(at) == '%'; at += 3) {
                    if (at + 3 > encoded.length()) {
                        return null;
                    }
                    run.put((byte) HexFormat.fromHexDigits(encoded, at + 1, at + 3));
                }
                text.append(UTF_8.newDecoder().decode(run.flip()));
            }
        } catch (NumberFormatException | CharacterCodingException e) {
            return null;
        }
        return text.toString();
    }
}
