package io.github.mtassets.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One error that an agent reported in an {@code MTConnectError} document. Immutable. */
public final class AgentError {
    private final String code;
    private final String text;

    private AgentError(String code, String text) {
        this.code = Objects.requireNonNull(code, "code");
        this.text = Objects.requireNonNull(text, "text");
    }

    /** Returns an error of this code and text. */
    public static AgentError of(String code, String text) {
        return new AgentError(code, text);
    }

    /** Returns the code, such as {@code ASSET_NOT_FOUND}; the empty string if the agent gave none. */
    public String getCode() {
        return code;
    }

    /** Returns the agent's own words; the empty string if it gave none. */
    public String getText() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgentError that && code.equals(that.code) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, text);
    }

    /** Returns the code and the text. */
    @Override
    public String toString() {
        return code.isEmpty() || text.isEmpty() ? code + text : code + ": " + text;
    }
}
