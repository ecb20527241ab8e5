package io.github.mtassets.model.targets;

import io.github.mtassets.model.internal.fields.TargetTables.TargetRefFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a {@link TargetGroup} that is given elsewhere in the same asset.
 */
public final class TargetRef extends Target {
    private TargetRef(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a reference to the group of this id. */
    public static TargetRef of(String groupIdRef) {
        return builder().groupIdRef(groupIdRef).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the id of the group; empty if not given. */
    public Optional<String> getGroupIdRef() {
        return get(TargetRefFields.GROUP_ID_REF);
    }

    /** Builds {@link TargetRef} values. */
    public static final class Builder extends Target.Builder<Builder> {
        private Builder() {
            super(TargetRefFields.SHAPE);
        }

        private Builder(TargetRef source) {
            super(source);
        }

        /** Sets {@link TargetRef#getGroupIdRef}. */
        public Builder groupIdRef(@Nullable String groupIdRef) {
            return set(TargetRefFields.GROUP_ID_REF, groupIdRef);
        }

        @Override
        public TargetRef build() {
            return new TargetRef(this);
        }
    }
}
