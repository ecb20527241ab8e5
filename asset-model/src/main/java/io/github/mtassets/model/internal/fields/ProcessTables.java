package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.ALL_ARCHETYPES;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_DIALECT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.archetypesIn;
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
import io.github.mtassets.model.process.AbstractProcess;
import io.github.mtassets.model.process.Activity;
import io.github.mtassets.model.process.ActivityGroup;
import io.github.mtassets.model.process.ProcessArchetype;
import io.github.mtassets.model.process.ProcessAsset;
import io.github.mtassets.model.process.ProcessStep;
import io.github.mtassets.model.process.Routing;
import io.github.mtassets.model.targets.Target;
import java.math.BigDecimal;
import java.time.Instant;

/** The field tables of processes. {@link Declaration} explains their words. */
public final class ProcessTables {
    private ProcessTables() {}

    /** The fields of {@link AbstractProcess}. */
    public static final class AbstractProcessFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> REVISION =
                FIELDS.field("revision", Types.TEXT).at("@revision").required().add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .with(TargetTables.targetsAt("Targets/", EVERY_DIALECT))
                .with(TargetTables.tablesAt("Targets/", EVERY_XSD))
                .add();

        private AbstractProcessFields() {}
    }

    /** The fields of {@link ProcessAsset}. */
    public static final class ProcessAssetFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractProcessFields.FIELDS);
        public static final Field<Routing> ROUTING = FIELDS.field("routing", Types.element(Routing.class))
                .at("Routing", EVERY_XSD)
                .shapedAs(() -> RoutingFields.SHAPE)
                .at("Routings/Routing", AGENT)
                .required()
                .add();

        public static final Shape SHAPE =
                FIELDS.inStandardSince("2.7").typeIn(since("2.7"), AGENT).build("Process", ProcessAsset::builder);

        private ProcessAssetFields() {}
    }

    /** The fields of {@link ProcessArchetype}. */
    public static final class ProcessArchetypeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractProcessFields.FIELDS);
        public static final ListField<Routing> ROUTINGS = FIELDS.list(
                        "routings", Types.element(Routing.class), ListOrder.KEPT)
                .at("Routings/Routing")
                .shapedAs(() -> RoutingFields.SHAPE)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("2.7")
                .typeIn(since("2.7"), AGENT)
                .archetype()
                .build("ProcessArchetype", ProcessArchetype::builder);

        private ProcessArchetypeFields() {}
    }

    /** The fields of {@link Routing}. */
    public static final class RoutingFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ROUTING_ID = FIELDS.field("routingId", Types.TEXT)
                .at("@routingId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<String> PRECEDENCE = FIELDS.field("precedence", Types.TEXT)
                .at("@precedence")
                .optionalButDemandedBy(AGENT)
                .restrictedTo(Syntax.INTEGER, AGENT)
                .add();
        public static final ListField<ProcessStep> PROCESS_STEPS = FIELDS.list(
                        "processSteps", Types.element(ProcessStep.class), ListOrder.KEPT)
                .at("ProcessStep")
                .shapedAs(() -> ProcessStepFields.SHAPE)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.build("Routing", Routing::builder);

        private RoutingFields() {}
    }

    /** The fields of {@link ProcessStep}. */
    public static final class ProcessStepFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> STEP_ID = FIELDS.field("stepId", Types.TEXT)
                .at("@stepId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<Boolean> OPTIONAL =
                FIELDS.field("optional", Types.BOOLEAN).at("@optional").add();
        public static final Field<Long> SEQUENCE = FIELDS.field("sequence", Types.LONG)
                .at("@sequence")
                .restrictedTo(Syntax.POSITIVE)
                .add();
        public static final Field<String> DESCRIPTION =
                FIELDS.field("description", Types.TEXT).at("Description", AGENT).add();
        public static final Field<Instant> START_TIME =
                FIELDS.field("startTime", Types.TIME).at("StartTime").add();
        public static final Field<BigDecimal> DURATION =
                FIELDS.field("duration", Types.DECIMAL).at("Duration").add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .with(TargetTables.targetsAt("Targets/", instancesIn(AGENT), ALL_ARCHETYPES))
                .with(TargetTables.tablesAt("Targets/", archetypesIn(EVERY_XSD)))
                .with(TargetTables.targetsAt("", instancesIn(EVERY_XSD)))
                .with(TargetTables.tablesAt("", instancesIn(EVERY_XSD)))
                .atMost(1, instancesIn(EVERY_XSD))
                .add();
        public static final ListField<ActivityGroup> ACTIVITY_GROUPS = FIELDS.list(
                        "activityGroups", Types.element(ActivityGroup.class), ListOrder.KEPT)
                .at("ActivityGroups/ActivityGroup")
                .shapedAs(() -> ActivityGroupFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.build("ProcessStep", ProcessStep::builder);

        private ProcessStepFields() {}
    }

    /** The fields of {@link ActivityGroup}. */
    public static final class ActivityGroupFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ACTIVITY_GROUP_ID = FIELDS.field("activityGroupId", Types.TEXT)
                .at("@activityGroupId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").add();
        public static final ListField<Activity> ACTIVITIES = FIELDS.list(
                        "activities", Types.element(Activity.class), ListOrder.KEPT)
                .at("Activity")
                .shapedAs(() -> ActivityFields.SHAPE)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.build("ActivityGroup", ActivityGroup::builder);

        private ActivityGroupFields() {}
    }

    /** The fields of {@link Activity}. */
    public static final class ActivityFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ACTIVITY_ID = FIELDS.field("activityId", Types.TEXT)
                .at("@activityId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<Long> SEQUENCE = FIELDS.field("sequence", Types.LONG)
                .at("@sequence")
                .restrictedTo(Syntax.POSITIVE)
                .add();
        public static final Field<String> PRECEDENCE = FIELDS.field("precedence", Types.TEXT)
                .at("@precedence")
                .restrictedTo(Syntax.INTEGER, AGENT)
                .add();
        public static final Field<Boolean> OPTIONAL =
                FIELDS.field("optional", Types.BOOLEAN).at("@optional").add();
        public static final Field<String> DESCRIPTION =
                FIELDS.field("description", Types.TEXT).at("Description").add();

        public static final Shape SHAPE = FIELDS.build("Activity", Activity::builder);

        private ActivityFields() {}
    }
}
