package io.github.mtassets.agent.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The documents of a reply as they arrive: each part of a multipart body, or else the whole body. */
final class ReplyParts {
    private static final Pattern BOUNDARY = Pattern.compile("(?i)^multipart/.*boundary=\"?([^\";\\s]++)");
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*+(\\d{1,9})");
    private static final int MOST_HEADER_BYTES = 8192;

    private final InputStream body;
    private final @Nullable String closing;
    private final int largest;
    private boolean over;
    private int headerBytes;

    ReplyParts(String contentType, InputStream body, int largest) {
        Matcher boundary = BOUNDARY.matcher(contentType);
        this.body = new BufferedInputStream(body);
        this.closing = boundary.find() ? "--" + boundary.group(1) + "--" : null;
        this.largest = largest;
    }

    /** Null once the agent has ended the reply. */
    byte @Nullable [] next() throws IOException {
        if (over) {
            return null;
        }
        if (closing == null) {
            over = true;
            byte[] whole = body.readNBytes(largest + 1);
            requireFits(whole.length);
            return whole;
        }
        headerBytes = 0;
        int length = -1;
        for (String line = line(); length < 0 || !line.isEmpty(); line = line()) {
            if (line.equals(closing)) {
                over = true;
                return null;
            }
            Matcher declared = LENGTH.matcher(line);
            length = declared.matches() ? Integer.parseInt(declared.group(1)) : length;
        }
        requireFits(length);
        byte[] part = body.readNBytes(length);
        if (part.length < length) {
            throw new EOFException("The stream was cut off in a part");
        }
        return part;
    }

    private void requireFits(int length) throws IOException {
        if (length > largest) {
            throw new IOException("A document is larger than the limit of " + largest + " bytes");
        }
    }

    private String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = body.read(); b != '\n'; b = body.read()) {
            if (b < 0) {
                throw new EOFException("The stream was cut off");
            }
            if (++headerBytes > MOST_HEADER_BYTES) {
                throw new IOException("A part of the stream has no Content-Length");
            }
            line.write(b);
        }
        return line.toString(ISO_8859_1).strip();
    }
}
