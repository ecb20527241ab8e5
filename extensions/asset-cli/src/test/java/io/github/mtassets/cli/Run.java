package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** One run of the command, in process. */
record Run(int status, String out, String err) {
    static final String TOOL_LIST = "../../examples/tool-list.xml";

    static Run of(String... arguments) {
        return withInput("", arguments);
    }

    static Run withInput(String input, String... arguments) {
        return withInput(input.getBytes(UTF_8), arguments);
    }

    static Run withInput(byte[] input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(new ByteArrayInputStream(input), out, err, false), arguments);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    void assertRefused(String... words) {
        assertThat(status).as("%s", this).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("mtassets: ").contains(words).doesNotContain("Exception");
    }
}
