package io.github.mtassets.model.internal.fields;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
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
import io.github.mtassets.model.part.AbstractPart;
import io.github.mtassets.model.part.Customer;
import io.github.mtassets.model.part.IdentifierType;
import io.github.mtassets.model.part.Part;
import io.github.mtassets.model.part.PartArchetype;
import io.github.mtassets.model.part.PartIdentifier;
import java.time.Instant;

/** The field tables of parts. {@link Declaration} explains their words. */
public final class PartTables {
    private PartTables() {}

    /** The fields of {@link AbstractPart}. */
    public static final class AbstractPartFields {
        static final ShapeBuilder FIELDS = new ShapeBuilder(AssetFields.FIELDS);
        public static final Field<String> REVISION =
                FIELDS.field("revision", Types.TEXT).at("@revision").required().add();
        public static final Field<String> FAMILY =
                FIELDS.field("family", Types.TEXT).at("@family").add();
        public static final Field<String> DRAWING =
                FIELDS.field("drawing", Types.TEXT).at("@drawing").add();

        static {
            AssetFields.openToAgent(FIELDS);
        }

        private AbstractPartFields() {}
    }

    /** The fields of {@link Part}. */
    public static final class PartFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractPartFields.FIELDS);
        public static final Field<String> NATIVE_ID = FIELDS.field("nativeId", Types.TEXT)
                .at("@nativeId")
                .restrictedTo(Syntax.ID)
                .add();
        public static final ListField<PartIdentifier> IDENTIFIERS = FIELDS.list(
                        "identifiers", Types.element(PartIdentifier.class), ListOrder.KEPT)
                .at("PartIdentifiers/Identifier", AGENT)
                .shapedAs(() -> PartIdentifierFields.SHAPE)
                .at("PartIdentifiers/UniqueIdentifier", EVERY_XSD)
                .implyingType(IdentifierType.UNIQUE_IDENTIFIER)
                .at("PartIdentifiers/GroupIdentifier", EVERY_XSD)
                .implyingType(IdentifierType.GROUP_IDENTIFIER)
                .defectiveIn(EVERY_XSD, "gives the identifiers an abstract type")
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("2.7")
                .typeIn(since("2.7"), AGENT)
                .openInAgent()
                .build("Part", Part::builder);

        private PartFields() {}
    }

    /** The fields of {@link PartArchetype}. */
    public static final class PartArchetypeFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder(AbstractPartFields.FIELDS);
        public static final ListField<Customer> CUSTOMERS = FIELDS.list(
                        "customers", Types.element(Customer.class), ListOrder.KEPT)
                .at("Customers/Customer")
                .shapedAs(() -> CustomerFields.SHAPE)
                .add();

        public static final Shape SHAPE = FIELDS.inStandardSince("2.7")
                .typeIn(since("2.7"), AGENT)
                .openInAgent()
                .build("PartArchetype", PartArchetype::builder);

        private PartArchetypeFields() {}
    }

    /** The fields of {@link PartIdentifier}. */
    public static final class PartIdentifierFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> VALUE =
                FIELDS.field("value", Types.BODY).at(".").required().add();
        public static final Field<IdentifierType> TYPE = FIELDS.field(
                        "type", Types.termLike(IdentifierType.UNIQUE_IDENTIFIER))
                .at("@type")
                .required()
                .add();
        public static final Field<Instant> TIMESTAMP = FIELDS.field("timestamp", Types.TIME)
                .at("@timestamp")
                .required()
                .add();
        public static final Field<String> STEP_ID_REF =
                FIELDS.field("stepIdRef", Types.TEXT).at("@stepIdRef").add();

        public static final Shape SHAPE = FIELDS.droppable().build("Identifier", PartIdentifier::builder);

        private PartIdentifierFields() {}
    }

    /** The fields of {@link Customer}. */
    public static final class CustomerFields {
        private static final ShapeBuilder FIELDS = new ShapeBuilder();
        public static final Field<String> CUSTOMER_ID = FIELDS.field("customerId", Types.TEXT)
                .at("@customerId")
                .optionalButDemandedBy(AGENT)
                .restrictedTo(Syntax.ID)
                .add();
        public static final Field<String> NAME =
                FIELDS.field("name", Types.TEXT).at("@name").add();
        public static final Field<String> ADDRESS =
                FIELDS.field("address", Types.TEXT).at("Address").add();
        public static final Field<String> DESCRIPTION =
                FIELDS.field("description", Types.TEXT).at("Description").add();

        public static final Shape SHAPE = FIELDS.build("Customer", Customer::builder);

        private CustomerFields() {}
    }
}
