package io.github.mtassets.model.targets;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.TargetTables.TableEntryFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a requirement table, such as the load that a robot must lift.
 */
public final class TableEntry extends ModelElement {
    private TableEntry(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the name of the row; empty if not given. */
    public Optional<String> getKey() {
        return get(TableEntryFields.KEY);
    }

    /** Returns whether the row is marked as taken out; empty if not given or malformed. */
    public Optional<Boolean> getRemoved() {
        return get(TableEntryFields.REMOVED);
    }

    /** Returns the row's own text, beside its cells; empty if not given. */
    public Optional<String> getValue() {
        return get(TableEntryFields.VALUE);
    }

    /** Returns the cells, whose order does not count in equality. */
    public List<TableCell> getCells() {
        return get(TableEntryFields.CELLS);
    }

    /** Builds {@link TableEntry} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(TableEntryFields.SHAPE);
        }

        private Builder(TableEntry source) {
            super(source);
        }

        /** Sets {@link TableEntry#getKey}. */
        public Builder key(@Nullable String key) {
            return set(TableEntryFields.KEY, key);
        }

        /** Sets {@link TableEntry#getRemoved}. */
        public Builder removed(@Nullable Boolean removed) {
            return set(TableEntryFields.REMOVED, removed);
        }

        /** Sets {@link TableEntry#getValue}. */
        public Builder value(@Nullable String value) {
            return set(TableEntryFields.VALUE, value);
        }

        /** Replaces {@link TableEntry#getCells}. */
        public Builder cells(@Nullable Iterable<TableCell> cells) {
            return set(TableEntryFields.CELLS, cells);
        }

        /** Appends to {@link TableEntry#getCells}. */
        public Builder addCell(TableCell cell) {
            return add(TableEntryFields.CELLS, cell);
        }

        @Override
        public TableEntry build() {
            return new TableEntry(this);
        }
    }
}
