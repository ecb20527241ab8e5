package io.github.mtassets.model.part;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.PartTables.PartIdentifierFields;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number that a part was given, such as a serial or a lot number.
 */
public final class PartIdentifier extends ModelElement {
    private PartIdentifier(Builder builder) {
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

    /** Returns the number as written; empty if not given. */
    public Optional<String> getValue() {
        return get(PartIdentifierFields.VALUE);
    }

    /** Returns whether it names one piece or a group; empty if not given. */
    public Optional<IdentifierType> getType() {
        return get(PartIdentifierFields.TYPE);
    }

    /** Returns when it was given; empty if not given or malformed. */
    public Optional<Instant> getTimestamp() {
        return get(PartIdentifierFields.TIMESTAMP);
    }

    /** Returns the id of the process step that gave it, which is in another asset; empty if not given. */
    public Optional<String> getStepIdRef() {
        return get(PartIdentifierFields.STEP_ID_REF);
    }

    /** Builds {@link PartIdentifier} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(PartIdentifierFields.SHAPE);
        }

        private Builder(PartIdentifier source) {
            super(source);
        }

        /** Sets {@link PartIdentifier#getValue}. */
        public Builder value(@Nullable String value) {
            return set(PartIdentifierFields.VALUE, value);
        }

        /** Sets {@link PartIdentifier#getType}. */
        public Builder type(@Nullable IdentifierType type) {
            return set(PartIdentifierFields.TYPE, type);
        }

        /** Sets {@link PartIdentifier#getTimestamp}. */
        public Builder timestamp(@Nullable Instant timestamp) {
            return set(PartIdentifierFields.TIMESTAMP, timestamp);
        }

        /** Sets {@link PartIdentifier#getStepIdRef}. */
        public Builder stepIdRef(@Nullable String stepIdRef) {
            return set(PartIdentifierFields.STEP_ID_REF, stepIdRef);
        }

        @Override
        public PartIdentifier build() {
            return new PartIdentifier(this);
        }
    }
}
