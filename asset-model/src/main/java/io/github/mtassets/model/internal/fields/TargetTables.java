package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;

import io.github.mtassets.model.internal.shape.Declaration;
import io.github.mtassets.model.internal.shape.DialectSet;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ListField;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.ShapeBuilder;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.targets.TableCell;
import io.github.mtassets.model.targets.TableEntry;
import io.github.mtassets.model.targets.Target;
import io.github.mtassets.model.targets.TargetDevice;
import io.github.mtassets.model.targets.TargetGroup;
import io.github.mtassets.model.targets.TargetRef;
import io.github.mtassets.model.targets.TargetRequirementTable;
import java.util.function.UnaryOperator;

/** The field tables of the targets of processes and tasks. {@link Declaration} explains their words. */
public final class TargetTables {
    private TargetTables() {}

    /** Spells devices, references and groups as children of the wrapper, which is empty or ends in a slash. */
    static <F> UnaryOperator<Declaration<F>> targetsAt(String wrapper, DialectSet... dialects) {
        return list -> list.at(wrapper + "TargetDevice", dialects)
                .shapedAs(() -> TargetDeviceFields.SHAPE)
                .at(wrapper + "TargetRef", dialects)
                .shapedAs(() -> TargetRefFields.SHAPE)
                .at(wrapper + "TargetGroup", dialects)
                .shapedAs(() -> TargetGroupFields.SHAPE);
    }

    /** Like {@link #targetsAt}, for requirement tables, which the agent takes in fewer places. */
    static <F> UnaryOperator<Declaration<F>> tablesAt(String wrapper, DialectSet... dialects) {
        return list -> list.at(wrapper + "TargetRequirementTable", dialects)
                .shapedAs(() -> TargetRequirementTableFields.SHAPE);
    }

    /** The fields of {@link Target}. */
    public static final class TargetFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder();

        private TargetFields() {}
    }

    /** The fields of {@link TargetDevice}. */
    public static final class TargetDeviceFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(TargetFields.FIELDS);
        public static final Field<String> DEVICE_UUID = FIELDS.field("deviceUuid", Types.TEXT)
                .at("@deviceUuid")
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.build("TargetDevice", TargetDevice::builder);

        private TargetDeviceFields() {}
    }

    /** The fields of {@link TargetRef}. */
    public static final class TargetRefFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(TargetFields.FIELDS);
        public static final Field<String> GROUP_ID_REF = FIELDS.field("groupIdRef", Types.TEXT)
                .at("@groupIdRef")
                .required()
                .defectiveIn(EVERY_XSD, "types it as an id, so that it collides with the group that it names")
                .add();

        public static final Shape SHAPE = FIELDS.droppable().build("TargetRef", TargetRef::builder);

        private TargetRefFields() {}
    }

    /** The fields of {@link TargetGroup}. */
    public static final class TargetGroupFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(TargetFields.FIELDS);
        public static final Field<String> GROUP_ID = FIELDS.field("groupId", Types.TEXT)
                .at("@groupId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final ListField<Target> TARGETS = FIELDS.list(
                        "targets", Types.element(Target.class), ListOrder.BY_NAME)
                .at("TargetDevice")
                .shapedAs(() -> TargetDeviceFields.SHAPE)
                .at("TargetRef")
                .shapedAs(() -> TargetRefFields.SHAPE)
                .alsoReadAt("TargetGroup")
                .shapedAs(() -> TargetGroupFields.SHAPE)
                .alsoReadAt("TargetRequirementTable")
                .shapedAs(() -> TargetRequirementTableFields.SHAPE)
                .optionalButDemandedBy(AGENT)
                .add();

        public static final Shape SHAPE = FIELDS.build("TargetGroup", TargetGroup::builder);

        private TargetGroupFields() {}
    }

    /** The fields of {@link TargetRequirementTable}. */
    public static final class TargetRequirementTableFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(TargetFields.FIELDS);
        public static final Field<String> REQUIREMENT_ID = FIELDS.field("requirementId", Types.TEXT)
                .at("@requirementId")
                .required()
                .restrictedTo(Syntax.ID)
                .add();
        public static final ListField<TableEntry> ENTRIES = FIELDS.list(
                        "entries", Types.element(TableEntry.class), ListOrder.ANY)
                .at("Entry")
                .shapedAs(() -> TableEntryFields.SHAPE)
                .required()
                .add();

        public static final Shape SHAPE = FIELDS.build("TargetRequirementTable", TargetRequirementTable::builder);

        private TargetRequirementTableFields() {}
    }

    /** The fields of {@link TableEntry}. */
    public static final class TableEntryFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> KEY = FIELDS.field("key", Types.TEXT)
                .at("@key")
                .required()
                .restrictedTo(Syntax.NMTOKEN)
                .add();
        public static final Field<Boolean> REMOVED =
                FIELDS.field("removed", Types.BOOLEAN).at("@removed").add();
        public static final Field<String> VALUE =
                FIELDS.field("value", Types.BODY).at(".").add();
        public static final ListField<TableCell> CELLS = FIELDS.list(
                        "cells", Types.element(TableCell.class), ListOrder.ANY)
                .at("Cell")
                .shapedAs(() -> TableCellFields.SHAPE)
                .defectiveIn(EVERY_XSD, "gives cells an abstract type")
                .add();

        public static final Shape SHAPE = FIELDS.build("Entry", TableEntry::builder);

        private TableEntryFields() {}
    }

    /** The fields of {@link TableCell}. */
    public static final class TableCellFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> KEY =
                FIELDS.field("key", Types.TEXT).at("@key").required().add();
        public static final Field<String> VALUE =
                FIELDS.field("value", Types.BODY).at(".").add();

        public static final Shape SHAPE = FIELDS.build("Cell", TableCell::builder);

        private TableCellFields() {}
    }
}
