package io.github.mtassets.xml.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Replaces a file whole or not at all. */
public final class AtomicFile {
    /** Writes the new content. */
    public interface Content<R> {
        R writeTo(OutputStream output) throws IOException;
    }

    private static final String TEMPORARY_NAMES = ".mtassets-????????-????-????-????-????????????.tmp";

    /** A writer locks its file before the first byte, so only an empty one may be in use and not yet locked. */
    private static final Duration TIME_TO_LOCK = Duration.ofMinutes(1);

    /** The names that this JVM is writing. Even looking at their locks would release them. */
    private static final Set<String> IN_USE = ConcurrentHashMap.newKeySet();

    private AtomicFile() {}

    /** A link keeps pointing to its file, which keeps its permissions. The new content is on the disk on return. */
    public static <R> R replace(Path file, Content<R> content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = targetOf(file);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(file + " is not a regular file");
        }
        String name = ".mtassets-" + UUID.randomUUID() + ".tmp";
        Path temporary = target.resolveSibling(name);
        IN_USE.add(name);
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            tryLock(channel);
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            R result = content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            forceFolderOf(target);
            return result;
        } finally {
            IN_USE.remove(name);
            Files.deleteIfExists(temporary);
        }
    }

    /** Deletes the temporary files that killed processes left in a file's folder, as far as that is possible. */
    public static void removeLeftoversBeside(Path file) {
        try (DirectoryStream<Path> candidates =
                Files.newDirectoryStream(targetOf(file).resolveSibling("."), TEMPORARY_NAMES)) {
            candidates.forEach(AtomicFile::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException e) {
            // Tidying is no reason to fail, and writing will say what is wrong with the folder.
        }
    }

    private static void removeIfAbandoned(Path temporary) {
        if (IN_USE.contains(String.valueOf(temporary.getFileName()))
                || !Files.isRegularFile(temporary, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            Instant written = Files.getLastModifiedTime(temporary).toInstant();
            if ((channel.size() > 0 || written.plus(TIME_TO_LOCK).isBefore(Instant.now())) && tryLock(channel)) {
                Files.delete(temporary);
            }
        } catch (IOException e) {
            // It is another user's, or has just been renamed.
        }
    }

    private static Path targetOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** The lock lasts until the channel is closed. It is far past the content, which Windows would otherwise bar. */
    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
        } catch (IOException | OverlappingFileLockException | UnsupportedOperationException e) {
            return false;
        }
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
