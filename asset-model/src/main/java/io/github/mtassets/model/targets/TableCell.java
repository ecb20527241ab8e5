package io.github.mtassets.model.targets;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.TargetTables.TableCellFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One named value in a row of a requirement table.
 */
public final class TableCell extends ModelElement {
    private TableCell(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a cell of this name and value. */
    public static TableCell of(String key, String value) {
        return builder().key(key).value(value).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the name of the cell, such as {@code maximum}; empty if not given. */
    public Optional<String> getKey() {
        return get(TableCellFields.KEY);
    }

    /** Returns the value as written; empty if not given. */
    public Optional<String> getValue() {
        return get(TableCellFields.VALUE);
    }

    /** Builds {@link TableCell} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(TableCellFields.SHAPE);
        }

        private Builder(TableCell source) {
            super(source);
        }

        /** Sets {@link TableCell#getKey}. */
        public Builder key(@Nullable String key) {
            return set(TableCellFields.KEY, key);
        }

        /** Sets {@link TableCell#getValue}. */
        public Builder value(@Nullable String value) {
            return set(TableCellFields.VALUE, value);
        }

        @Override
        public TableCell build() {
            return new TableCell(this);
        }
    }
}
