package io.github.mtassets.model.report;

import org.jspecify.annotations.Nullable;

/** A place in a text. Lines and columns count from 1; an attribute has the place of its element's start tag. */
public final class Position implements Comparable<Position> {
    private final int line;
    private final int column;

    private Position(int line, int column) {
        this.line = line;
        this.column = column;
    }

    /**
     * Returns the position.
     *
     * @throws IllegalArgumentException if the line or the column is below 1
     */
    public static Position of(int line, int column) {
        if (line < 1 || column < 1) {
            throw new IllegalArgumentException("Lines and columns count from 1, not " + line + ":" + column);
        }
        return new Position(line, column);
    }

    /** Returns the line, from 1. */
    public int getLine() {
        return line;
    }

    /** Returns the column in characters, from 1. */
    public int getColumn() {
        return column;
    }

    @Override
    public int compareTo(Position other) {
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && line == that.line && column == that.column;
    }

    @Override
    public int hashCode() {
        return 31 * line + column;
    }

    /** Returns {@code line:column}. */
    @Override
    public String toString() {
        return line + ":" + column;
    }
}
