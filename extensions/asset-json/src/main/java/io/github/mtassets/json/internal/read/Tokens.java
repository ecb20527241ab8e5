package io.github.mtassets.json.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jackson's parser, held to the limits, with its complaints put into the reader's one exception. */
final class Tokens {
    private static final int LONGEST_COMPLAINT = 200;

    /** An element takes up to three levels of JSON: its object, its list, and the object around a child. */
    private static final int LEVELS_OF_AN_ELEMENT = 3;

    /** A few keys are no nodes, such as the versions. */
    private static final long SPARE_KEYS = 16;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNameLength(Keys.LONGEST)
                    // Our own limits take the place of these.
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonText text;
    private final Limits limits;
    private final JsonParser parser;
    private boolean complete;

    /**
     * What one part has used. Its nodes are counted exactly once they are events; until then, each count here is no
     * more than theirs, and together they bound the memory.
     */
    static final class Usage {
        private long characters;
        private long keys;
        private long lists;
        private long items;
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    Tokens(JsonText text, Limits limits) throws IOException {
        this.text = text;
        this.limits = limits;
        this.parser = FACTORY.createParser(text);
    }

    /** The next token within the outermost object. */
    JsonToken next() throws IOException {
        return attempt(this::advance);
    }

    private JsonToken advance() throws IOException {
        JsonToken token = Objects.requireNonNull(parser.nextToken());
        if (token.isStructStart()
                && parser.getParsingContext().getNestingDepth() > LEVELS_OF_AN_ELEMENT * (limits.getMaxDepth() + 1)) {
            throw InputRefused.tooDeep(limits.getMaxDepth());
        }
        return token;
    }

    String key() throws IOException {
        return parser.currentName();
    }

    Position position() {
        return position(parser.currentTokenLocation());
    }

    private static Position position(JsonLocation location) {
        return Position.of(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }

    void partBoundary() {
        text.partBoundary();
    }

    /** Reads the value that has just begun, which is not null. */
    JsonValue read(Usage usage) throws IOException {
        return attempt(() -> {
            long start = parser.currentTokenLocation().getCharOffset();
            JsonValue value = value(parser.currentToken(), usage);
            usage.characters += parser.currentLocation().getCharOffset() - start;
            if (usage.characters > limits.getMaxAssetSize()) {
                throw InputRefused.assetTooLarge(limits.getMaxAssetSize());
            }
            return value;
        });
    }

    private JsonValue value(JsonToken rootToken, Usage usage) throws IOException {
        Deque<JsonValue> open = new ArrayDeque<>();
        JsonValue root = begin(rootToken, usage, open);
        while (!open.isEmpty()) {
            JsonValue container = open.element();
            JsonToken first = advance();
            if (first.isStructEnd()) {
                open.pop();
                continue;
            }
            Position position = position();
            String key = container.isObject() ? key() : "";
            JsonToken start = container.isObject() ? advance() : first;
            if (start != JsonToken.VALUE_NULL) {
                container.add(begin(start, count(container, key, usage), open)
                        .under(key)
                        .at(position));
            }
        }
        return root;
    }

    private JsonValue begin(JsonToken token, Usage usage, Deque<JsonValue> open) throws IOException {
        if (Math.max(usage.keys, Math.max(usage.lists, usage.items)) > limits.getMaxAssetNodes() + SPARE_KEYS) {
            throw InputRefused.tooManyNodes(limits.getMaxAssetNodes());
        }
        if (token.isStructStart()) {
            open.push(token == JsonToken.START_OBJECT ? JsonValue.object() : JsonValue.array());
            return open.element();
        }
        JsonValue.Type type = token.isNumeric()
                ? JsonValue.Type.NUMBER
                : token.isBoolean() ? JsonValue.Type.BOOLEAN : JsonValue.Type.STRING;
        return JsonValue.scalar(type, parser.getText());
    }

    static Usage count(JsonValue container, String key, Usage usage) {
        if (container.isArray()) {
            usage.items++;
        } else if (key.equals(Keys.LIST)) {
            usage.lists++;
        } else {
            usage.keys++;
        }
        return usage;
    }

    /** Passes over the value that has just begun. */
    void skip() throws IOException {
        for (int open = parser.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
            JsonToken token = next();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    /** Reads what follows the outermost object. */
    void requireEnd() throws IOException {
        complete = true;
        if (attempt(() -> parser.nextToken() != null)) {
            throw trailing(position());
        }
        close();
    }

    /** Frees the parser's buffers. */
    void close() throws IOException {
        parser.close();
    }

    private <T> T attempt(Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (InputRefused refused) {
            throw refused.at(position(parser.currentLocation()));
        } catch (StreamConstraintsException e) {
            throw new AssetReadException(
                    AssetReadException.Reason.LIMIT,
                    "A key is longer than the limit of " + Keys.LONGEST + " characters",
                    position(parser.currentLocation()),
                    e);
        } catch (JsonProcessingException e) {
            throw translate(e, position(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation())));
        }
    }

    private AssetReadException translate(JsonProcessingException failure, Position position) {
        if (complete) {
            return trailing(position);
        }
        if (text.hasEnded()) {
            return new AssetReadException(
                    AssetReadException.Reason.TRUNCATED,
                    "The input is cut off: it ends before the JSON does",
                    position,
                    failure);
        }
        // The parser's advice on its own settings is of no use to our caller.
        String words = failure.getOriginalMessage()
                .split("(?s): enable `| \\((?:for \\w+ starting|not recognized as|consider enabling)", 2)[0];
        String brief = words.length() > LONGEST_COMPLAINT ? words.substring(0, LONGEST_COMPLAINT) + "..." : words;
        return syntax(brief, position, failure);
    }

    private static AssetReadException trailing(Position position) {
        return syntax("more follows the end of the document", position, null);
    }

    private static AssetReadException syntax(String problem, Position position, @Nullable Throwable cause) {
        return new AssetReadException(
                AssetReadException.Reason.SYNTAX, "The JSON is not well-formed: " + problem, position, cause);
    }
}
