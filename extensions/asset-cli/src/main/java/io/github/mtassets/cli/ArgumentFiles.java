package io.github.mtassets.cli;

import io.github.mtassets.model.internal.text.Decoding;
import java.io.File;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts the words of each {@code @FILE} in its place, by picocli's rules. Picocli itself would read it in the system's encoding. */
final class ArgumentFiles {
    private ArgumentFiles() {}

    /** @throws Failure if a file cannot be read */
    static String[] expand(String... arguments) {
        List<String> words = new ArrayList<>();
        for (String argument : arguments) {
            add(argument, new HashSet<>(), words);
        }
        return words.toArray(String[]::new);
    }

    private static void add(String argument, Set<File> seen, List<String> words) {
        File file = new File(argument.replaceFirst("^@", ""));
        if (argument.startsWith("@@")) {
            words.add(argument.substring(1));
        } else if (!argument.startsWith("@") || argument.equals("@") || !file.exists()) {
            words.add(argument);
        } else if (seen.add(file.getAbsoluteFile())) {
            try {
                wordsOf(file).forEach(word -> add(word, seen, words));
            } catch (IOException e) {
                throw new Failure(argument, e);
            }
        }
    }

    private static List<String> wordsOf(File file) throws IOException {
        StreamTokenizer text = new StreamTokenizer(
                new StringReader(Decoding.text(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8)));
        text.resetSyntax();
        text.wordChars(' ' + 1, 255);
        text.whitespaceChars(0, ' ');
        text.quoteChar('"');
        text.quoteChar('\'');
        text.commentChar('#');
        List<String> words = new ArrayList<>();
        while (text.nextToken() != StreamTokenizer.TT_EOF) {
            words.add(text.sval);
        }
        return words;
    }
}
