package io.github.mtassets.jackson.internal;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.AssetReadException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tokens of one value from a mapper's parser, whatever its format, and makes the value. It refuses with an
 * {@link IllegalArgumentException} or an {@link AssetReadException}, which {@link #refusal} puts into words.
 */
public abstract class ValueReader {
    private int depth;

    ValueReader() {}

    /** Takes a token by Jackson's id, and returns whether the value needs more. */
    public final boolean add(int id, @Nullable String text) {
        Token token = Token.of(id);
        if (depth == 0 && (token == Token.KEY || token == Token.END_OBJECT)) {
            // Jackson has read the start of the object, to find a type id.
            take(Token.START_OBJECT, "{", depth++);
        }
        depth -= token.ends() ? 1 : 0;
        take(token, Objects.requireNonNullElse(text, ""), depth);
        depth += token.starts() ? 1 : 0;
        return depth > 0;
    }

    /** The depth counts the objects and arrays around the token. */
    abstract void take(Token token, String text, int depth);

    public abstract Object value();

    /** It has no position: ours would be in a copy, and Jackson adds its own. */
    public static String refusal(Class<?> type, RuntimeException cause) {
        String problem = cause instanceof AssetReadException refused
                ? refused.getProblem()
                        + refused.getFindings().stream()
                                .findFirst()
                                .map(first -> ": " + first.getMessage())
                                .orElse("")
                : Text.printable(String.valueOf(cause.getMessage()));
        return "The value is no " + type.getSimpleName() + ". " + problem;
    }
}
