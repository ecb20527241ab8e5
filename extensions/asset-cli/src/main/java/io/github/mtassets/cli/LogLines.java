package io.github.mtassets.cli;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Prints the servers' warnings as single harmless lines, where the JDK's own handler would print stack traces. */
final class LogLines extends Handler {
    private final Terminal terminal;

    private LogLines(Terminal terminal) {
        this.terminal = terminal;
    }

    static void sendTo(Terminal terminal) {
        LogManager.getLogManager().reset();
        Logger root = Logger.getLogger("");
        root.setLevel(Level.WARNING);
        root.addHandler(new LogLines(terminal));
    }

    @Override
    public void publish(LogRecord entry) {
        Throwable thrown = entry.getThrown();
        terminal.complain(
                new SimpleFormatter().formatMessage(entry) + (thrown == null ? "" : ": " + Failure.describe(thrown)));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
