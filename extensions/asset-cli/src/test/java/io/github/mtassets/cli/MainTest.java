package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                | Name a command
            grind x                           | grind
            validate                          | INPUT
            validate --format xml x           | --format
            validate --magazine-size 0 x      | --magazine-size
            validate --xsd nowhere.xsd x      | nowhere.xsd
            convert --to yaml x               | --to
            convert --schema-version banana x | banana
            convert --schema-version 9.9 x    | 9.9
            convert --profile tidy x          | tidy
            convert a b                       | 'b'
            diff a                            | B
            serve --port 65536                | --port
            serve --buffer-size 0             | --buffer-size
            serve --port 0 nowhere.xml        | No such file
            show http://                      | http://
            show nowhere.xml                  | nowhere.xml: No such file
            show @none.xml                     | @none.xml: No such file
            show src                          | src:
            show pom.xml                      | line
            show -                            | empty
            """)
    void wrongUsageAndUnreadableInputGetOneLine(String arguments, String words) {
        Run.of(arguments.isEmpty() ? new String[0] : arguments.split(" ")).assertRefused(words);
    }

    @Test
    void otherTextIsNotTakenForAnEmptyLog() {
        Run.withInput("what | where\nT1 | 4\n", "validate", "-").assertRefused("is not known", "what can be read");
    }

    @Test
    void standardInputIsReadOnce() {
        Run.withInput(document(), "diff", "-", "-").assertRefused("only once");
    }

    @Test
    void helpAndVersionSucceed() {
        assertThat(Run.of("--help").out()).contains("validate", "convert", "show", "diff", "Exit status");
        assertThat(Run.of("convert", "-h"))
                .matches(run -> run.status() == 0 && run.out().contains("--profile"));
        assertThat(Run.of("--version").out()).startsWith("mtassets ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarkAndBlankLinesChangeNothing(String charset) {
        String text = document(tool("Fr\u00e4ser", "NEW", pot(1)));
        Run marked = Run.withInput(("\uFEFF\r\n\r\n" + text).getBytes(Charset.forName(charset)), "show", "-");

        assertThat(marked).isEqualTo(Run.withInput(text, "show", "-"));
        assertThat(marked.out()).contains("Fr\u00e4ser");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "validate -",
                "validate --format json -",
                "show -",
                "convert -",
                "diff - " + Run.TOOL_LIST,
                "show \033[2J"
            })
    void controlCharactersNeverReachTheTerminal(String arguments) {
        Run run = Run.withInput(document(tool("a&#x9b;2J&#13;&#127;", "NEW USED", "")), arguments.split(" "));

        assertThat(run.out() + run.err()).contains("2J").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, ''", "No space left, 2, 'mtassets: Cannot write to standard output: No space left'"})
    void lostOutputIsReportedUnlessTheReaderLeft(String problem, int status, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(problem);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(new Terminal(InputStream.nullInputStream(), failing, err, false), "convert", Run.TOOL_LIST))
                .isEqualTo(status);
        assertThat(err.toString(StandardCharsets.UTF_8).strip()).isEqualTo(message);
    }
}
