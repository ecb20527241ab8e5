package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.ALL_INSTANCES;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_DIALECT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.archetypesIn;
import static io.github.mtassets.model.internal.shape.DialectSet.between;
import static io.github.mtassets.model.internal.shape.DialectSet.instancesIn;
import static io.github.mtassets.model.internal.shape.DialectSet.since;
import static io.github.mtassets.model.internal.shape.DialectSet.version;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.fields.CommonTables.DescriptionFields;
import io.github.mtassets.model.internal.fields.ConfigurationTables.ConfigurationFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.fields.MeasurementTables.MeasurementFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolDefinition;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.DefinitionFormat;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Locus;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field tables of cutting tools. {@link Declaration} explains their words. */
public final class CuttingToolTables {
    private CuttingToolTables() {}

    /** The fields of {@link CuttingToolAsset}. */
    public static final class CuttingToolAssetFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> TOOL_ID = FIELDS.field("toolId", Types.TEXT)
                .at("@toolId")
                .mistakenAs("@cuttingToolId")
                .requiredIn(ALL_INSTANCES, archetypesIn(between("1.2", "1.5")))
                .optionalButDemandedBy(archetypesIn(AGENT))
                .restrictedTo(Syntax.NMTOKEN)
                .add();
        public static final Field<CuttingToolDefinition> DEFINITION = FIELDS.field(
                        "definition", Types.element(CuttingToolDefinition.class))
                .at("CuttingToolDefinition")
                .shapedAs(() -> CuttingToolDefinitionFields.SHAPE)
                .add();
        public static final Field<CuttingToolLifeCycle> LIFE_CYCLE = FIELDS.field(
                        "lifeCycle", Types.element(CuttingToolLifeCycle.class))
                .at("CuttingToolLifeCycle")
                .shapedAs(() -> CuttingToolLifeCycleFields.SHAPE)
                .add();

        static {
            FIELDS.redeclare(AssetFields.DESCRIPTION)
                    .at("Description", between("1.2", "1.3"), since("1.5"), AGENT)
                    .shapedAs(() -> DescriptionFields.SHAPE)
                    .writtenLastIn(since("2.6"), AGENT)
                    .add();
            FIELDS.redeclare(AssetFields.CONFIGURATION)
                    .at("Configuration", since("2.6"), AGENT)
                    .shapedAs(() -> ConfigurationFields.SHAPE)
                    .writtenLastIn(EVERY_XSD)
                    .defectiveIn(since("2.6"), AssetFields.CONFIGURATION_DEFECT)
                    .add();
            FIELDS.redeclare(AssetFields.SERIAL_NUMBER)
                    .at("@serialNumber", ALL_INSTANCES, archetypesIn(since("2.6"), AGENT))
                    .requiredIn(instancesIn(between("1.2", "2.5"), AGENT))
                    .add();
            FIELDS.redeclare(AssetFields.MANUFACTURERS)
                    .at("@manufacturers", ALL_INSTANCES, archetypesIn(since("2.6"), AGENT))
                    .mistakenAs(AssetFields.MANUFACTURERS_MISSPELT)
                    .add();
        }

        private CuttingToolAssetFields() {}
    }

    /** The fields of {@link CuttingTool}. */
    public static final class CuttingToolFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(CuttingToolAssetFields.FIELDS);
        public static final Field<CuttingToolArchetypeReference> ARCHETYPE_REFERENCE = FIELDS.field(
                        "archetypeReference", Types.element(CuttingToolArchetypeReference.class))
                .at("CuttingToolArchetypeReference", version("1.3"))
                .shapedAs(() -> CuttingToolArchetypeReferenceFields.SHAPE)
                .writtenFirst()
                .add();

        public static final Shape SHAPE = FIELDS.requiringOneOf(
                        CuttingToolAssetFields.DEFINITION, CuttingToolAssetFields.LIFE_CYCLE)
                .build("CuttingTool", CuttingTool::builder);

        private CuttingToolFields() {}
    }

    /** The fields of {@link CuttingToolArchetype}. */
    public static final class CuttingToolArchetypeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(CuttingToolAssetFields.FIELDS);

        public static final Shape SHAPE = FIELDS.inStandardSince("1.3")
                .typeIn(since("1.3"), AGENT)
                .archetype()
                .requiringOneOf(CuttingToolAssetFields.DEFINITION, CuttingToolAssetFields.LIFE_CYCLE)
                .build("CuttingToolArchetype", CuttingToolArchetype::builder);

        private CuttingToolArchetypeFields() {}
    }

    /** The fields of {@link CuttingToolArchetypeReference}. */
    public static final class CuttingToolArchetypeReferenceFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> ASSET_ID =
                FIELDS.field("assetId", Types.BODY).at(".").add();
        public static final Field<String> SOURCE = FIELDS.field("source", Types.TEXT)
                .at("@source")
                .alsoReadAt("@Source")
                .restrictedTo(Syntax.URL)
                .add();

        public static final Shape SHAPE =
                FIELDS.droppable().build("CuttingToolArchetypeReference", CuttingToolArchetypeReference::builder);

        private CuttingToolArchetypeReferenceFields() {}
    }

    /** The fields of {@link CuttingToolDefinition}. */
    public static final class CuttingToolDefinitionFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<DefinitionFormat> FORMAT = FIELDS.field(
                        "format", Types.termLike(DefinitionFormat.XML))
                .at("@format")
                .optionalButDemandedBy(AGENT)
                .defaultIn(EVERY_DIALECT, definition -> "XML")
                .add();
        public static final Field<List<Node>> CONTENT = FIELDS.field("content", Types.CONTENT)
                .at(".")
                .optionalButDemandedBy(AGENT)
                .add();

        public static final Shape SHAPE =
                FIELDS.droppable().build("CuttingToolDefinition", CuttingToolDefinition::builder);

        private CuttingToolDefinitionFields() {}
    }

    /** The fields of {@link CuttingToolLifeCycle}. */
    public static final class CuttingToolLifeCycleFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<CutterStatus> CUTTER_STATUS = FIELDS.field(
                        "cutterStatus", Types.element(CutterStatus.class))
                .at("CutterStatus", ALL_INSTANCES)
                .shapedAs(() -> CutterStatusFields.SHAPE)
                .requiredIn(ALL_INSTANCES)
                .add();
        public static final Field<ReconditionCount> RECONDITION_COUNT = FIELDS.field(
                        "reconditionCount", Types.element(ReconditionCount.class))
                .at("ReconditionCount")
                .shapedAs(() -> ReconditionCountFields.SHAPE)
                .add();
        public static final ListField<Life> LIVES = FIELDS.list("lives", Types.element(Life.class), ListOrder.ANY)
                .at("ToolLife", ALL_INSTANCES, archetypesIn(version("1.3"), AGENT))
                .shapedAs(() -> LifeFields.SHAPE)
                .at("CuttingToolLife", archetypesIn(since("1.4")))
                .atMost(3, EVERY_DIALECT)
                .add();
        public static final Field<String> PROGRAM_TOOL_GROUP = FIELDS.field("programToolGroup", Types.TEXT)
                .at("ProgramToolGroup")
                .add();
        public static final Field<String> PROGRAM_TOOL_NUMBER = FIELDS.field("programToolNumber", Types.TEXT)
                .at("ProgramToolNumber")
                .restrictedTo(Syntax.INTEGER)
                .add();
        public static final Field<Location> LOCATION = FIELDS.field("location", Types.element(Location.class))
                .at("Location", ALL_INSTANCES)
                .shapedAs(() -> LocationFields.SHAPE)
                .add();
        public static final Field<ProcessSpindleSpeed> PROCESS_SPINDLE_SPEED = FIELDS.field(
                        "processSpindleSpeed", Types.element(ProcessSpindleSpeed.class))
                .at("ProcessSpindleSpeed")
                .shapedAs(() -> ProcessSpindleSpeedFields.SHAPE)
                .add();
        public static final Field<ProcessFeedRate> PROCESS_FEED_RATE = FIELDS.field(
                        "processFeedRate", Types.element(ProcessFeedRate.class))
                .at("ProcessFeedRate")
                .shapedAs(() -> ProcessFeedRateFields.SHAPE)
                .add();
        public static final Field<String> CONNECTION_CODE_MACHINE_SIDE = FIELDS.field(
                        "connectionCodeMachineSide", Types.TEXT)
                .at("ConnectionCodeMachineSide")
                .add();
        public static final ListField<Measurement> MEASUREMENTS = FIELDS.list(
                        "measurements", Types.element(Measurement.class), ListOrder.BY_NAME)
                .at("Measurements/*")
                .shapedAs(() -> MeasurementFields.SHAPE)
                .add();
        public static final Field<Integer> CUTTING_ITEM_COUNT = FIELDS.field("cuttingItemCount", Types.INTEGER)
                .at("CuttingItems/@count")
                .defaultIn(EVERY_DIALECT, CuttingToolLifeCycleFields::highestIndex)
                .add();
        public static final ListField<CuttingItem> CUTTING_ITEMS = FIELDS.list(
                        "cuttingItems", Types.element(CuttingItem.class), ListOrder.KEPT)
                .at("CuttingItems/CuttingItem")
                .shapedAs(() -> CuttingItemFields.SHAPE)
                .add();

        public static final Shape SHAPE =
                FIELDS.openInAgent().build("CuttingToolLifeCycle", CuttingToolLifeCycle::builder);

        private CuttingToolLifeCycleFields() {}

        private static @Nullable String highestIndex(Composite lifeCycle) {
            return CUTTING_ITEMS.get(lifeCycle).stream()
                    .flatMap(item -> item.getIndices().stream())
                    .flatMap(indices -> indices.getRanges().stream())
                    .map(Indices.Range::getLast)
                    .max(Long::compare)
                    .filter(last -> last <= Integer.MAX_VALUE)
                    .map(String::valueOf)
                    .orElse(null);
        }
    }

    /** The fields of {@link CutterStatus}. */
    public static final class CutterStatusFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final ListField<Status> STATUSES = FIELDS.list(
                        "statuses", Types.termLike(Status.NEW), ListOrder.SET)
                .at("Status")
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("CutterStatus", CutterStatus::builder);

        private CutterStatusFields() {}
    }

    /** The fields of {@link ReconditionCount}. */
    public static final class ReconditionCountFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<Integer> VALUE = FIELDS.field("value", Types.INTEGER)
                .at(".")
                .requiredIn(ALL_INSTANCES)
                .optionalButDemandedBy(archetypesIn(EVERY_XSD))
                .add();
        public static final Field<Integer> MAXIMUM_COUNT =
                FIELDS.field("maximumCount", Types.INTEGER).at("@maximumCount").add();

        public static final Shape SHAPE = FIELDS.droppable().build("ReconditionCount", ReconditionCount::builder);

        private ReconditionCountFields() {}
    }

    /** The fields of {@link Life}. */
    public static final class LifeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<BigDecimal> VALUE = FIELDS.field("value", Types.DECIMAL)
                .at(".")
                .requiredIn(ALL_INSTANCES)
                .optionalButDemandedBy(archetypesIn(EVERY_XSD))
                .add();
        public static final Field<LifeType> TYPE = FIELDS.field("type", Types.termLike(LifeType.MINUTES))
                .at("@type")
                .required()
                .add();
        public static final Field<CountDirection> COUNT_DIRECTION = FIELDS.field(
                        "countDirection", Types.termLike(CountDirection.UP))
                .at("@countDirection")
                .required()
                .add();
        public static final Field<BigDecimal> INITIAL = FIELDS.field("initial", Types.DECIMAL)
                .at("@initial")
                .optionalButDemandedBy(between("1.2", "1.4"))
                .add();
        public static final Field<BigDecimal> WARNING =
                FIELDS.field("warning", Types.DECIMAL).at("@warning").add();
        public static final Field<BigDecimal> LIMIT = FIELDS.field("limit", Types.DECIMAL)
                .at("@limit")
                .optionalButDemandedBy(between("1.2", "1.4"))
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("ToolLife", Life::builder);

        private LifeFields() {}
    }

    /** The fields of {@link Location}. */
    public static final class LocationFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> VALUE = FIELDS.field("value", Types.BODY)
                .at(".")
                .required()
                .restrictedTo(Syntax.INTEGER)
                .add();
        public static final Field<LocationType> TYPE = FIELDS.field("type", Types.termLike(LocationType.POT))
                .at("@type")
                .required()
                .add();
        public static final Field<Integer> NEGATIVE_OVERLAP = FIELDS.field("negativeOverlap", Types.INTEGER)
                .at("@negativeOverlap")
                .optionalButDemandedBy(between("1.2", "1.3"))
                .defaultIn(between("1.2", "1.3"), location -> "0")
                .add();
        public static final Field<Integer> POSITIVE_OVERLAP = FIELDS.field("positiveOverlap", Types.INTEGER)
                .at("@positiveOverlap")
                .optionalButDemandedBy(between("1.2", "1.3"))
                .defaultIn(between("1.2", "1.3"), location -> "0")
                .add();
        public static final Field<String> TURRET = FIELDS.field("turret", Types.TEXT)
                .at("@turret", since("1.4"), AGENT)
                .restrictedTo(Syntax.NMTOKEN, since("1.7"))
                .add();
        public static final Field<String> TOOL_MAGAZINE = FIELDS.field("toolMagazine", Types.TEXT)
                .at("@toolMagazine", since("1.7"), AGENT)
                .restrictedTo(Syntax.NMTOKEN, since("1.7"))
                .add();
        public static final Field<String> TOOL_RACK = FIELDS.field("toolRack", Types.TEXT)
                .at("@toolRack", since("1.7"), AGENT)
                .restrictedTo(Syntax.NMTOKEN, since("1.7"))
                .add();
        public static final Field<String> TOOL_BAR = FIELDS.field("toolBar", Types.TEXT)
                .at("@toolBar", since("1.7"), AGENT)
                .restrictedTo(Syntax.NMTOKEN, since("1.7"))
                .add();
        public static final Field<String> AUTOMATIC_TOOL_CHANGER = FIELDS.field("automaticToolChanger", Types.TEXT)
                .at("@automaticToolChanger", since("1.7"), AGENT)
                .restrictedTo(Syntax.NMTOKEN, since("1.7"))
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("Location", Location::builder);

        private LocationFields() {}
    }

    /** The fields of {@link ProcessSpindleSpeed}. */
    public static final class ProcessSpindleSpeedFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(LimitedValueFields.FIELDS);

        public static final Shape SHAPE = FIELDS.build("ProcessSpindleSpeed", ProcessSpindleSpeed::builder);

        private ProcessSpindleSpeedFields() {}
    }

    /** The fields of {@link ProcessFeedRate}. */
    public static final class ProcessFeedRateFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(LimitedValueFields.FIELDS);

        public static final Shape SHAPE = FIELDS.build("ProcessFeedRate", ProcessFeedRate::builder);

        private ProcessFeedRateFields() {}
    }

    /** The fields of {@link CuttingItem}. */
    public static final class CuttingItemFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<Indices> INDICES = FIELDS.field("indices", Types.wrappedText(Indices::of))
                .at("@indices")
                .required()
                .restrictedTo(Syntax.INDICES)
                .add();
        public static final Field<String> ITEM_ID = FIELDS.field("itemId", Types.TEXT)
                .at("@itemId")
                .restrictedTo(Syntax.NMTOKEN)
                .add();
        public static final Field<String> GRADE =
                FIELDS.field("grade", Types.TEXT).at("@grade").add();
        public static final Field<String> MANUFACTURERS = FIELDS.field("manufacturers", Types.TEXT)
                .at("@manufacturers")
                .mistakenAs(AssetFields.MANUFACTURERS_MISSPELT)
                .add();
        public static final Field<Description> DESCRIPTION = FIELDS.field(
                        "description", Types.element(Description.class))
                .at("Description")
                .shapedAs(() -> DescriptionFields.SHAPE)
                .add();
        public static final Field<CutterStatus> CUTTER_STATUS = FIELDS.field(
                        "cutterStatus", Types.element(CutterStatus.class))
                .at("CutterStatus")
                .shapedAs(() -> CutterStatusFields.SHAPE)
                .add();
        public static final Field<Locus> LOCUS =
                FIELDS.field("locus", Types.wrappedText(Locus::of)).at("Locus").add();
        public static final ListField<Life> LIVES = FIELDS.list("lives", Types.element(Life.class), ListOrder.ANY)
                .at("ItemLife")
                .shapedAs(() -> LifeFields.SHAPE)
                .atMost(3, EVERY_DIALECT)
                .add();
        public static final Field<String> PROGRAM_TOOL_GROUP = FIELDS.field("programToolGroup", Types.TEXT)
                .at("ProgramToolGroup", since("1.4"), AGENT)
                .add();
        public static final ListField<Measurement> MEASUREMENTS = FIELDS.list(
                        "measurements", Types.element(Measurement.class), ListOrder.BY_NAME)
                .at("Measurements/*")
                .shapedAs(() -> MeasurementFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.openInAgent().build("CuttingItem", CuttingItem::builder);

        private CuttingItemFields() {}
    }
}
