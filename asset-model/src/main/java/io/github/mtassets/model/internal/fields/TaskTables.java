package io.github.mtassets.model.internal.fields;

import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.targets.Target;
import io.github.mtassets.model.task.AbstractTask;
import io.github.mtassets.model.task.Collaborator;
import io.github.mtassets.model.task.SubTaskRef;
import io.github.mtassets.model.task.Task;
import io.github.mtassets.model.task.TaskArchetype;
import io.github.mtassets.model.task.TaskState;

/** The field tables of tasks. {@link Declaration} explains their words. */
public final class TaskTables {
    private TaskTables() {}

    /** The fields of {@link AbstractTask}. */
    public static final class AbstractTaskFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> TASK_TYPE =
                FIELDS.field("taskType", Types.TEXT).at("TaskType").required().add();
        public static final Field<Collaborator> COORDINATOR = FIELDS.field(
                        "coordinator", Types.element(Collaborator.class))
                .at("Coordinator/Collaborator")
                .as(() -> CollaboratorFields.SHAPE)
                .required()
                .add();
        public static final ListField<Collaborator> COLLABORATORS = FIELDS.list(
                        "collaborators", Types.element(Collaborator.class), ListOrder.KEPT)
                .at("Collaborators/Collaborator")
                .as(() -> CollaboratorFields.SHAPE)
                .required()
                .add();

        static {
            AssetFields.openToAgent(FIELDS);
        }

        private AbstractTaskFields() {}
    }

    /** The fields of {@link Task}. */
    public static final class TaskFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractTaskFields.FIELDS);
        public static final Field<TaskState> TASK_STATE = FIELDS.field("taskState", Types.termLike(TaskState.INACTIVE))
                .at("TaskState")
                .required()
                .add();
        public static final Field<String> PARENT_TASK_ASSET_ID = FIELDS.field("parentTaskAssetId", Types.TEXT)
                .at("ParentTaskAssetId")
                .add();
        public static final Field<String> TASK_ARCHETYPE_ASSET_ID = FIELDS.field("taskArchetypeAssetId", Types.TEXT)
                .at("TaskArchetypeAssetId", "agent")
                .add();
        public static final ListField<Task> SUB_TASKS = FIELDS.list(
                        "subTasks", Types.element(Task.class), ListOrder.KEPT)
                .at("SubTasks/Task")
                .as(() -> TaskFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.in("2.7- agent", "2.7-").open().build("Task", Task::builder);

        private TaskFields() {}
    }

    /** The fields of {@link TaskArchetype}. */
    public static final class TaskArchetypeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractTaskFields.FIELDS);
        public static final Field<Integer> PRIORITY =
                FIELDS.field("priority", Types.INTEGER).at("Priority").add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .with(TargetTables.targetsAt("Targets/", "all", "all"))
                .with(TargetTables.tablesAt("Targets/", "all", "all"))
                .add();
        public static final ListField<SubTaskRef> SUB_TASK_REFS = FIELDS.list(
                        "subTaskRefs", Types.element(SubTaskRef.class), ListOrder.KEPT)
                .at("SubTaskRefs/SubTaskRef", "agent")
                .as(() -> SubTaskRefFields.SHAPE)
                .add();

        public static final Shape SHAPE =
                FIELDS.in("2.7- agent", "2.7-").open().archetype().build("TaskArchetype", TaskArchetype::builder);

        private TaskArchetypeFields() {}
    }

    /** The fields of {@link Collaborator}. */
    public static final class CollaboratorFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> COLLABORATOR_ID = FIELDS.field("collaboratorId", Types.TEXT)
                .at("@collaboratorId")
                .required()
                .syntax(Syntax.ID)
                .add();
        public static final Field<String> TYPE =
                FIELDS.field("type", Types.TEXT).at("@type").add();
        public static final Field<Boolean> OPTIONAL = FIELDS.field("optional", Types.BOOLEAN)
                .at("@optional", "none", "all")
                .add();
        public static final Field<String> COLLABORATOR_DEVICE_UUID = FIELDS.field("collaboratorDeviceUuid", Types.TEXT)
                .at("@collaboratorDeviceUuid", "all", "none")
                .demanded("xsd", "none")
                .add();
        public static final Field<String> REQUIREMENT_ID = FIELDS.field("requirementId", Types.TEXT)
                .at("@requirementId", "all", "none")
                .add();
        public static final Field<String> TEXT =
                FIELDS.field("text", Types.BODY).at(".", "xsd", "none").add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .with(TargetTables.targetsAt("Targets/", "none", "all"))
                .with(TargetTables.tablesAt("Targets/", "none", "all"))
                .required("none", "all")
                .add();

        public static final Shape SHAPE = FIELDS.build("Collaborator", Collaborator::builder);

        private CollaboratorFields() {}
    }

    /** The fields of {@link SubTaskRef}. */
    public static final class SubTaskRefFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ASSET_ID =
                FIELDS.field("assetId", Types.BODY).at(".").required().add();
        public static final Field<Integer> ORDER =
                FIELDS.field("order", Types.INTEGER).at("@order").required().add();
        public static final Field<Boolean> PARALLEL =
                FIELDS.field("parallel", Types.BOOLEAN).at("@parallel").add();
        public static final Field<Boolean> OPTIONAL =
                FIELDS.field("optional", Types.BOOLEAN).at("@optional").add();
        public static final Field<String> GROUP =
                FIELDS.field("group", Types.TEXT).at("@group").add();

        public static final Shape SHAPE = FIELDS.droppable().build("SubTaskRef", SubTaskRef::builder);

        private SubTaskRefFields() {}
    }
}
