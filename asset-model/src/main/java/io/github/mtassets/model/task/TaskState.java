package io.github.mtassets.model.task;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** How far a task has come. */
public final class TaskState extends Term {
    private static final Vocabulary<TaskState> TERMS = new Vocabulary<>("task state", TaskState::new);

    /** Not started. */
    public static final TaskState INACTIVE = TERMS.add("INACTIVE");

    /** Its collaborators are being found. */
    public static final TaskState PREPARING = TERMS.add("PREPARING");

    /** Its collaborators are being asked to commit. */
    public static final TaskState COMMITTING = TERMS.add("COMMITTING");

    /** All have committed, and the work is under way. */
    public static final TaskState COMMITTED = TERMS.add("COMMITTED");

    /** Done. No official XSD has it. */
    public static final TaskState COMPLETE = TERMS.add("COMPLETE", AGENT);

    /** Ended without success. */
    public static final TaskState FAIL = TERMS.add("FAIL");

    private TaskState(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static TaskState of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<TaskState> values() {
        return TERMS.values();
    }
}
