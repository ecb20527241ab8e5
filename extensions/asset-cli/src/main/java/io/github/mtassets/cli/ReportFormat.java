package io.github.mtassets.cli;

/** What {@code --format} chooses. */
enum ReportFormat {
    TEXT,
    JSON
}
