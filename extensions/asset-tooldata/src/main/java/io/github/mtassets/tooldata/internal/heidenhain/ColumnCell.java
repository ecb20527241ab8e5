package io.github.mtassets.tooldata.internal.heidenhain;

/** A cell that is not blank, and where it stands in its line, from 0. */
public record ColumnCell(String text, int offset) {}
