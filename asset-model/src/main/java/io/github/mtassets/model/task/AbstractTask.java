package io.github.mtassets.model.task;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.TaskTables.AbstractTaskFields;
import io.github.mtassets.model.internal.shape.Shape;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Task} and a {@link TaskArchetype} have in common (MTConnect 2.7).
 */
public abstract class AbstractTask extends Asset {
    AbstractTask(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public abstract Builder<?> toBuilder();

    /** Returns the kind of job, such as {@code TOOL_CHANGE}; empty if not given. */
    public final Optional<String> getTaskType() {
        return get(AbstractTaskFields.TASK_TYPE);
    }

    /** Returns the collaborator that leads; empty if not given. */
    public final Optional<Collaborator> getCoordinator() {
        return get(AbstractTaskFields.COORDINATOR);
    }

    /** Returns the others that take part. */
    public final List<Collaborator> getCollaborators() {
        return get(AbstractTaskFields.COLLABORATORS);
    }

    /**
     * Sets the fields of {@link AbstractTask}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Asset.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(AbstractTask source) {
            super(source);
        }

        /** Sets {@link AbstractTask#getTaskType}. */
        public final B taskType(@Nullable String taskType) {
            return set(AbstractTaskFields.TASK_TYPE, taskType);
        }

        /** Sets {@link AbstractTask#getCoordinator}. */
        public final B coordinator(@Nullable Collaborator coordinator) {
            return set(AbstractTaskFields.COORDINATOR, coordinator);
        }

        /** Replaces {@link AbstractTask#getCollaborators}. */
        public final B collaborators(@Nullable Iterable<Collaborator> collaborators) {
            return set(AbstractTaskFields.COLLABORATORS, collaborators);
        }

        /** Appends to {@link AbstractTask#getCollaborators}. */
        public final B addCollaborator(Collaborator collaborator) {
            return add(AbstractTaskFields.COLLABORATORS, collaborator);
        }

        @Override
        public abstract AbstractTask build();
    }
}
