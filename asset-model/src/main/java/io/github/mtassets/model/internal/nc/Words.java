package io.github.mtassets.model.internal.nc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits a line of ISO code into words, leaving out comments and labels. It takes time in step with the line. */
final class Words {
    private static final Set<String> JUMPS = Set.of("GOTOF", "GOTOB", "GOTOC");

    /** Commands whose parentheses hold arguments even after a blank, where those of others would be a comment. */
    private static final Set<String> TAKE_TEXT = Set.of("TCA", "EXTCALL", "MSG");

    private final String line;
    private final List<Word> words = new ArrayList<>();
    private final boolean nestsComments;
    private int at;

    private Words(String line) {
        this.line = line;
        // People write (T1 (6 MM) DRILL), although a control ends a comment at the first parenthesis.
        this.nestsComments = count('(') == count(')');
    }

    static List<Word> of(String line) {
        Words words = new Words(line);
        words.split();
        return words.words;
    }

    private long count(char wanted) {
        return line.indexOf(wanted) < 0
                ? 0
                : line.chars().filter(c -> c == wanted).count();
    }

    private char peek() {
        return at < line.length() ? line.charAt(at) : '\n';
    }

    private void split() {
        while (at < line.length() && peek() != ';') {
            int start = at;
            char c = peek();
            if (c == '"' || (c == '<' && follows("M98", "M198", "G65", "G66"))) {
                at++;
                skipPast(c == '"' ? '"' : '>');
                addName(start);
            } else if (c == '(') {
                skipComment();
                // Some controls name the file of a subprogram in what is otherwise a comment.
                if (follows("M98") && line.substring(start, at).matches("\\([\\w./\\\\:-]++\\)")) {
                    addName(start);
                }
            } else if (c == '#' || c == '[') {
                skipOperand();
                takeAssignment(start, "#");
            } else if (Character.isLetter(c) || c == '_' || c == '$') {
                word();
            } else {
                at++;
            }
        }
    }

    private boolean follows(String... codes) {
        return !words.isEmpty()
                && List.of(codes).contains(words.get(words.size() - 1).code());
    }

    private void addName(int start) {
        String name = line.substring(start + 1, Math.max(start + 1, at - 1));
        words.add(new Word("", '"' + name + '"', false, line.substring(start, at)));
    }

    private void word() {
        int start = at++;
        boolean named = !Character.isLetter(line.charAt(start)) || Character.isLetter(peek()) || peek() == '_';
        while (isDigit(peek())) {
            at++;
        }
        boolean isLabel = peek() == ':'
                || (!words.isEmpty()
                        && JUMPS.contains(words.get(words.size() - 1).address()));
        if (named || isLabel || peek() == '_') {
            while (Character.isLetterOrDigit(peek()) || peek() == '_') {
                at++;
            }
            if (peek() == ':') {
                at++;
            } else if (!isLabel) {
                addNamed(start, line.substring(start, at));
            }
            return;
        }
        String address = line.substring(start, start + 1).toUpperCase(Locale.ROOT);
        // In T1="name" the digit is the number of a spindle.
        if (!takeAssignment(start, address)) {
            at = start + 1;
            skipBlanks();
            int from = at;
            if (address.equals("T") && peek() == '"') {
                skipExpression();
            } else {
                skipOperand();
            }
            words.add(new Word(
                    address,
                    line.substring(from, at),
                    false,
                    line.substring(start, at).strip()));
        }
    }

    private void addNamed(int start, String name) {
        String address = name.toUpperCase(Locale.ROOT);
        if (peek() == '[') {
            skipOperand();
        }
        if (takeAssignment(start, address)) {
            return;
        }
        if (TAKE_TEXT.contains(address)) {
            skipBlanks();
        }
        int from = at;
        if (peek() == '(') {
            skipNested('(', ')');
        }
        String arguments = at - from < 2 ? "" : line.substring(from + 1, at - 1).strip();
        words.add(new Word(address, arguments, false, line.substring(start, at).strip()));
    }

    private boolean takeAssignment(int start, String address) {
        int before = at;
        skipBlanks();
        if (peek() != '=' || line.startsWith("==", at)) {
            at = before;
            return false;
        }
        at++;
        skipBlanks();
        int from = at;
        skipExpression();
        words.add(new Word(address, line.substring(from, at), true, line.substring(start, at)));
        return true;
    }

    /** Operands with operators between them. A number ends at a letter, as in {@code T=5M6}. */
    private void skipExpression() {
        while (true) {
            if (Character.isLetter(peek()) || peek() == '_' || peek() == '$') {
                do {
                    at++;
                } while (Character.isLetterOrDigit(peek()) || peek() == '_');
                if (peek() == '(' || peek() == '[') {
                    skipNested(peek(), peek() == '(' ? ')' : ']');
                }
            } else if (peek() == '"') {
                at++;
                skipPast('"');
            } else if (peek() == '(') {
                skipNested('(', ')');
            } else {
                skipOperand();
            }
            int end = at;
            skipBlanks();
            if ("+-*/<".indexOf(peek()) < 0) {
                at = end;
                return;
            }
            at++;
            skipBlanks();
        }
    }

    /** A number, a variable or a bracket, with any sign. */
    private void skipOperand() {
        if (peek() == '-' || peek() == '+') {
            at++;
        }
        boolean variable = peek() == '#';
        while (peek() == '#') {
            at++;
        }
        if (peek() == '[') {
            skipNested('[', ']');
        } else if (variable && peek() == '<') {
            skipPast('>');
        } else {
            while (isDigit(peek()) || peek() == '.') {
                at++;
            }
        }
    }

    private void skipComment() {
        int depth = 0;
        do {
            depth += peek() == ')' ? -1 : peek() == '(' && (nestsComments || depth == 0) ? 1 : 0;
            at++;
        } while (depth > 0 && at < line.length());
    }

    /** A bracket in quotation marks does not count, unless the marks are inches and so never close. */
    private void skipNested(char open, char close) {
        int depth = 0;
        do {
            char c = line.charAt(at++);
            int quote = c == '"' ? line.indexOf('"', at) : -1;
            at = quote < 0 ? at : quote + 1;
            depth += c == open ? 1 : c == close ? -1 : 0;
        } while (depth > 0 && at < line.length());
    }

    private void skipPast(char end) {
        int found = line.indexOf(end, at);
        at = found < 0 ? line.length() : found + 1;
    }

    private void skipBlanks() {
        while (peek() == ' ' || peek() == '\t') {
            at++;
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
