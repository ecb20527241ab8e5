package io.github.mtassets.cli.internal.page;

import io.github.mtassets.model.report.ReadResult;

/** What one input gave, and the name by which the page speaks of it; the name of a served buffer is empty. */
public record Source(String name, ReadResult result) {}
