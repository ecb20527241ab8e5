package io.github.mtassets.model.targets;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.shape.Shape;

/**
 * Where a process or a task can be carried out: a device, a group of them, or any that meets some requirements
 * (MTConnect 2.7). Later releases may add subclasses.
 */
public abstract class Target extends ModelElement {
    Target(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    public abstract Builder<?> toBuilder();

    /**
     * Sets the fields of {@link Target}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends ModelElement.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(Target source) {
            super(source);
        }

        @Override
        public abstract Target build();
    }
}
