package io.github.mtassets.agent.internal.observation;

import io.github.mtassets.model.internal.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names, literals and signs of an XPath, one after the other. */
final class PathTokens {
    private static final Pattern TOKEN = Pattern.compile("\\s*+(\"[^\"]*+\"|'[^']*+'|@?\\w[\\w-]*+|//|!=|\\S|$)");

    private final String path;
    private final Matcher matcher;
    private String next = "";

    PathTokens(String path) {
        this.path = path;
        this.matcher = TOKEN.matcher(path);
        take();
    }

    /** Empty at the end. */
    String peek() {
        return next;
    }

    String take() {
        String taken = next;
        next = matcher.find() ? matcher.group(1) : "";
        return taken;
    }

    boolean accept(String token) {
        boolean found = next.equals(token);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String token) {
        if (!accept(token)) {
            throw unexpected();
        }
    }

    IllegalArgumentException unexpected() {
        return new IllegalArgumentException("The path " + Text.quote(path) + " is malformed or not supported at "
                + (next.isEmpty() ? "its end" : Text.quote(next))
                + "; use names, *, /, // and |, and in brackets test attributes with =, !=, and, or, not(), contains()"
                + " and starts-with()");
    }
}
