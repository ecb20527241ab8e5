package io.github.mtassets.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Code that the README, the docs and the Javadoc show is an excerpt of this module, so the build compiles it. */
class DocumentedCodeTest {
    private static final Pattern MARKDOWN_BLOCK = Pattern.compile("(?ms)^ *```(?:java|kotlin)\\b[^\\n]*\\n(.*?)^ *```");
    private static final Pattern JAVADOC_BLOCK = Pattern.compile("(?s)<pre>\\s*\\{@code\\b(.*?)}\\s*</pre>");
    private static final Pattern JAVADOC_MARGIN = Pattern.compile("(?m)^[ \\t]*\\*");

    private record Block(Path file, String code) {
        @Override
        public String toString() {
            return "\n" + file + ":\n" + code;
        }
    }

    @Test
    void everyBlockOfTheManualIsAnExcerpt() throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path page : ProjectFiles.endingIn(".md")) {
            if (!page.startsWith(Path.of(".", "docs")) && !page.endsWith("README.md")) {
                continue;
            }
            MARKDOWN_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(match -> blocks.add(new Block(page, match.group(1))));
        }
        assertAreExcerpts(blocks);
    }

    @Test
    void everyBlockOfTheJavadocIsAnExcerpt() throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path source : ProjectFiles.endingIn(".java")) {
            if (hasFolder(source, "main") && !hasFolder(source, "internal")) {
                JAVADOC_BLOCK
                        .matcher(Files.readString(source))
                        .results()
                        .map(match -> JAVADOC_MARGIN.matcher(match.group(1)).replaceAll(""))
                        .forEach(code -> blocks.add(new Block(source, code)));
            }
        }
        assertAreExcerpts(blocks);
    }

    @Test
    void anExcerptIsWholeLinesInTheirOrder() {
        String source = "  int a = 1;\r\n\r\n  int b = 2;\r\n  int c = 3;\r\n";
        assertThat(isExcerpt("int a = 1;\nint b = 2;", source)).isTrue();
        assertThat(isExcerpt("int a = 1;\nint c = 3;", source)).isFalse();
        assertThat(isExcerpt("a = 1;", source)).isFalse();
    }

    private static void assertAreExcerpts(List<Block> blocks) throws IOException {
        assertThat(blocks).isNotEmpty();
        List<Block> strays = new ArrayList<>(blocks);
        for (Path file : ProjectFiles.endingIn(".java", ".kt")) {
            if (file.startsWith(Path.of(".", "examples"))) {
                String source = Files.readString(file);
                strays.removeIf(block -> isExcerpt(block.code(), source));
            }
        }
        assertThat(strays)
                .as("blocks that no source file under examples/src holds")
                .isEmpty();
    }

    private static boolean isExcerpt(String code, String source) {
        return Collections.indexOfSubList(lines(source), lines(code)) >= 0;
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private static boolean hasFolder(Path file, String name) {
        return file.toString().contains(File.separator + name + File.separator);
    }
}
