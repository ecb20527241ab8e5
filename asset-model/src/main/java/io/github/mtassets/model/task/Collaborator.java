package io.github.mtassets.model.task;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.TaskTables.CollaboratorFields;
import io.github.mtassets.model.targets.Target;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One party to a task. In a task it names a device; in an archetype it says which devices would do.
 */
public final class Collaborator extends ModelElement {
    private Collaborator(Builder builder) {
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

    /** Returns the id of the role; empty if not given. */
    public Optional<String> getCollaboratorId() {
        return get(CollaboratorFields.COLLABORATOR_ID);
    }

    /** Returns the kind of device, such as {@code ROBOT}; empty if not given. */
    public Optional<String> getType() {
        return get(CollaboratorFields.TYPE);
    }

    /** Returns whether the job can be done without it, in an archetype; empty if not given or malformed. */
    public Optional<Boolean> getOptional() {
        return get(CollaboratorFields.OPTIONAL);
    }

    /** Returns the uuid of the device that has the role, in a task; empty if not given. */
    public Optional<String> getCollaboratorDeviceUuid() {
        return get(CollaboratorFields.COLLABORATOR_DEVICE_UUID);
    }

    /** Returns the id of the archetype's requirement table that the device meets, in a task; empty if not given. */
    public Optional<String> getRequirementId() {
        return get(CollaboratorFields.REQUIREMENT_ID);
    }

    /** Returns the text inside the element, in a task; empty if not given. */
    public Optional<String> getText() {
        return get(CollaboratorFields.TEXT);
    }

    /** Returns the devices that can have the role, in an archetype. */
    public List<Target> getTargets() {
        return get(CollaboratorFields.TARGETS);
    }

    /** Builds {@link Collaborator} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CollaboratorFields.SHAPE);
        }

        private Builder(Collaborator source) {
            super(source);
        }

        /** Sets {@link Collaborator#getCollaboratorId}. */
        public Builder collaboratorId(@Nullable String collaboratorId) {
            return set(CollaboratorFields.COLLABORATOR_ID, collaboratorId);
        }

        /** Sets {@link Collaborator#getType}. */
        public Builder type(@Nullable String type) {
            return set(CollaboratorFields.TYPE, type);
        }

        /** Sets {@link Collaborator#getOptional}. */
        public Builder optional(@Nullable Boolean optional) {
            return set(CollaboratorFields.OPTIONAL, optional);
        }

        /** Sets {@link Collaborator#getCollaboratorDeviceUuid}. */
        public Builder collaboratorDeviceUuid(@Nullable String collaboratorDeviceUuid) {
            return set(CollaboratorFields.COLLABORATOR_DEVICE_UUID, collaboratorDeviceUuid);
        }

        /** Sets {@link Collaborator#getRequirementId}. */
        public Builder requirementId(@Nullable String requirementId) {
            return set(CollaboratorFields.REQUIREMENT_ID, requirementId);
        }

        /** Sets {@link Collaborator#getText}. */
        public Builder text(@Nullable String text) {
            return set(CollaboratorFields.TEXT, text);
        }

        /** Replaces {@link Collaborator#getTargets}. */
        public Builder targets(@Nullable Iterable<? extends Target> targets) {
            return set(CollaboratorFields.TARGETS, targets);
        }

        /** Appends to {@link Collaborator#getTargets}. */
        public Builder addTarget(Target target) {
            return add(CollaboratorFields.TARGETS, target);
        }

        @Override
        public Collaborator build() {
            return new Collaborator(this);
        }
    }
}
