package io.github.mtassets.model.part;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.PartTables.CustomerFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Someone for whom a part is made.
 */
public final class Customer extends ModelElement {
    private Customer(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the customer's id; empty if not given. */
    public Optional<String> getCustomerId() {
        return get(CustomerFields.CUSTOMER_ID);
    }

    /** Returns the customer's name; empty if not given. */
    public Optional<String> getName() {
        return get(CustomerFields.NAME);
    }

    /** Returns the customer's address; empty if not given. */
    public Optional<String> getAddress() {
        return get(CustomerFields.ADDRESS);
    }

    /** Returns the free description; empty if not given. */
    public Optional<String> getDescription() {
        return get(CustomerFields.DESCRIPTION);
    }

    /** Builds {@link Customer} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CustomerFields.SHAPE);
        }

        private Builder(Customer source) {
            super(source);
        }

        /** Sets {@link Customer#getCustomerId}. */
        public Builder customerId(@Nullable String customerId) {
            return set(CustomerFields.CUSTOMER_ID, customerId);
        }

        /** Sets {@link Customer#getName}. */
        public Builder name(@Nullable String name) {
            return set(CustomerFields.NAME, name);
        }

        /** Sets {@link Customer#getAddress}. */
        public Builder address(@Nullable String address) {
            return set(CustomerFields.ADDRESS, address);
        }

        /** Sets {@link Customer#getDescription}. */
        public Builder description(@Nullable String description) {
            return set(CustomerFields.DESCRIPTION, description);
        }

        @Override
        public Customer build() {
            return new Customer(this);
        }
    }
}
