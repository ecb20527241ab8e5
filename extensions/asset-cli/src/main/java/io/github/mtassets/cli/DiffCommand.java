package io.github.mtassets.cli;

import io.github.mtassets.model.diff.AssetDiff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Lists what changed from A to B, asset by asset and field by field.")
final class DiffCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = Input.DESCRIPTION)
    String before = "";

    @Parameters(index = "1", paramLabel = "B", description = "Likewise.")
    String after = "";

    @Override
    public int run(Terminal terminal) {
        AssetDiff diff = AssetDiff.between(Input.document(before, terminal), Input.document(after, terminal));
        diff.getChanges().forEach(change -> terminal.println(change.toString()));
        return diff.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.OBJECTION;
    }
}
