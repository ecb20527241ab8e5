package io.github.mtassets.model.internal.shape;

import java.util.List;

/** A typed handle on a repeating slot. Its name is the Java property's, as used in paths. */
public record ListField<V>(int index, String name) {
    @SuppressWarnings("unchecked")
    public List<V> get(Composite element) {
        Object slot = element.slots[index];
        return slot == null ? List.of() : (List<V>) slot;
    }
}
