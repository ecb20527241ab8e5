package io.github.mtassets.model.internal.shape;

import org.jspecify.annotations.Nullable;

/** A typed handle on a single-valued slot. Its name is the Java property's, as used in paths. */
public record Field<V>(int index, String name, ValueType<V> type) {
    /** The value, or null if it is absent or malformed. */
    public @Nullable V get(Composite element) {
        return unpack(element.slots[index]);
    }

    public boolean isMalformed(Composite element) {
        return element.slots[index] instanceof Malformed;
    }

    @Nullable
    V unpack(@Nullable Object slot) {
        return slot == null || slot instanceof Malformed ? null : type.unpack(slot);
    }
}
