package io.github.mtassets.model.process;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.ProcessTables.AbstractProcessFields;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.targets.Target;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ProcessAsset} and a {@link ProcessArchetype} have in common (MTConnect 2.7).
 */
public abstract class AbstractProcess extends Asset {
    AbstractProcess(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public abstract Builder<?> toBuilder();

    /** Returns the revision of the process; empty if not given. */
    public final Optional<String> getRevision() {
        return get(AbstractProcessFields.REVISION);
    }

    /** Returns where the process can run. */
    public final List<Target> getTargets() {
        return get(AbstractProcessFields.TARGETS);
    }

    /**
     * Sets the fields of {@link AbstractProcess}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Asset.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(AbstractProcess source) {
            super(source);
        }

        /** Sets {@link AbstractProcess#getRevision}. */
        public final B revision(@Nullable String revision) {
            return set(AbstractProcessFields.REVISION, revision);
        }

        /** Replaces {@link AbstractProcess#getTargets}. */
        public final B targets(@Nullable Iterable<? extends Target> targets) {
            return set(AbstractProcessFields.TARGETS, targets);
        }

        /** Appends to {@link AbstractProcess#getTargets}. */
        public final B addTarget(Target target) {
            return add(AbstractProcessFields.TARGETS, target);
        }

        @Override
        public abstract AbstractProcess build();
    }
}
