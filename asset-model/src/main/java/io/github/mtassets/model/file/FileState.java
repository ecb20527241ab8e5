package io.github.mtassets.model.file;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** How far a file is released. */
public final class FileState extends Term {
    private static final Vocabulary<FileState> TERMS = new Vocabulary<>("file state", FileState::new);

    /** For trials only. */
    public static final FileState EXPERIMENTAL = TERMS.add("EXPERIMENTAL");

    /** Released for production. */
    public static final FileState PRODUCTION = TERMS.add("PRODUCTION");

    /** Being reworked. */
    public static final FileState REVISION = TERMS.add("REVISION");

    private FileState(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static FileState of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<FileState> values() {
        return TERMS.values();
    }
}
