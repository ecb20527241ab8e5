package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.node.Extensions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The storage behind every model class: one slot for each field of its {@link Shape}.
 *
 * <p>A slot holds null, a packed value, {@link Malformed} text, a composite or an unmodifiable list. Because equality,
 * copying, mapping and diff all run over the slots, no field can be forgotten in any of them, and setting a field
 * replaces its malformed text.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc takes @hidden on types and methods.
public abstract class Composite {
    final Shape shape;

    /** May be one longer than the shape: the last slot then holds its {@link Origin}. */
    final @Nullable Object[] slots;

    final Extensions extensions;

    protected Composite(Draft<?> draft) {
        this.shape = draft.shape;
        this.slots = draft.freeze();
        this.extensions = draft.extensions();
    }

    protected final <V> Optional<V> get(Field<V> field) {
        return Optional.ofNullable(field.get(this));
    }

    protected final <V> List<V> get(ListField<V> field) {
        return field.get(this);
    }
}
