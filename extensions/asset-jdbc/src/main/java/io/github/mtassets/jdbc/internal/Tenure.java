package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.model.internal.text.Text;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One writer's hold on a buffer, across the connections that it takes. The lock keeps others out. Where the lock went with
 * a connection, the writer's mark in the buffer's row tells whether another came in meanwhile. Not thread-safe.
 */
final class Tenure {
    private final Database database;
    private final String buffer;
    private final WriterLock lock;
    private final String mark = UUID.randomUUID().toString();
    private @Nullable Session session;
    private volatile @Nullable String end;

    private Tenure(Database database, String buffer, WriterLock lock, Session session) {
        this.database = database;
        this.buffer = buffer;
        this.lock = lock;
        this.session = session;
    }

    /** Makes the store and the buffer if they are not there. */
    static Tenure begin(Database database, String buffer) throws SQLException {
        Session session = database.connect();
        WriterLock lock = null;
        try {
            Dialect dialect = session.dialect();
            dialect.prepareForWriting(session);
            Schema.CURRENT.establish(session);
            dialect.admitReaders(session);
            lock = dialect.writerLock(session, register(session, buffer));
            Tenure tenure = new Tenure(database, buffer, lock, session);
            tenure.acquire(session);
            session.update("UPDATE mtassets_buffer SET writer = ? WHERE buffer = ?", tenure.mark, buffer);
            return tenure;
        } catch (SQLException | RuntimeException e) {
            session.close();
            if (lock != null) {
                lock.release();
            }
            throw e;
        }
    }

    private static int register(Session session, String buffer) throws SQLException {
        return session.writing(unused -> {
            session.dialect().lockSchema(session);
            session.update("""
                    INSERT INTO mtassets_buffer (buffer, number)
                    VALUES (?, (SELECT coalesce(max(number), 0) + 1 FROM mtassets_buffer)) ON CONFLICT DO NOTHING
                    """, buffer);
            return (int) session.number("SELECT number FROM mtassets_buffer WHERE buffer = ?", buffer);
        });
    }

    private void acquire(Session on) throws SQLException {
        if (!lock.acquire(on)) {
            throw Database.refusal("The buffer " + Text.quote(buffer)
                    + " is in use by another writer; stop that one, or choose another buffer name");
        }
    }

    String buffer() {
        return buffer;
    }

    String mark() {
        return mark;
    }

    boolean isConnected() {
        return session != null;
    }

    /** Whether no later call can succeed. Any thread may ask. */
    boolean isOver() {
        return end != null;
    }

    /** A connection that has the lock; a new one if the last was lost. */
    Session session() throws SQLException {
        if (end != null) {
            throw Database.refusal(end);
        }
        if (session == null) {
            Session fresh = database.connect();
            try {
                fresh.dialect().prepareForWriting(fresh);
                requireOwnMark(fresh);
                acquire(fresh);
                requireOwnMark(fresh);
            } catch (SQLException | RuntimeException e) {
                fresh.close();
                throw e;
            }
            session = fresh;
        }
        return session;
    }

    void requireOwnMark(Session on) throws SQLException {
        if (on.number("SELECT count(*) FROM mtassets_buffer WHERE buffer = ? AND writer = ?", buffer, mark) == 0) {
            throw lose("was opened by another writer meanwhile");
        }
    }

    /** The buffer in memory may no longer be the stored one, so nothing more may be written from it. */
    AssetStorageException lose(String how) {
        String message = "The buffer " + Text.quote(buffer) + " " + how + "; close it and open it again";
        end = message;
        return Database.refusal(message);
    }

    /** After a failure, lets go of a connection that no longer answers, and finds out whether another writer was the cause. */
    void diagnose() {
        if (session == null || !session.isAlive()) {
            disconnect();
            return;
        }
        try {
            requireOwnMark(session);
        } catch (SQLException likeTheFirst) {
            // The caller reports that one.
        }
    }

    private void disconnect() {
        if (session != null) {
            session.close();
            session = null;
        }
    }

    void close() {
        end = "The buffer " + Text.quote(buffer) + " is closed";
        disconnect();
        lock.release();
    }
}
