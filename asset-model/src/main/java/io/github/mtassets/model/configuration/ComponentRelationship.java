package io.github.mtassets.model.configuration;

import io.github.mtassets.model.internal.fields.ConfigurationTables.ComponentRelationshipFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tie to a component of a device.
 */
public final class ComponentRelationship extends Relationship {
    private ComponentRelationship(Builder builder) {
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

    /** Returns the id of the component; empty if not given. */
    public Optional<String> getIdRef() {
        return get(ComponentRelationshipFields.ID_REF);
    }

    /** Builds {@link ComponentRelationship} values. */
    public static final class Builder extends Relationship.Builder<Builder> {
        private Builder() {
            super(ComponentRelationshipFields.SHAPE);
        }

        private Builder(ComponentRelationship source) {
            super(source);
        }

        /** Sets {@link ComponentRelationship#getIdRef}. */
        public Builder idRef(@Nullable String idRef) {
            return set(ComponentRelationshipFields.ID_REF, idRef);
        }

        @Override
        public ComponentRelationship build() {
            return new ComponentRelationship(this);
        }
    }
}
