package io.github.mtassets.model.task;

import io.github.mtassets.model.internal.fields.TaskTables.TaskFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One job that several devices do together, such as a robot loading a lathe (MTConnect 2.7).
 */
public final class Task extends AbstractTask {
    private Task(Builder builder) {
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

    /** Returns how far the job has come; empty if not given. */
    public Optional<TaskState> getTaskState() {
        return get(TaskFields.TASK_STATE);
    }

    /** Returns the asset id of the task that this one is part of; empty if not given. */
    public Optional<String> getParentTaskAssetId() {
        return get(TaskFields.PARENT_TASK_ASSET_ID);
    }

    /** Returns the asset id of its archetype, which no official XSD has; empty if not given. */
    public Optional<String> getTaskArchetypeAssetId() {
        return get(TaskFields.TASK_ARCHETYPE_ASSET_ID);
    }

    /** Returns the tasks that it consists of. */
    public List<Task> getSubTasks() {
        return get(TaskFields.SUB_TASKS);
    }

    /** Builds {@link Task} values. */
    public static final class Builder extends AbstractTask.Builder<Builder> {
        private Builder() {
            super(TaskFields.SHAPE);
        }

        private Builder(Task source) {
            super(source);
        }

        /** Sets {@link Task#getTaskState}. */
        public Builder taskState(@Nullable TaskState taskState) {
            return set(TaskFields.TASK_STATE, taskState);
        }

        /** Sets {@link Task#getParentTaskAssetId}. */
        public Builder parentTaskAssetId(@Nullable String parentTaskAssetId) {
            return set(TaskFields.PARENT_TASK_ASSET_ID, parentTaskAssetId);
        }

        /** Sets {@link Task#getTaskArchetypeAssetId}. */
        public Builder taskArchetypeAssetId(@Nullable String taskArchetypeAssetId) {
            return set(TaskFields.TASK_ARCHETYPE_ASSET_ID, taskArchetypeAssetId);
        }

        /** Replaces {@link Task#getSubTasks}. */
        public Builder subTasks(@Nullable Iterable<Task> subTasks) {
            return set(TaskFields.SUB_TASKS, subTasks);
        }

        /** Appends to {@link Task#getSubTasks}. */
        public Builder addSubTask(Task subTask) {
            return add(TaskFields.SUB_TASKS, subTask);
        }

        @Override
        public Task build() {
            return new Task(this);
        }
    }
}
