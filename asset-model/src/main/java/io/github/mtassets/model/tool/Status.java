package io.github.mtassets.model.tool;

import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** One fact about the state of a tool or a cutting item. */
public final class Status extends Term {
    private static final Vocabulary<Status> TERMS = new Vocabulary<>("status", Status::new);

    /** Has not cut yet. */
    public static final Status NEW = TERMS.add("NEW");

    /** Ready to be used. */
    public static final Status AVAILABLE = TERMS.add("AVAILABLE");

    /** Must not be used now. */
    public static final Status UNAVAILABLE = TERMS.add("UNAVAILABLE");

    /** Set aside for one device. */
    public static final Status ALLOCATED = TERMS.add("ALLOCATED");

    /** Free for any device. The reference agent refuses it. */
    public static final Status UNALLOCATED = TERMS.add("UNALLOCATED", EVERY_XSD);

    /** Has been measured. */
    public static final Status MEASURED = TERMS.add("MEASURED");

    /** Has been reground or refitted. */
    public static final Status RECONDITIONED = TERMS.add("RECONDITIONED");

    /** Has cut, and has life left. */
    public static final Status USED = TERMS.add("USED");

    /** Has no life left. */
    public static final Status EXPIRED = TERMS.add("EXPIRED");

    /** Failed before its life was over. */
    public static final Status BROKEN = TERMS.add("BROKEN");

    /** Not yet entered into the system, and unusable until it is. */
    public static final Status NOT_REGISTERED = TERMS.add("NOT_REGISTERED");

    /** Nobody knows its state. */
    public static final Status UNKNOWN = TERMS.add("UNKNOWN");

    /** Locked against use. The XSDs have it; the prose of the standard does not. */
    public static final Status TAGGED_OUT = TERMS.add("TAGGED_OUT");

    private Status(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static Status of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<Status> values() {
        return TERMS.values();
    }
}
