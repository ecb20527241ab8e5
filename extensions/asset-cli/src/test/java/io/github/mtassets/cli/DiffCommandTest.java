package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.around;
import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsChangesAndIgnoresOrderAndHeader() throws IOException {
        String first = tool("A", "NEW", pot(1));
        String second = tool("B", "NEW", pot(2));
        String before = save(folder, "before.xml", document(first, second));

        assertThat(Run.withInput(around("", second + first, ""), "diff", before, "-"))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Run.withInput(document(tool("B", "NEW", pot(3))), "diff", before, "-"))
                .isEqualTo(new Run(1, "A: deleted CuttingTool\nB: lifeCycle.location.value: 2 -> 3\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hash,timestamp                         | lifeCycle.lives[MINUTES].value lifeCycle.location.value
            hash,timestamp,lives,location          |
            hash,timestamp,lifeCycle.lives.value   | lifeCycle.location.value
            hash,lives[MINUTES],time,cation        | timestamp lifeCycle.location.value
            hash,timestamp,location,lives[WEAR]    | lifeCycle.lives[MINUTES].value
            """)
    void ignoredFieldsAreNoDifference(String ignored, String paths, @TempDir Path scratch) throws IOException {
        String life = "<ToolLife type='MINUTES' countDirection='UP'>1</ToolLife>";
        String before = Documents.tool("A", "USED", life + Documents.pot(1));
        String after = before.replace(">1<", ">2<")
                .replace("toolId", "hash='h' toolId")
                .replace("2030", "2031");

        Run run = Run.withInput(after, "diff", "--ignore", ignored, Documents.save(scratch, "a.xml", before), "-");

        assertThat(run.out().lines().map(line -> line.split(": ", -1)[1]))
                .containsExactly(paths == null ? new String[0] : paths.split(" ", -1));
        assertThat(run.status()).isEqualTo(paths == null ? 0 : 1);
    }
}
