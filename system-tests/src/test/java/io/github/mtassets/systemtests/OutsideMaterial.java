package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;

/**
 * The folder of schemas and documents that belong to others, which tests read in place. Without it they are skipped,
 * or fail if the build requires it. A jqwik class adds this one as a hook, because an assumption would reject one try.
 */
final class OutsideMaterial implements SkipExecutionHook {
    private static final Path FOLDER = Path.of(System.getProperty("mtassets.shared", "../../shared"));
    private static final String ABSENT = "The outside material is not in " + FOLDER;

    static Path resolve(String name) {
        assumeFalse(isSkipped(), ABSENT);
        assertThat(FOLDER).as(ABSENT).isDirectory();
        return FOLDER.resolve(name);
    }

    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
        return isSkipped() ? SkipResult.skip(ABSENT) : SkipResult.doNotSkip();
    }

    private static boolean isSkipped() {
        return !Files.isDirectory(FOLDER) && !Boolean.getBoolean("mtassets.shared.required");
    }
}
