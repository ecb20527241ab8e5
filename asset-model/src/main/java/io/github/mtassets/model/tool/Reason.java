package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One reason for an answer about a tool: words for people, and a code with values for a program, such as an operator's
 * screen in another language. Immutable, and equal by value.
 */
public final class Reason {
    private final String code;
    private final String text;
    private final Map<String, String> values;

    private Reason(String code, String text, Map<String, String> values) {
        this.code = Objects.requireNonNull(code, "code");
        this.text = Objects.requireNonNull(text, "text");
        this.values = Collections.unmodifiableMap(values);
    }

    /** Returns a reason with no values. */
    public static Reason of(String code, String text) {
        return new Reason(code, text, Map.of());
    }

    /** Returns this reason with one more value; null adds none. */
    public Reason with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(name, value instanceof BigDecimal number ? Decimals.print(number) : value.toString());
        return new Reason(code, text, more);
    }

    /** Returns this reason in other words. */
    public Reason withText(String words) {
        return new Reason(code, words, values);
    }

    /** Returns one of the {@link ReasonCodes}. A code keeps its meaning in later releases, which may add others. */
    public String getCode() {
        return code;
    }

    /** Returns the words, such as {@code item 2 is BROKEN}. They may change in any release. */
    public String getText() {
        return text;
    }

    /** Returns what the words speak of, by the names that {@link ReasonCodes} lists. Lengths are in millimetres. */
    public Map<String, String> getValues() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reason that
                && code.equals(that.code)
                && text.equals(that.text)
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, text, values);
    }

    /** Returns the words. */
    @Override
    public String toString() {
        return text;
    }
}
