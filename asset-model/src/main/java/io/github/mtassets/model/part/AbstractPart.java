package io.github.mtassets.model.part;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.PartTables.AbstractPartFields;
import io.github.mtassets.model.internal.shape.Shape;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Part} and a {@link PartArchetype} have in common (MTConnect 2.7).
 */
public abstract class AbstractPart extends Asset {
    AbstractPart(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public abstract Builder<?> toBuilder();

    /** Returns the revision of the design; empty if not given. */
    public final Optional<String> getRevision() {
        return get(AbstractPartFields.REVISION);
    }

    /** Returns the family of like parts that it belongs to; empty if not given. */
    public final Optional<String> getFamily() {
        return get(AbstractPartFields.FAMILY);
    }

    /** Returns the drawing's number or name; empty if not given. */
    public final Optional<String> getDrawing() {
        return get(AbstractPartFields.DRAWING);
    }

    /**
     * Sets the fields of {@link AbstractPart}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Asset.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(AbstractPart source) {
            super(source);
        }

        /** Sets {@link AbstractPart#getRevision}. */
        public final B revision(@Nullable String revision) {
            return set(AbstractPartFields.REVISION, revision);
        }

        /** Sets {@link AbstractPart#getFamily}. */
        public final B family(@Nullable String family) {
            return set(AbstractPartFields.FAMILY, family);
        }

        /** Sets {@link AbstractPart#getDrawing}. */
        public final B drawing(@Nullable String drawing) {
            return set(AbstractPartFields.DRAWING, drawing);
        }

        @Override
        public abstract AbstractPart build();
    }
}
