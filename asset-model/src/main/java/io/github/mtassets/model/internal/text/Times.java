package io.github.mtassets.model.internal.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and prints times. A time without a zone is UTC. */
public final class Times {
    private static final Pattern TIME =
            Pattern.compile("(?<year>\\d{4})(?<dash>[-/])(?<month>\\d\\d?)\\k<dash>(?<day>\\d\\d?)"
                    + "(?:[Tt \\u00A0](?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,60}))?)?)?"
                    + " ?(?<zone>[Zz]|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern STANDARD =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9}0*)?)?(?:Z|[+-]\\d\\d:\\d\\d)?");
    private static final String UTC_SECONDS = "0000-00-00T00:00:00";
    private static final int NANO_DIGITS = 9;
    private static final Instant FIRST = Instant.ofEpochSecond(-62_135_596_800L);
    private static final Instant AFTER_LAST = Instant.ofEpochSecond(253_402_300_800L);

    /** What a field means by a time. */
    public enum Use {
        /** A day is enough. */
        DATE,
        TIME,
        /** An asset's timestamp, which must be given in UTC. */
        TIMESTAMP
    }

    private Times() {}

    /** The time, or null if the text has no single reading. */
    public static @Nullable Instant parse(String text, Use use, Reading reading) {
        try {
            Instant time = isPlainUtc(text) ? parsePlainUtc(text) : parseAny(text, use, reading);
            return time != null && isWritable(time) ? time : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Whether the year is between 1 and 9999, as every reader of ISO 8601 takes it. */
    public static boolean isWritable(Instant time) {
        return !time.isBefore(FIRST) && time.isBefore(AFTER_LAST);
    }

    /** ISO 8601 in UTC, with 0, 3, 6 or 9 digits after the point. */
    public static String print(Instant time) {
        return isWritable(time) ? printPlainUtc(time) : time.toString();
    }

    /** The JDK's printers give the same, but would add a twentieth or more to the time for writing XML. */
    private static String printPlainUtc(Instant time) {
        LocalDateTime utc = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        char[] text = (UTC_SECONDS + ".000000000Z").toCharArray();
        put(text, 4, utc.getYear());
        put(text, 7, utc.getMonthValue());
        put(text, 10, utc.getDayOfMonth());
        put(text, 13, utc.getHour());
        put(text, 16, utc.getMinute());
        put(text, 19, utc.getSecond());
        int nano = utc.getNano();
        put(text, 29, nano);
        int end = nano == 0 ? 19 : nano % 1_000_000 == 0 ? 23 : nano % 1000 == 0 ? 26 : 29;
        text[end] = 'Z';
        return new String(text, 0, end + 1);
    }

    private static void put(char[] text, int end, int number) {
        int at = end;
        for (int rest = number; rest > 0; rest /= 10) {
            text[--at] = (char) ('0' + rest % 10);
        }
    }

    /** The form that agents write, for which the regular expression would add a third to the time for a document. */
    private static boolean isPlainUtc(String text) {
        int zone = text.length() - 1;
        int seconds = UTC_SECONDS.length();
        if (zone < seconds || zone == seconds + 1 || zone > seconds + 1 + NANO_DIGITS || text.charAt(zone) != 'Z') {
            return false;
        }
        for (int i = 0; i < zone; i++) {
            char wanted = i < seconds ? UTC_SECONDS.charAt(i) : i == seconds ? '.' : '0';
            char c = text.charAt(i);
            if (wanted == '0' ? c < '0' || c > '9' : c != wanted) {
                return false;
            }
        }
        return !text.startsWith("24", 11);
    }

    private static Instant parsePlainUtc(String text) {
        int nano = 0;
        for (int i = UTC_SECONDS.length() + 1; i <= UTC_SECONDS.length() + NANO_DIGITS; i++) {
            nano = nano * 10 + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
        }
        return LocalDateTime.of(
                        pair(text, 0) * 100 + pair(text, 2),
                        pair(text, 5),
                        pair(text, 8),
                        pair(text, 11),
                        pair(text, 14),
                        pair(text, 17),
                        nano)
                .toInstant(ZoneOffset.UTC);
    }

    private static int pair(String text, int at) {
        return (text.charAt(at) - '0') * 10 + text.charAt(at + 1) - '0';
    }

    private static @Nullable Instant parseAny(String text, Use use, Reading reading) {
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        int nano = Integer.parseInt((fraction + "0".repeat(NANO_DIGITS)).substring(0, NANO_DIGITS));
        LocalDate day = LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
        int hour = number(parts, "hour");
        int minute = number(parts, "minute");
        int second = number(parts, "second");
        LocalDateTime local = hour == 24 && minute + second + nano == 0
                ? day.plusDays(1).atStartOfDay()
                : day.atTime(hour, minute, second, nano);
        String zone = parts.group("zone");
        ZoneOffset offset = zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);

        boolean dayOnly = parts.group("hour") == null;
        if (!STANDARD.matcher(text).matches() || (dayOnly && use != Use.DATE)) {
            reading.repaired();
        }
        if (use == Use.TIMESTAMP && zone == null && !dayOnly) {
            reading.zone(Reading.Zone.MISSING);
        } else if (use == Use.TIMESTAMP && offset.getTotalSeconds() != 0) {
            reading.zone(Reading.Zone.OFFSET);
        }
        return local.toInstant(offset);
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
