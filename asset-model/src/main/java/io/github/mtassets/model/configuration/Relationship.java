package io.github.mtassets.model.configuration;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ConfigurationTables.RelationshipFields;
import io.github.mtassets.model.internal.shape.Shape;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tie from an asset to another asset, a device or a component. Later releases may add subclasses.
 */
public abstract class Relationship extends ModelElement {
    Relationship(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    public abstract Builder<?> toBuilder();

    /** Returns the id of the relationship itself; empty if not given. */
    public final Optional<String> getId() {
        return get(RelationshipFields.ID);
    }

    /** Returns the name for people to read; empty if not given. */
    public final Optional<String> getName() {
        return get(RelationshipFields.NAME);
    }

    /** Returns what the other thing is to this asset; empty if not given. */
    public final Optional<RelationshipType> getType() {
        return get(RelationshipFields.TYPE);
    }

    /** Returns whether the asset needs the other thing in order to work; empty if not given. */
    public final Optional<Criticality> getCriticality() {
        return get(RelationshipFields.CRITICALITY);
    }

    /**
     * Sets the fields of {@link Relationship}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends ModelElement.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(Relationship source) {
            super(source);
        }

        /** Sets {@link Relationship#getId}. */
        public final B id(@Nullable String id) {
            return set(RelationshipFields.ID, id);
        }

        /** Sets {@link Relationship#getName}. */
        public final B name(@Nullable String name) {
            return set(RelationshipFields.NAME, name);
        }

        /** Sets {@link Relationship#getType}. */
        public final B type(@Nullable RelationshipType type) {
            return set(RelationshipFields.TYPE, type);
        }

        /** Sets {@link Relationship#getCriticality}. */
        public final B criticality(@Nullable Criticality criticality) {
            return set(RelationshipFields.CRITICALITY, criticality);
        }

        @Override
        public abstract Relationship build();
    }
}
