package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.ALL_ARCHETYPES;
import static io.github.mtassets.model.internal.shape.DialectSet.ALL_INSTANCES;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_DIALECT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.instancesIn;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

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
                .shapedAs(() -> CollaboratorFields.SHAPE)
                .required()
                .add();
        public static final ListField<Collaborator> COLLABORATORS = FIELDS.list(
                        "collaborators", Types.element(Collaborator.class), ListOrder.KEPT)
                .at("Collaborators/Collaborator")
                .shapedAs(() -> CollaboratorFields.SHAPE)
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
                .at("TaskArchetypeAssetId", AGENT)
                .add();
        public static final ListField<Task> SUB_TASKS = FIELDS.list(
                        "subTasks", Types.element(Task.class), ListOrder.KEPT)
                .at("SubTasks/Task")
                .shapedAs(() -> TaskFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("2.7")
                .typeIn(since("2.7"), AGENT)
                .openInAgent()
                .build("Task", Task::builder);

        private TaskFields() {}
    }

    /** The fields of {@link TaskArchetype}. */
    public static final class TaskArchetypeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractTaskFields.FIELDS);
        public static final Field<Integer> PRIORITY =
                FIELDS.field("priority", Types.INTEGER).at("Priority").add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .with(TargetTables.targetsAt("Targets/", EVERY_DIALECT))
                .with(TargetTables.tablesAt("Targets/", EVERY_DIALECT))
                .add();
        public static final ListField<SubTaskRef> SUB_TASK_REFS = FIELDS.list(
                        "subTaskRefs", Types.element(SubTaskRef.class), ListOrder.KEPT)
                .at("SubTaskRefs/SubTaskRef", AGENT)
                .shapedAs(() -> SubTaskRefFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("2.7")
                .typeIn(since("2.7"), AGENT)
                .openInAgent()
                .archetype()
                .build("TaskArchetype", TaskArchetype::builder);

        private TaskArchetypeFields() {}
    }

    /** The fields of {@link Collaborator}. */
    public static final class CollaboratorFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> COLLABORATOR_ID = FIELDS.field("collaboratorId", Types.TEXT)
                .at("@collaboratorId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<String> TYPE =
                FIELDS.field("type", Types.TEXT).at("@type").add();
        public static final Field<Boolean> OPTIONAL = FIELDS.field("optional", Types.BOOLEAN)
                .at("@optional", ALL_ARCHETYPES)
                .add();
        public static final Field<String> COLLABORATOR_DEVICE_UUID = FIELDS.field("collaboratorDeviceUuid", Types.TEXT)
                .at("@collaboratorDeviceUuid", ALL_INSTANCES)
                .optionalButDemandedBy(instancesIn(EVERY_XSD))
                .add();
        public static final Field<String> REQUIREMENT_ID = FIELDS.field("requirementId", Types.TEXT)
                .at("@requirementId", ALL_INSTANCES)
                .add();
        public static final Field<String> TEXT =
                FIELDS.field("text", Types.BODY).at(".", instancesIn(EVERY_XSD)).add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .with(TargetTables.targetsAt("Targets/", ALL_ARCHETYPES))
                .with(TargetTables.tablesAt("Targets/", ALL_ARCHETYPES))
                .requiredIn(ALL_ARCHETYPES)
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
