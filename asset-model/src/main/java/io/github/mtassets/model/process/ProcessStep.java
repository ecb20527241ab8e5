package io.github.mtassets.model.process;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ProcessTables.ProcessStepFields;
import io.github.mtassets.model.targets.Target;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a route, done at one place.
 */
public final class ProcessStep extends ModelElement {
    private ProcessStep(Builder builder) {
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

    /** Returns the id of the step; empty if not given. */
    public Optional<String> getStepId() {
        return get(ProcessStepFields.STEP_ID);
    }

    /** Returns whether the step may be skipped; empty if not given or malformed. */
    public Optional<Boolean> getOptional() {
        return get(ProcessStepFields.OPTIONAL);
    }

    /** Returns its place in the order of steps, from 1; empty if not given or malformed. */
    public Optional<Long> getSequence() {
        return get(ProcessStepFields.SEQUENCE);
    }

    /** Returns the free description, which no official XSD has; empty if not given. */
    public Optional<String> getDescription() {
        return get(ProcessStepFields.DESCRIPTION);
    }

    /** Returns when it starts; empty if not given or malformed. */
    public Optional<Instant> getStartTime() {
        return get(ProcessStepFields.START_TIME);
    }

    /** Returns how long it takes, as a number for which the XSD names no unit; empty if not given or malformed. */
    public Optional<BigDecimal> getDuration() {
        return get(ProcessStepFields.DURATION);
    }

    /** Returns where the step can be done. */
    public List<Target> getTargets() {
        return get(ProcessStepFields.TARGETS);
    }

    /** Returns the work within the step. */
    public List<ActivityGroup> getActivityGroups() {
        return get(ProcessStepFields.ACTIVITY_GROUPS);
    }

    /** Builds {@link ProcessStep} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ProcessStepFields.SHAPE);
        }

        private Builder(ProcessStep source) {
            super(source);
        }

        /** Sets {@link ProcessStep#getStepId}. */
        public Builder stepId(@Nullable String stepId) {
            return set(ProcessStepFields.STEP_ID, stepId);
        }

        /** Sets {@link ProcessStep#getOptional}. */
        public Builder optional(@Nullable Boolean optional) {
            return set(ProcessStepFields.OPTIONAL, optional);
        }

        /** Sets {@link ProcessStep#getSequence}. */
        public Builder sequence(@Nullable Long sequence) {
            return set(ProcessStepFields.SEQUENCE, sequence);
        }

        /** Sets {@link ProcessStep#getSequence}. */
        public Builder sequence(long sequence) {
            return set(ProcessStepFields.SEQUENCE, sequence);
        }

        /** Sets {@link ProcessStep#getDescription}. */
        public Builder description(@Nullable String description) {
            return set(ProcessStepFields.DESCRIPTION, description);
        }

        /** Sets {@link ProcessStep#getStartTime}. */
        public Builder startTime(@Nullable Instant startTime) {
            return set(ProcessStepFields.START_TIME, startTime);
        }

        /** Sets {@link ProcessStep#getDuration}. */
        public Builder duration(@Nullable BigDecimal duration) {
            return set(ProcessStepFields.DURATION, duration);
        }

        /** Sets {@link ProcessStep#getDuration} to a whole number. */
        public Builder duration(long duration) {
            return duration(BigDecimal.valueOf(duration));
        }

        /** Replaces {@link ProcessStep#getTargets}. */
        public Builder targets(@Nullable Iterable<? extends Target> targets) {
            return set(ProcessStepFields.TARGETS, targets);
        }

        /** Appends to {@link ProcessStep#getTargets}. */
        public Builder addTarget(Target target) {
            return add(ProcessStepFields.TARGETS, target);
        }

        /** Replaces {@link ProcessStep#getActivityGroups}. */
        public Builder activityGroups(@Nullable Iterable<ActivityGroup> activityGroups) {
            return set(ProcessStepFields.ACTIVITY_GROUPS, activityGroups);
        }

        /** Appends to {@link ProcessStep#getActivityGroups}. */
        public Builder addActivityGroup(ActivityGroup activityGroup) {
            return add(ProcessStepFields.ACTIVITY_GROUPS, activityGroup);
        }

        @Override
        public ProcessStep build() {
            return new ProcessStep(this);
        }
    }
}
