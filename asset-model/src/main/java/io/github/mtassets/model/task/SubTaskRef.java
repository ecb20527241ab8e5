package io.github.mtassets.model.task;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.TaskTables.SubTaskRefFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names a task archetype that is a part of another.
 */
public final class SubTaskRef extends ModelElement {
    private SubTaskRef(Builder builder) {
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

    /** Returns the asset id of the archetype; empty if not given. */
    public Optional<String> getAssetId() {
        return get(SubTaskRefFields.ASSET_ID);
    }

    /** Returns its place in the order of subtasks; empty if not given or malformed. */
    public Optional<Integer> getOrder() {
        return get(SubTaskRefFields.ORDER);
    }

    /** Returns whether it may run beside others; empty if not given or malformed. */
    public Optional<Boolean> getParallel() {
        return get(SubTaskRefFields.PARALLEL);
    }

    /** Returns whether it may be skipped; empty if not given or malformed. */
    public Optional<Boolean> getOptional() {
        return get(SubTaskRefFields.OPTIONAL);
    }

    /** Returns the name of the group of subtasks that it belongs to; empty if not given. */
    public Optional<String> getGroup() {
        return get(SubTaskRefFields.GROUP);
    }

    /** Builds {@link SubTaskRef} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(SubTaskRefFields.SHAPE);
        }

        private Builder(SubTaskRef source) {
            super(source);
        }

        /** Sets {@link SubTaskRef#getAssetId}. */
        public Builder assetId(@Nullable String assetId) {
            return set(SubTaskRefFields.ASSET_ID, assetId);
        }

        /** Sets {@link SubTaskRef#getOrder}. */
        public Builder order(@Nullable Integer order) {
            return set(SubTaskRefFields.ORDER, order);
        }

        /** Sets {@link SubTaskRef#getParallel}. */
        public Builder parallel(@Nullable Boolean parallel) {
            return set(SubTaskRefFields.PARALLEL, parallel);
        }

        /** Sets {@link SubTaskRef#getOptional}. */
        public Builder optional(@Nullable Boolean optional) {
            return set(SubTaskRefFields.OPTIONAL, optional);
        }

        /** Sets {@link SubTaskRef#getGroup}. */
        public Builder group(@Nullable String group) {
            return set(SubTaskRefFields.GROUP, group);
        }

        @Override
        public SubTaskRef build() {
            return new SubTaskRef(this);
        }
    }
}
