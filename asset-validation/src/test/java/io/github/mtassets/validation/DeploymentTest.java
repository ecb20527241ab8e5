package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs a user's program in a JVM of its own, with the jars where users put them. */
@Tag("slow")
class DeploymentTest {
    private static final String PROGRAM = """
            package app;

            import io.github.mtassets.model.tool.*;

            public class Main {
                public static void main(String[] arguments) {
                    CuttingTool tool = CuttingTool.builder()
                            .toolId("A")
                            .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.USED))
                            .build();
                    System.out.println("result: " + %s);
                }
            }
            """;
    private static final String JAKARTA =
            "jakarta.validation.Validation.buildDefaultValidatorFactory().getValidator().validate(tool)";
    private static final String[] EVERYTHING = {
        "asset-model",
        "asset-validation",
        "jakarta.validation",
        "jakarta.el",
        "hibernate",
        "expressly",
        "classmate",
        "jboss-logging"
    };

    @TempDir
    Path folder;

    @Test
    void theModelNeedsNoOtherJar() throws Exception {
        assertThat(run("io.github.mtassets.model", "tool.getToolId().get()", "asset-model"))
                .contains("result: A");
        assertThat(run(null, "tool.getToolId().get()", "asset-model")).contains("result: A");
    }

    @Test
    void theLibrarysValidatorNeedsOnlyTheModel() throws Exception {
        assertThat(run(
                        null,
                        "io.github.mtassets.validation.AssetValidator.standard().validate(tool)",
                        "asset-model",
                        "asset-validation"))
                .contains("[status.new-conflict]");
    }

    @Test
    void jakartaNeedsNoSetUpOnEitherPath() throws Exception {
        assertThat(run(null, JAKARTA, EVERYTHING)).contains("[status.new-conflict]");
        assertThat(run("io.github.mtassets.validation", JAKARTA, EVERYTHING)).contains("[status.new-conflict]");
    }

    @Test
    void jakartaAcceptsEverythingWhereTheRulesAreAbsent() throws Exception {
        String[] others = Stream.of(EVERYTHING)
                .filter(name -> !name.equals("asset-validation"))
                .toArray(String[]::new);

        assertThat(run(null, JAKARTA, others)).contains("result: []");
    }

    /** Uses the class path if the program requires no module. Any warning of the compiler fails the test. */
    private String run(String requiredModule, String expression, String... libraries) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        String option = requiredModule == null ? "--class-path" : "--module-path";
        String path = pathOf(libraries);
        List<String> compile =
                new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-d", classes.toString(), option, path));
        compile.add(Files.writeString(folder.resolve("Main.java"), PROGRAM.replace("%s", expression))
                .toString());
        if (requiredModule != null) {
            compile.add(Files.writeString(
                            folder.resolve("module-info.java"), "module app { requires " + requiredModule + "; }")
                    .toString());
        }
        launch("javac", compile);
        return launch(
                "java",
                List.of(
                        option,
                        path + File.pathSeparator + classes,
                        requiredModule == null ? "app.Main" : "--module=app/app.Main"));
    }

    private static String pathOf(String... libraries) {
        String ours =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        return Stream.of(ours.split(File.pathSeparator, -1))
                .filter(entry ->
                        !entry.contains("test-classes") && Stream.of(libraries).anyMatch(entry::contains))
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String launch(String tool, List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
