package io.github.mtassets.model.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression that is compiled when it is first used. Clean input needs none, and so starts sooner. */
public final class LazyPattern {
    private final String expression;
    private volatile @Nullable Pattern compiled;

    public LazyPattern(String expression) {
        this.expression = expression;
    }

    public Pattern pattern() {
        Pattern pattern = compiled;
        if (pattern == null) {
            pattern = Pattern.compile(expression);
            compiled = pattern;
        }
        return pattern;
    }

    public Matcher matcher(CharSequence text) {
        return pattern().matcher(text);
    }
}
