package io.github.mtassets.testsupport;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;

/**
 * The folder of schemas and documents that belong to others, which tests read in place. Without it they are skipped,
 * or fail if the build requires it. A jqwik class adds this one as a hook, because an assumption would reject one try.
 */
public final class OutsideMaterial implements SkipExecutionHook {
    private static final Path FOLDER = folder();
    private static final String ABSENT = "The outside material is not in " + FOLDER;

    /** A file or folder of the outside material. The calling test is skipped if there is none. */
    public static Path shared(String name) {
        assumeFalse(isSkipped(), ABSENT);
        assertTrue(Files.isDirectory(FOLDER), ABSENT);
        return FOLDER.resolve(name);
    }

    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
        return isSkipped() ? SkipResult.skip(ABSENT) : SkipResult.doNotSkip();
    }

    private static boolean isSkipped() {
        return !Files.isDirectory(FOLDER) && !Boolean.getBoolean("mtassets.shared.required");
    }

    /** Maven names the folder. An IDE starts a test in its module, somewhere below the project's root. */
    private static Path folder() {
        String named = System.getProperty("mtassets.shared");
        if (named != null) {
            return Path.of(named);
        }
        Path root = Path.of("").toAbsolutePath();
        while (root.getParent() != null && !Files.isDirectory(root.resolve(".mvn"))) {
            root = root.getParent();
        }
        return root.resolveSibling("shared");
    }
}
