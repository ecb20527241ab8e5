package io.github.mtassets.jdbc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.internal.Digests;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;

/** Brings values into a form that both databases take unchanged. */
final class Columns {
    static final Instant FIRST_TIME = Instant.parse("0001-01-01T00:00:00Z");
    static final Instant LAST_TIME = Instant.parse("9999-12-31T23:59:59.999999Z");

    /** PostgreSQL indexes no more than 2,704 bytes in a row. */
    private static final int LONGEST_KEY = 500;

    private static final int KEPT_OF_LONG_KEY = 100;

    /** No asset has this character, as XML cannot carry it. */
    private static final String BEFORE_DIGEST = "\u001f";

    private static final int MOST_DIGITS = 1000;

    private Columns() {}

    /** An id or a uuid as it is stored and looked up. Different texts give different keys. */
    static String key(String text) {
        if (text.codePoints().anyMatch(Columns::isUnfit)) {
            // Only a question can have these. One driver would refuse them, and the other turn them into "?".
            return BEFORE_DIGEST;
        }
        return text.codePointCount(0, text.length()) <= LONGEST_KEY
                ? text
                : text.substring(0, text.offsetByCodePoints(0, KEPT_OF_LONG_KEY))
                        + BEFORE_DIGEST
                        + HexFormat.of().formatHex(Digests.sha256().digest(text.getBytes(UTF_8)));
    }

    private static boolean isUnfit(int codePoint) {
        return codePoint == 0 || Character.getType(codePoint) == Character.SURROGATE;
    }

    static Instant time(Instant time) {
        if (time.isBefore(FIRST_TIME)) {
            return FIRST_TIME;
        }
        return time.isAfter(LAST_TIME) ? LAST_TIME : time.truncatedTo(ChronoUnit.MICROS);
    }

    static boolean fits(BigDecimal number) {
        return number.precision() <= MOST_DIGITS && Math.abs((long) number.scale()) <= MOST_DIGITS;
    }
}
