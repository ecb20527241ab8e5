package io.github.mtassets.model.tool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a locus that follows 6.15. The colon may be missing before numbers, as it is in the standard's own example. */
final class Designations {
    private static final Pattern RANGE = Pattern.compile("(\\d++)(?:\\s*+-\\s*+(\\d++))?");
    private static final Pattern DESIGNATION =
            Pattern.compile("([A-Za-z_]++)(?:\\s*+:\\s*+|\\s++(?=\\d))(.++)", Pattern.DOTALL);

    private Designations() {}

    /** What follows each designation, by its name in upper case; nothing if the text has another form. */
    static Map<String, List<String>> parse(String text) {
        Map<String, List<String>> values = new HashMap<>();
        for (String part : text.split(";", -1)) {
            List<String> current = null;
            for (String piece : part.isBlank() ? new String[0] : part.split(",", -1)) {
                String value = piece.strip();
                Matcher designation = DESIGNATION.matcher(value);
                if (designation.matches()) {
                    String name = designation.group(1).toUpperCase(Locale.ROOT);
                    current = values.computeIfAbsent(name, unused -> new ArrayList<>());
                    current.add(withoutBlanks(designation.group(2)));
                } else if (current != null && RANGE.matcher(value).matches()) {
                    current.add(withoutBlanks(value));
                } else {
                    return Map.of();
                }
            }
        }
        return values;
    }

    private static String withoutBlanks(String value) {
        Matcher range = RANGE.matcher(value);
        return range.matches() && range.group(2) != null ? range.group(1) + "-" + range.group(2) : value;
    }
}
