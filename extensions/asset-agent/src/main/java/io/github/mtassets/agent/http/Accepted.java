package io.github.mtassets.agent.http;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One entry of a header such as {@code Accept}, with its name in lower case. */
record Accepted(String name, double weight) {
    private static final Pattern WEIGHT = Pattern.compile("q=(?:[01]|[01]?\\.\\d{1,3}|[01]\\.)");

    static List<Accepted> by(AssetRequest request, String header) {
        return Arrays.stream(request.getHeader(header)
                        .orElse("")
                        .toLowerCase(Locale.ROOT)
                        .split(",", -1))
                .map(entry -> entry.split(";", -1))
                .map(parts -> new Accepted(parts[0].strip(), weight(parts)))
                .toList();
    }

    private static double weight(String[] parts) {
        for (int i = 1; i < parts.length; i++) {
            String parameter = parts[i].strip();
            if (WEIGHT.matcher(parameter).matches()) {
                return Double.parseDouble(parameter.substring(2));
            }
        }
        return 1;
    }
}
