package io.github.mtassets.model.process;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ProcessTables.ActivityGroupFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Activities of a step that belong together, such as those of one set-up.
 */
public final class ActivityGroup extends ModelElement {
    private ActivityGroup(Builder builder) {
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

    /** Returns the id of the group; empty if not given. */
    public Optional<String> getActivityGroupId() {
        return get(ActivityGroupFields.ACTIVITY_GROUP_ID);
    }

    /** Returns the name for people to read; empty if not given. */
    public Optional<String> getName() {
        return get(ActivityGroupFields.NAME);
    }

    /** Returns the activities. */
    public List<Activity> getActivities() {
        return get(ActivityGroupFields.ACTIVITIES);
    }

    /** Builds {@link ActivityGroup} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ActivityGroupFields.SHAPE);
        }

        private Builder(ActivityGroup source) {
            super(source);
        }

        /** Sets {@link ActivityGroup#getActivityGroupId}. */
        public Builder activityGroupId(@Nullable String activityGroupId) {
            return set(ActivityGroupFields.ACTIVITY_GROUP_ID, activityGroupId);
        }

        /** Sets {@link ActivityGroup#getName}. */
        public Builder name(@Nullable String name) {
            return set(ActivityGroupFields.NAME, name);
        }

        /** Replaces {@link ActivityGroup#getActivities}. */
        public Builder activities(@Nullable Iterable<Activity> activities) {
            return set(ActivityGroupFields.ACTIVITIES, activities);
        }

        /** Appends to {@link ActivityGroup#getActivities}. */
        public Builder addActivity(Activity activity) {
            return add(ActivityGroupFields.ACTIVITIES, activity);
        }

        @Override
        public ActivityGroup build() {
            return new ActivityGroup(this);
        }
    }
}
