package io.github.mtassets.cli;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.xml.AssetReadException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A reason to stop, already in words for the user. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
        super(message);
    }

    /** Something went wrong with the file or address of this name. */
    Failure(String name, Throwable cause) {
        super(cause instanceof Failure ? cause.getMessage() : name + ": " + describe(cause), cause);
    }

    static void unless(boolean condition, String message) {
        if (!condition) {
            throw new Failure(message);
        }
    }

    static String describe(Throwable thrown) {
        if (thrown instanceof UncheckedIOException unchecked) {
            return describe(Objects.requireNonNull(unchecked.getCause()));
        }
        if (thrown instanceof OutOfMemoryError) {
            return "Out of memory; allow more, as with JAVA_OPTS=-Xmx2g";
        }
        if (thrown instanceof NoSuchFileException) {
            return "No such file";
        }
        if (thrown instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (thrown instanceof FileSystemException refused && refused.getReason() != null) {
            return refused.getReason();
        }
        boolean speaksForItself = thrown instanceof IOException
                || thrown instanceof IllegalArgumentException
                || thrown instanceof AssetReadException
                || thrown instanceof AssetStorageException
                || thrown instanceof Failure;
        String message = thrown.getMessage();
        return speaksForItself && message != null ? message : "Internal error: " + thrown;
    }
}
