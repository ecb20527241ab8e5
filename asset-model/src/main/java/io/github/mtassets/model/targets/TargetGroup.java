package io.github.mtassets.model.targets;

import io.github.mtassets.model.internal.fields.TargetTables.TargetGroupFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named set of devices, any of which can do the work.
 */
public final class TargetGroup extends Target {
    private TargetGroup(Builder builder) {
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

    /** Returns the id by which references name the group; empty if not given. */
    public Optional<String> getGroupId() {
        return get(TargetGroupFields.GROUP_ID);
    }

    /** Returns the devices and the references to other groups. */
    public List<Target> getTargets() {
        return get(TargetGroupFields.TARGETS);
    }

    /** Builds {@link TargetGroup} values. */
    public static final class Builder extends Target.Builder<Builder> {
        private Builder() {
            super(TargetGroupFields.SHAPE);
        }

        private Builder(TargetGroup source) {
            super(source);
        }

        /** Sets {@link TargetGroup#getGroupId}. */
        public Builder groupId(@Nullable String groupId) {
            return set(TargetGroupFields.GROUP_ID, groupId);
        }

        /** Replaces {@link TargetGroup#getTargets}. */
        public Builder targets(@Nullable Iterable<? extends Target> targets) {
            return set(TargetGroupFields.TARGETS, targets);
        }

        /** Appends to {@link TargetGroup#getTargets}. */
        public Builder addTarget(Target target) {
            return add(TargetGroupFields.TARGETS, target);
        }

        @Override
        public TargetGroup build() {
            return new TargetGroup(this);
        }
    }
}
