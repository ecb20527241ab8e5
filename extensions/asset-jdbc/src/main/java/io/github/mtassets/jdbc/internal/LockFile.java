package io.github.mtassets.jdbc.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The operating system's lock on an empty file. The file stays: deleting it would let two writers lock two files. */
final class LockFile implements WriterLock {
    /** Closing a file gives up every lock that the process has on it, so a locked one must not be opened again. */
    private static final Set<Path> IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private static final String BEFORE_NUMBER = "-writer";

    private final SqliteFile store;
    private final Path path;
    private List<Optional<Object>> identity = List.of();
    private @Nullable RandomAccessFile file;

    LockFile(SqliteFile store, int bufferNumber) {
        this.store = store;
        this.path = Path.of(store.path() + BEFORE_NUMBER + bufferNumber);
    }

    static boolean isAnyHeldHere(Path store) {
        return IN_THIS_PROCESS.stream().anyMatch(lock -> lock.toString().startsWith(store + BEFORE_NUMBER));
    }

    @Override
    public void requireStoreInPlace(Session session) throws SQLException {
        if (!store.identity().equals(identity)) {
            // SQLite would leave the latest changes in a log that no longer lies beside their file.
            session.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            throw Database.refusal("The store's file " + store.path()
                    + " or its -wal file was deleted, moved or replaced; put it back, or open the store anew");
        }
    }

    @Override
    public boolean acquire(Session session) throws SQLException {
        identity = store.identity();
        if (file != null) {
            return true;
        }
        if (!IN_THIS_PROCESS.add(path)) {
            return false;
        }
        boolean locked = false;
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            locked = file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException byAnotherClassLoader) {
            return false;
        } catch (IOException e) {
            throw new SQLException("Cannot lock " + e.getMessage(), e);
        } finally {
            if (!locked) {
                close();
            }
        }
        return locked;
    }

    @Override
    public void release() {
        if (file != null) {
            close();
        }
    }

    private void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException ignored) {
            // Nothing was written, and the descriptor is gone all the same.
        }
        file = null;
        IN_THIS_PROCESS.remove(path);
    }
}
