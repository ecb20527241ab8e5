package io.github.mtassets.jdbc.internal;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A lock of PostgreSQL's that lasts as long as the connection. Its keys are the table of buffers and the buffer's number. */
final class AdvisoryLock implements WriterLock {
    private static final String KEYS = "('mtassets_buffer'::regclass::oid::integer, ?)";
    private static final String BACKEND = "pid || ' ' || extract(epoch FROM backend_start)";

    /** The server takes a moment to notice that a process has ended. */
    private static final int WAIT_MILLISECONDS = 2000;

    private final int bufferNumber;
    private @Nullable String lastBackend;

    AdvisoryLock(int bufferNumber) {
        this.bufferNumber = bufferNumber;
    }

    @Override
    public boolean acquire(Session session) throws SQLException {
        if (lastBackend != null) {
            // The server may not know that this writer's last connection is cut, and may yet commit for it.
            session.list(
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND "
                            + BACKEND + " = ? AND pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory')",
                    row -> row.getBoolean(1),
                    lastBackend);
        }
        String backend = session.text("SELECT " + BACKEND + " FROM pg_stat_activity WHERE pid = pg_backend_pid()");
        Patience patience = new Patience(WAIT_MILLISECONDS);
        while (!tryLock(session)) {
            if (!patience.pause()) {
                return false;
            }
        }
        lastBackend = backend;
        session.onClose(() -> session.text("SELECT pg_advisory_unlock" + KEYS, bufferNumber));
        return true;
    }

    private boolean tryLock(Session session) throws SQLException {
        return session.find("SELECT pg_try_advisory_lock" + KEYS, row -> row.getBoolean(1), bufferNumber)
                .orElseThrow();
    }
}
