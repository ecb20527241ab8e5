package io.github.mtassets.model;

import io.github.mtassets.model.internal.constraint.FollowsStandard;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Draft;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.ExtensionKey;
import io.github.mtassets.model.node.Extensions;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What every model class has in common. Users cannot extend it.
 *
 * <p>Instances are immutable, thread-safe and equal by value; decimals compare by value, so 12.50 equals 12.5. Every
 * field may be absent, and wrong data can be built, so that validation can describe it. Text fields lose the blanks
 * around them.
 */
@FollowsStandard
public abstract class ModelElement extends Composite {
    /** For the classes of the model alone. */
    protected ModelElement(Draft<?> builder) {
        super(builder);
    }

    /** Returns the attributes and child elements that no field holds, such as a vendor's own. */
    public final Extensions getExtensions() {
        return Composites.extensions(this);
    }

    /**
     * Returns a vendor's attribute or child element of this object; empty if it is absent.
     *
     * @throws IllegalStateException if the key cannot read it, or the element is repeated with different values
     */
    public final <T> Optional<T> getExtension(ExtensionKey<T> key) {
        return getExtensions().get(key);
    }

    /**
     * Returns the text of each number, time or flag of this object that had no single reading, such as {@code 1,250},
     * by property name. The field's own getter is then empty, and the text is written back as it came.
     */
    public final Map<String, String> getMalformedValues() {
        return Composites.malformedValues(this);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ModelElement that && Composites.equal(this, that));
    }

    @Override
    public final int hashCode() {
        return Composites.hash(this);
    }

    /** Returns the fields that are present, for people to read. */
    @Override
    public final String toString() {
        return Composites.describe(this);
    }

    /**
     * What every builder has in common. A setter takes null to clear its field; one that takes a list replaces it, and
     * an {@code add} method appends unless it says otherwise. Builders are not thread-safe, and can go on after {@code build()}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Draft<B> {
        /** For the classes of the model alone. */
        protected Builder(Shape shape) {
            super(shape);
        }

        /** For the classes of the model alone. */
        protected Builder(Composite source) {
            super(source);
        }

        /** Replaces all {@linkplain ModelElement#getExtensions extensions}. */
        public final B extensions(@Nullable Extensions extensions) {
            return setExtensions(extensions == null ? Extensions.none() : extensions);
        }

        /** Sets a vendor's attribute, or its element in the place of all of that name; null removes them. */
        public final <T> B extension(ExtensionKey<T> key, @Nullable T value) {
            return changeExtensions(extensions -> extensions.set(key, value));
        }

        /** Appends a vendor's element, after any of the same name. To replace one, call {@link #extension}. */
        public final B addExtension(ElementNode element) {
            return changeExtensions(extensions -> extensions.addElement(element));
        }

        /** Sets a vendor's attribute. */
        public final B extensionAttribute(QName name, @Nullable String value) {
            return changeExtensions(extensions -> extensions.attribute(name, value));
        }

        /**
         * Puts {@linkplain ModelElement#getMalformedValues malformed text} in the place of a number, time or flag. The
         * field's own setter replaces it.
         *
         * @throws IllegalArgumentException if there is no such property, or the text can be read
         */
        public final B malformedValue(String property, String text) {
            return setMalformed(property, text);
        }

        /** Returns the immutable value. */
        @Override
        public abstract ModelElement build();
    }
}
