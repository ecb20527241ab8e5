package io.github.mtassets.agent;

import org.jspecify.annotations.Nullable;

/**
 * The database behind a durable buffer or a history failed, or must not be used. A buffer that throws this is as it
 * was, and has sent no event.
 */
public final class AssetStorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message and a cause that are fit for a log, so neither may hold a password. */
    public AssetStorageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
