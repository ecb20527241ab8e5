package io.github.mtassets.model.configuration;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** What a related device does. */
public final class DeviceRole extends Term {
    private static final Vocabulary<DeviceRole> TERMS = new Vocabulary<>("device role", DeviceRole::new);

    /** It is a system that the work depends on. */
    public static final DeviceRole SYSTEM = TERMS.add("SYSTEM");

    /** It assists. */
    public static final DeviceRole AUXILIARY = TERMS.add("AUXILIARY");

    private DeviceRole(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static DeviceRole of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<DeviceRole> values() {
        return TERMS.values();
    }
}
