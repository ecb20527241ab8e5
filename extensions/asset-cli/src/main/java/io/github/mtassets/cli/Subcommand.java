package io.github.mtassets.cli;

import java.io.IOException;
import picocli.CommandLine.Mixin;

/** One of the commands, once its options are set. */
abstract class Subcommand {
    @Mixin
    InputOptions options = new InputOptions();

    /** Returns the {@link ExitStatus}. */
    abstract int run(Terminal terminal) throws IOException;
}
