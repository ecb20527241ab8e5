package io.github.mtassets.model.tool;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.between;
import static io.github.mtassets.model.internal.shape.DialectSet.since;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** The kind of place that holds a tool. */
public final class LocationType extends Term {
    private static final Vocabulary<LocationType> TERMS = new Vocabulary<>("location type", LocationType::new);

    /** A numbered pocket of a magazine. */
    public static final LocationType POT = TERMS.add("POT");

    /** A numbered place on a lathe's turret. */
    public static final LocationType STATION = TERMS.add("STATION");

    /** A place in the tool store. */
    public static final LocationType CRIB = TERMS.add("CRIB");

    /** The spindle (MTConnect 1.4). */
    public static final LocationType SPINDLE = TERMS.add("SPINDLE", since("1.4"), AGENT);

    /** Waiting to be used next (MTConnect 1.4 to 1.6 only). */
    public static final LocationType STANDBY = TERMS.add("STANDBY", between("1.4", "1.6"));

    /** Put aside as unfit (MTConnect 1.4 to 1.6 only). */
    public static final LocationType REJECT = TERMS.add("REJECT", between("1.4", "1.6"));

    /** On its way from the magazine to the spindle (MTConnect 1.7). */
    public static final LocationType TRANSFER_POT = TERMS.add("TRANSFER_POT", since("1.7"), AGENT);

    /** On its way back to the magazine (MTConnect 1.7). */
    public static final LocationType RETURN_POT = TERMS.add("RETURN_POT", since("1.7"), AGENT);

    /** Waiting to enter the magazine (MTConnect 1.7). */
    public static final LocationType STAGING_POT = TERMS.add("STAGING_POT", since("1.7"), AGENT);

    /** Waiting to be taken out of the machine (MTConnect 1.7). */
    public static final LocationType REMOVAL_POT = TERMS.add("REMOVAL_POT", since("1.7"), AGENT);

    /** Kept with the worn-out tools (MTConnect 1.7). */
    public static final LocationType EXPIRED_POT = TERMS.add("EXPIRED_POT", since("1.7"), AGENT);

    /** In a robot's gripper (MTConnect 1.7). */
    public static final LocationType END_EFFECTOR = TERMS.add("END_EFFECTOR", since("1.7"), AGENT);

    private LocationType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static LocationType of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<LocationType> values() {
        return TERMS.values();
    }
}
