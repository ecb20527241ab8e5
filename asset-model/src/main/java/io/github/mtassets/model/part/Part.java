package io.github.mtassets.model.part;

import io.github.mtassets.model.internal.fields.PartTables.PartFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One workpiece, or one batch of them (MTConnect 2.7).
 */
public final class Part extends AbstractPart {
    private Part(Builder builder) {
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

    /** Returns the id by which the device itself knows the part; empty if not given. */
    public Optional<String> getNativeId() {
        return get(PartFields.NATIVE_ID);
    }

    /** Returns the serial, lot and heat numbers that it has been given. */
    public List<PartIdentifier> getIdentifiers() {
        return get(PartFields.IDENTIFIERS);
    }

    /** Builds {@link Part} values. */
    public static final class Builder extends AbstractPart.Builder<Builder> {
        private Builder() {
            super(PartFields.SHAPE);
        }

        private Builder(Part source) {
            super(source);
        }

        /** Sets {@link Part#getNativeId}. */
        public Builder nativeId(@Nullable String nativeId) {
            return set(PartFields.NATIVE_ID, nativeId);
        }

        /** Replaces {@link Part#getIdentifiers}. */
        public Builder identifiers(@Nullable Iterable<PartIdentifier> identifiers) {
            return set(PartFields.IDENTIFIERS, identifiers);
        }

        /** Appends to {@link Part#getIdentifiers}. */
        public Builder addIdentifier(PartIdentifier identifier) {
            return add(PartFields.IDENTIFIERS, identifier);
        }

        @Override
        public Part build() {
            return new Part(this);
        }
    }
}
