package io.github.mtassets.cli;

/** Tells someone who waits at a terminal how far a big package has been read. */
final class Progress implements AutoCloseable {
    /** Fewer files are read before anyone could read the line. */
    private static final int FEWEST_FILES = 200;

    private final Terminal terminal;
    private long shownPercent = -1;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    void show(int done, int total) {
        long percent = total < FEWEST_FILES ? -1 : 100L * done / total;
        if (percent != shownPercent) {
            shownPercent = percent;
            terminal.status("Reading product " + done + " of " + total + " (" + percent + "%)");
        }
    }

    @Override
    public void close() {
        terminal.status("");
    }
}
