package io.github.mtassets.examples;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds files in the checkout, whose root is the working directory of these tests. */
final class ProjectFiles {
    private ProjectFiles() {}

    /** Returns the project's files of some kinds, without build output and hidden folders. */
    static List<Path> endingIn(String... endings) throws IOException {
        Path root = Path.of(".");
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean output = folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"));
                boolean hidden =
                        !folder.equals(root) && folder.getFileName().toString().startsWith(".");
                return output || hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (Stream.of(endings).anyMatch(file.toString()::endsWith)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }
}
