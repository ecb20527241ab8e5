package io.github.mtassets.model.part;

import io.github.mtassets.model.internal.fields.PartTables.PartArchetypeFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part as designed, apart from any piece that is made (MTConnect 2.7).
 */
public final class PartArchetype extends AbstractPart {
    private PartArchetype(Builder builder) {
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

    /** Returns those for whom it is made. */
    public List<Customer> getCustomers() {
        return get(PartArchetypeFields.CUSTOMERS);
    }

    /** Builds {@link PartArchetype} values. */
    public static final class Builder extends AbstractPart.Builder<Builder> {
        private Builder() {
            super(PartArchetypeFields.SHAPE);
        }

        private Builder(PartArchetype source) {
            super(source);
        }

        /** Replaces {@link PartArchetype#getCustomers}. */
        public Builder customers(@Nullable Iterable<Customer> customers) {
            return set(PartArchetypeFields.CUSTOMERS, customers);
        }

        /** Appends to {@link PartArchetype#getCustomers}. */
        public Builder addCustomer(Customer customer) {
            return add(PartArchetypeFields.CUSTOMERS, customer);
        }

        @Override
        public PartArchetype build() {
            return new PartArchetype(this);
        }
    }
}
