package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.json.internal.layout.Numbers;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;

/** Scans JSON as RFC 8259 has it, member by member, and holds it to the limits. */
final class JsonScanner {
    /** An element takes up to three levels of JSON: its object, its list, and the object around a child. */
    private static final int LEVELS_OF_AN_ELEMENT = 3;

    /** A few keys are no nodes, such as the versions. */
    private static final long SPARE_KEYS = 16;

    private final JsonText text;
    private final char[] buffer;
    private final Limits limits;
    private final int deepest;
    private char[] closers = new char[32];
    private int depth;
    private KnownKey lastKey = new KnownKey("");
    private final char[] one = new char[1];
    private char closer;
    private boolean atFirstMember;
    private String key = "";
    private Tokens.Type type = Tokens.Type.OBJECT;
    private int line;
    private int column;

    /** Stops at the outermost object. */
    JsonScanner(JsonText text, Limits limits) throws IOException {
        this.text = text;
        this.buffer = text.buffer;
        this.limits = limits;
        this.deepest = LEVELS_OF_AN_ELEMENT * (limits.getMaxDepth() + 1);
        text.requireObject();
        line = text.line();
        column = text.column();
    }

    /** The key of the present member; empty for an item of an array. */
    String key() {
        return key;
    }

    Tokens.Type type() {
        return type;
    }

    Position position() {
        return Position.of(line, column);
    }

    /** Goes to the next member of the open container, which is then to be entered or read; or leaves that container. */
    boolean next() throws IOException {
        while (true) {
            char next = text.nextMark();
            if (next == closer) {
                leave();
                return false;
            }
            if (!atFirstMember) {
                next = pass(next, ',');
            }
            atFirstMember = false;
            line = text.line();
            column = text.column();
            key = "";
            if (closer == '}') {
                key = scanKey(next);
                next = pass(text.nextMark(), ':');
            }
            if (next != 'n') {
                type = typeOf(next);
                return true;
            }
            literal("null");
        }
    }

    private char pass(char next, char mark) throws IOException {
        if (next != mark) {
            throw text.unexpected(mark == ':' ? "a colon" : "a comma or " + closer);
        }
        text.at++;
        return text.nextMark();
    }

    private Tokens.Type typeOf(char first) {
        return switch (first) {
            case '"' -> Tokens.Type.STRING;
            case '{' -> Tokens.Type.OBJECT;
            case '[' -> Tokens.Type.ARRAY;
            case 't', 'f' -> Tokens.Type.BOOLEAN;
            case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> Tokens.Type.NUMBER;
            default -> throw text.unexpected("a value");
        };
    }

    void enter() {
        if (depth >= deepest) {
            throw InputRefused.tooDeep(limits.getMaxDepth()).at(position());
        }
        closers = depth < closers.length ? closers : Arrays.copyOf(closers, 2 * depth);
        closers[depth++] = closer;
        closer = type == Tokens.Type.OBJECT ? '}' : ']';
        atFirstMember = true;
        text.at++;
    }

    private void leave() throws IOException {
        text.at++;
        atFirstMember = false;
        closer = closers[--depth];
        if (depth == 0) {
            text.requireEnd();
        }
    }

    /** Adds the present member whole, and returns its number. */
    int read(Tokens into) throws IOException {
        long start = text.offset();
        int outer = depth;
        int value = take(into);
        while (depth > outer) {
            takeCompact(into, outer + 1);
            if (next()) {
                take(into);
            } else {
                into.close();
            }
        }
        into.used += text.offset() - start;
        if (into.used > limits.getMaxAssetSize()) {
            throw InputRefused.assetTooLarge(limits.getMaxAssetSize()).at(text.position());
        }
        text.partBoundary();
        return value;
    }

    /**
     * A short cut through what agents send: no white space, no escapes, and all in the buffer. It stops before anything
     * else, and before the end of the container at the given depth.
     */
    private void takeCompact(Tokens into, int stop) {
        char[] chars = buffer;
        int at = text.at;
        int firstColumn = text.column() - at;
        while (!into.isFull() && depth < Math.min(closers.length, deepest)) {
            if (chars[at] == closer && depth > stop) {
                closer = closers[--depth];
                into.close();
                atFirstMember = false;
                at++;
                continue;
            }
            if (!atFirstMember && chars[at] != ',') {
                break;
            }
            int start = atFirstMember ? at : at + 1;
            int value = start;
            String name = "";
            if (closer == '}') {
                KnownKey known = chars[start] == '"' ? lastKey.next(chars, start, text.end) : null;
                if (known == null) {
                    break;
                }
                lastKey = known;
                name = known.text;
                value += name.length() + 2;
                if (chars[value++] != ':') {
                    break;
                }
            }
            char first = chars[value];
            int end = value + 1;
            if (first == '{' || first == '[') {
                into.add(first == '{' ? Tokens.Type.OBJECT : Tokens.Type.ARRAY, name, text.line(), firstColumn + start);
                closers[depth++] = closer;
                closer = first == '{' ? '}' : ']';
            } else if (first == '"') {
                while (isPlain(chars[end])) {
                    end++;
                }
                if (chars[end++] != '"') {
                    break;
                }
                into.add(Tokens.Type.STRING, name, text.line(), firstColumn + start);
                into.append(chars, value + 1, end - value - 2);
            } else {
                end = Numbers.end(chars, value, text.end);
                if (end >= text.end || isOfNumber(chars[end])) {
                    break;
                }
                into.add(Tokens.Type.NUMBER, name, text.line(), firstColumn + start);
                into.append(chars, value, end - value);
            }
            atFirstMember = first == '{' || first == '[';
            at = end;
        }
        text.at = at;
    }

    private int take(Tokens into) throws IOException {
        if (into.isFull()
                && into.after(Tokens.ROOT) > limits.getMaxAssetNodes()
                && into.leastNodes() > limits.getMaxAssetNodes() + SPARE_KEYS) {
            throw InputRefused.tooManyNodes(limits.getMaxAssetNodes()).at(position());
        }
        int value = into.add(type, key, line, column);
        if (type == Tokens.Type.STRING) {
            string(into);
        } else if (type == Tokens.Type.NUMBER) {
            number(into, value);
        } else if (type == Tokens.Type.BOOLEAN) {
            String word = buffer[text.at] == 't' ? "true" : "false";
            literal(word);
            into.append(word.toCharArray(), 0, word.length());
        } else {
            enter();
        }
        return value;
    }

    private void literal(String word) throws IOException {
        for (int i = 0; i < word.length(); i++, text.at++) {
            if (text.peek() != word.charAt(i)) {
                throw text.unexpected("the rest of " + word);
            }
        }
    }

    private void number(Tokens into, int value) throws IOException {
        do {
            text.peek();
            int end = text.at;
            while (end < text.end && isOfNumber(buffer[end])) {
                end++;
            }
            into.append(buffer, text.at, end - text.at);
            text.at = end;
        } while (text.at == text.end);
        if (!Numbers.isNumber(into.text(value))) {
            throw JsonText.syntax(Text.quote(into.text(value)) + " is not a number as JSON writes one", position());
        }
    }

    private static boolean isOfNumber(char c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
    }

    private void string(Tokens into) throws IOException {
        text.at++;
        for (char next = text.peek(); next != '"'; next = text.peek()) {
            int end = text.at;
            while (end < text.end && isPlain(buffer[end])) {
                end++;
            }
            if (end > text.at) {
                into.append(buffer, text.at, end - text.at);
                text.at = end;
            } else {
                one[0] = escape(next);
                into.append(one, 0, 1);
                into.unusual = true;
            }
        }
        text.at++;
    }

    static boolean isPlain(char c) {
        return c > '"' ? c != '\\' && c < Character.MIN_SURROGATE : c == ' ' || c == '!';
    }

    /** Reads a character that is not plain. */
    private char escape(char first) throws IOException {
        if (first >= Character.MIN_SURROGATE) {
            return buffer[text.at++];
        }
        if (first != '\\') {
            throw JsonText.syntax(
                    "a string has the control character U+" + Faults.hex(first)
                            + "; close the string, or write an escape",
                    text.position());
        }
        text.at++;
        int simple = "\"\\/bfnrtu".indexOf(text.peek());
        if (simple < 0) {
            throw text.unexpected("an escape such as \\\\ or \\n");
        }
        if (buffer[text.at++] != 'u') {
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        int code = 0;
        for (int i = 0; i < 4; i++, text.at++) {
            if (!HexFormat.isHexDigit(text.peek())) {
                throw text.unexpected("a hexadecimal digit");
            }
            code = code << 4 | HexFormat.fromHexDigit(buffer[text.at]);
        }
        return (char) code;
    }

    private String scanKey(char first) throws IOException {
        if (first != '"') {
            throw text.unexpected("a key in double quotes");
        }
        KnownKey known = lastKey.next(buffer, text.at, text.end);
        if (known == null) {
            return rareKey();
        }
        lastKey = known;
        text.at += known.text.length() + 2;
        return known.text;
    }

    private String rareKey() throws IOException {
        Tokens apart = new Tokens();
        int value = apart.add(Tokens.Type.STRING, "", line, column);
        string(apart);
        if (apart.length(value) > Keys.LONGEST) {
            throw new AssetReadException(
                    AssetReadException.Reason.LIMIT,
                    "A key is longer than the limit of " + Keys.LONGEST + " characters",
                    position(),
                    null);
        }
        return apart.text(value);
    }
}
