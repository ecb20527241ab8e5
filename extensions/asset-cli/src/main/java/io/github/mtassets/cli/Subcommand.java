package io.github.mtassets.cli;

import java.io.IOException;

/** One of the commands, once its options are set. */
interface Subcommand {
    /** Returns the {@link ExitStatus}. */
    int run(Terminal terminal) throws IOException;
}
