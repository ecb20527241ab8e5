package io.github.mtassets.model.task;

import io.github.mtassets.model.internal.fields.TaskTables.TaskArchetypeFields;
import io.github.mtassets.model.targets.Target;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A kind of job that several devices do together, and what each must be able to do (MTConnect 2.7).
 */
public final class TaskArchetype extends AbstractTask {
    private TaskArchetype(Builder builder) {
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

    /** Returns its rank among tasks; empty if not given or malformed. */
    public Optional<Integer> getPriority() {
        return get(TaskArchetypeFields.PRIORITY);
    }

    /** Returns where it can be done. */
    public List<Target> getTargets() {
        return get(TaskArchetypeFields.TARGETS);
    }

    /** Returns the archetypes that it consists of, which no official XSD has. */
    public List<SubTaskRef> getSubTaskRefs() {
        return get(TaskArchetypeFields.SUB_TASK_REFS);
    }

    /** Builds {@link TaskArchetype} values. */
    public static final class Builder extends AbstractTask.Builder<Builder> {
        private Builder() {
            super(TaskArchetypeFields.SHAPE);
        }

        private Builder(TaskArchetype source) {
            super(source);
        }

        /** Sets {@link TaskArchetype#getPriority}. */
        public Builder priority(@Nullable Integer priority) {
            return set(TaskArchetypeFields.PRIORITY, priority);
        }

        /** Replaces {@link TaskArchetype#getTargets}. */
        public Builder targets(@Nullable Iterable<? extends Target> targets) {
            return set(TaskArchetypeFields.TARGETS, targets);
        }

        /** Appends to {@link TaskArchetype#getTargets}. */
        public Builder addTarget(Target target) {
            return add(TaskArchetypeFields.TARGETS, target);
        }

        /** Replaces {@link TaskArchetype#getSubTaskRefs}. */
        public Builder subTaskRefs(@Nullable Iterable<SubTaskRef> subTaskRefs) {
            return set(TaskArchetypeFields.SUB_TASK_REFS, subTaskRefs);
        }

        /** Appends to {@link TaskArchetype#getSubTaskRefs}. */
        public Builder addSubTaskRef(SubTaskRef subTaskRef) {
            return add(TaskArchetypeFields.SUB_TASK_REFS, subTaskRef);
        }

        @Override
        public TaskArchetype build() {
            return new TaskArchetype(this);
        }
    }
}
