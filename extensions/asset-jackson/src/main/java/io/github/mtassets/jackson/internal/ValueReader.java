package io.github.mtassets.jackson.internal;

import com.fasterxml.jackson.core.JsonTokenId;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.AssetReadException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tokens of one value from a mapper's parser, whatever its format, and makes the value. It refuses with an
 * {@link IllegalArgumentException} or an {@link AssetReadException}, which {@link #refusal} puts into words.
 */
public abstract class ValueReader {
    private int depth;

    ValueReader() {}

    /** Takes a token by the id that both Jacksons give it, and returns whether the value needs more. */
    public final boolean add(int token, @Nullable String text) {
        if (token < JsonTokenId.ID_START_OBJECT || token > JsonTokenId.ID_NULL) {
            throw new IllegalArgumentException(
                    token < JsonTokenId.ID_START_OBJECT ? "It is cut off" : "It holds binary data or a Java object");
        }
        try {
            if (depth == 0 && (token == JsonTokenId.ID_FIELD_NAME || token == JsonTokenId.ID_END_OBJECT)) {
                // Jackson has read the start of the object, to find a type id.
                take(JsonTokenId.ID_START_OBJECT, "", depth++);
            }
            depth -= token == JsonTokenId.ID_END_OBJECT || token == JsonTokenId.ID_END_ARRAY ? 1 : 0;
            take(token, Objects.requireNonNullElse(text, ""), depth);
            depth += token == JsonTokenId.ID_START_OBJECT || token == JsonTokenId.ID_START_ARRAY ? 1 : 0;
            return depth > 0;
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** The depth counts the objects and arrays around the token. */
    abstract void take(int token, String text, int depth) throws IOException;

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
