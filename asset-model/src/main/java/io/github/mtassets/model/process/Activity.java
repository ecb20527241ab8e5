package io.github.mtassets.model.process;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ProcessTables.ActivityFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The smallest piece of work in a process, such as drilling one pattern of holes.
 */
public final class Activity extends ModelElement {
    private Activity(Builder builder) {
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

    /** Returns the id of the activity; empty if not given. */
    public Optional<String> getActivityId() {
        return get(ActivityFields.ACTIVITY_ID);
    }

    /** Returns its place in the order of activities, from 1; empty if not given or malformed. */
    public Optional<Long> getSequence() {
        return get(ActivityFields.SEQUENCE);
    }

    /** Returns its rank among activities of the same sequence, as written; usually an integer; empty if not given. */
    public Optional<String> getPrecedence() {
        return get(ActivityFields.PRECEDENCE);
    }

    /** Returns whether it may be skipped; empty if not given or malformed. */
    public Optional<Boolean> getOptional() {
        return get(ActivityFields.OPTIONAL);
    }

    /** Returns the free description; empty if not given. */
    public Optional<String> getDescription() {
        return get(ActivityFields.DESCRIPTION);
    }

    /** Builds {@link Activity} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ActivityFields.SHAPE);
        }

        private Builder(Activity source) {
            super(source);
        }

        /** Sets {@link Activity#getActivityId}. */
        public Builder activityId(@Nullable String activityId) {
            return set(ActivityFields.ACTIVITY_ID, activityId);
        }

        /** Sets {@link Activity#getSequence}. */
        public Builder sequence(@Nullable Long sequence) {
            return set(ActivityFields.SEQUENCE, sequence);
        }

        /** Sets {@link Activity#getSequence}. */
        public Builder sequence(long sequence) {
            return set(ActivityFields.SEQUENCE, sequence);
        }

        /** Sets {@link Activity#getPrecedence}. */
        public Builder precedence(@Nullable String precedence) {
            return set(ActivityFields.PRECEDENCE, precedence);
        }

        /** Sets {@link Activity#getOptional}. */
        public Builder optional(@Nullable Boolean optional) {
            return set(ActivityFields.OPTIONAL, optional);
        }

        /** Sets {@link Activity#getDescription}. */
        public Builder description(@Nullable String description) {
            return set(ActivityFields.DESCRIPTION, description);
        }

        @Override
        public Activity build() {
            return new Activity(this);
        }
    }
}
