package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a project of its own, where two scripts stand in for Maven and Java, as a build cannot nest. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAR = "extensions/asset-cli/target/mtassets.jar";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOutProject() throws IOException {
        project = folder.toRealPath().resolve("my project");
        Files.createDirectories(project.resolve("asset-model/src/main"));
        Files.writeString(project.resolve("pom.xml"), "");
        script(project.resolve("mtassets"), Files.readString(Path.of("../../mtassets")));
        script(folder.resolve("bin/mvn"), "#!/bin/sh\ncat >/dev/null; echo built | tee -a builds; : >" + JAR + "\n");
        script(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"; cat; exit 7\n");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/mtassets"));
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(folder.resolve("link").toString(), "show", "a b.xml", "*")
                .directory(folder.toFile())
                .redirectInput(Files.writeString(Files.createTempFile(folder, "input", null), "piped")
                        .toFile());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("JAVA_OPTS", "-Xmx64m -Dall=*");
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(project.resolve("builds"));
    }

    @Test
    void passesEverythingOnAndKeepsTheBuildOffStandardOutput() throws Exception {
        Run run = finish(start());

        assertThat(run.status()).isEqualTo(7);
        assertThat(run.err()).contains("built");
        assertThat(run.out())
                .doesNotContain("built", "colour")
                .endsWith("-Xmx64m\n-Dall=*\n-jar\n" + project.resolve(JAR) + "\nshow\na b.xml\n*\npiped");
    }

    @Test
    void buildsOnceForTwoAndAgainWhenStale() throws Exception {
        for (Process process : List.of(start(), start())) {
            assertThat(finish(process).status()).isEqualTo(7);
        }
        assertThat(finish(start()).err()).isEmpty();
        assertThat(builds()).hasSize(1);

        Files.setLastModifiedTime(project.resolve(JAR), FileTime.from(Instant.EPOCH));
        finish(start());

        assertThat(builds()).hasSize(2);
    }

    @Test
    void jarOfAKilledBuildIsNotTrusted() throws Exception {
        Process gone = start();
        finish(gone);
        Files.createSymbolicLink(
                project.resolve(JAR).resolveSibling("mtassets.lock"), Path.of(Long.toString(gone.pid())));

        assertThat(finish(start()).status()).isEqualTo(7);
        assertThat(builds()).hasSize(2);
    }

    @Test
    void failedBuildRunsNothingAndLeavesNothing() throws Exception {
        script(folder.resolve("bin/mvn"), "#!/bin/sh\n: >" + JAR + "; exit 1\n");

        assertThat(finish(start()))
                .matches(run -> run.status() == 2 && run.out().isEmpty());
        assertThat(project.resolve(JAR).getParent()).isDirectoryNotContaining("glob:**/mtassets.*");
    }
}
