package io.github.mtassets.model.targets;

import io.github.mtassets.model.internal.fields.TargetTables.TargetRequirementTableFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a device must be able to do, as rows of named cells.
 */
public final class TargetRequirementTable extends Target {
    private TargetRequirementTable(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the id by which a task's collaborator names the table; empty if not given. */
    public Optional<String> getRequirementId() {
        return get(TargetRequirementTableFields.REQUIREMENT_ID);
    }

    /** Returns the rows, whose order does not count in equality. */
    public List<TableEntry> getEntries() {
        return get(TargetRequirementTableFields.ENTRIES);
    }

    /** Builds {@link TargetRequirementTable} values. */
    public static final class Builder extends Target.Builder<Builder> {
        private Builder() {
            super(TargetRequirementTableFields.SHAPE);
        }

        private Builder(TargetRequirementTable source) {
            super(source);
        }

        /** Sets {@link TargetRequirementTable#getRequirementId}. */
        public Builder requirementId(@Nullable String requirementId) {
            return set(TargetRequirementTableFields.REQUIREMENT_ID, requirementId);
        }

        /** Replaces {@link TargetRequirementTable#getEntries}. */
        public Builder entries(@Nullable Iterable<TableEntry> entries) {
            return set(TargetRequirementTableFields.ENTRIES, entries);
        }

        /** Appends to {@link TargetRequirementTable#getEntries}. */
        public Builder addEntry(TableEntry entry) {
            return add(TargetRequirementTableFields.ENTRIES, entry);
        }

        @Override
        public TargetRequirementTable build() {
            return new TargetRequirementTable(this);
        }
    }
}
