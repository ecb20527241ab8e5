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
}
