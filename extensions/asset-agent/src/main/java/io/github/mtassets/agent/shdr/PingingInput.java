package io.github.mtassets.agent.shdr;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.mtassets.xml.internal.io.BlockInput;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An adapter's lines as an agent receives them: it asks for a heartbeat, and gives up on an adapter that loses it. */
final class PingingInput extends BlockInput {
    private static final byte[] PING = "* PING\n".getBytes(US_ASCII);
    private static final Pattern PONG = Pattern.compile("\\* PONG ([1-9]\\d{0,6})\\s*+");
    private static final int LONGEST_PONG = 20;

    /** What the reference agent allows an adapter that has no heartbeat. */
    private static final long LEGACY_SILENCE_MILLIS = 600_000;

    private final Socket socket;
    private final StringBuilder lineStart = new StringBuilder();
    private long periodMillis;
    private long lastPing;

    PingingInput(Socket socket) throws IOException {
        this.socket = socket;
        ping();
    }

    private static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    private void ping() throws IOException {
        lastPing = millis();
        socket.getOutputStream().write(PING);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        long start = millis();
        long silence = periodMillis == 0 ? LEGACY_SILENCE_MILLIS : 2 * periodMillis;
        while (true) {
            if (periodMillis > 0 && millis() - lastPing >= periodMillis) {
                ping();
            }
            socket.setSoTimeout((int) Math.max(1, periodMillis == 0 ? silence : lastPing + periodMillis - millis()));
            try {
                int count = socket.getInputStream().read(bytes, offset, length);
                lookForPong(bytes, offset, count);
                return count;
            } catch (SocketTimeoutException e) {
                if (millis() - start >= silence) {
                    throw new SocketTimeoutException("The adapter has sent nothing for " + silence + " ms");
                }
            }
        }
    }

    /** The first answer fixes the period. */
    private void lookForPong(byte[] bytes, int offset, int count) {
        for (int i = offset; i < offset + count && periodMillis == 0; i++) {
            if (bytes[i] == '\n') {
                Matcher pong = PONG.matcher(lineStart);
                periodMillis = pong.matches() ? Long.parseLong(pong.group(1)) : 0;
                lineStart.setLength(0);
            } else if (lineStart.length() <= LONGEST_PONG) {
                lineStart.append((char) bytes[i]);
            }
        }
    }
}
