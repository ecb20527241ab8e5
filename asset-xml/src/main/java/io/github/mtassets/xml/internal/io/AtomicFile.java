package io.github.mtassets.xml.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Replaces a file whole or not at all. */
public final class AtomicFile {
    /** Writes the new content. */
    public interface Content<R> {
        R writeTo(OutputStream output) throws IOException;
    }

    private static final String TEMPORARY_NAMES = ".mtassets-????????-????-????-????-????????????.tmp";

    /** A writer that has not touched its file for so long is taken for dead. If it is not, its write fails whole. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private AtomicFile() {}

    /** A link keeps pointing to its file, which keeps its permissions. The new content is on the disk on return. */
    public static <R> R replace(Path file, Content<R> content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = targetOf(file);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(file + " is not a regular file");
        }
        // Files.createTempFile would make a new file that only its owner can read.
        Path temporary = target.resolveSibling(".mtassets-" + UUID.randomUUID() + ".tmp");
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            R result = content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            forceFolderOf(target);
            return result;
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Deletes the temporary files that killed processes left in a file's folder, as far as that is possible. */
    public static void removeLeftoversBeside(Path file) {
        try (DirectoryStream<Path> candidates =
                Files.newDirectoryStream(targetOf(file).resolveSibling("."), TEMPORARY_NAMES)) {
            for (Path temporary : candidates) {
                if (Files.getLastModifiedTime(temporary)
                        .toInstant()
                        .plus(ABANDONED_AFTER)
                        .isBefore(Instant.now())) {
                    Files.delete(temporary);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // Tidying is no reason to fail, and writing will say what is wrong with the folder.
        }
    }

    private static Path targetOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** Without this, a power cut can undo the rename. */
    private static void forceFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and has no other way to flush one.
        }
    }
}
