package io.github.mtassets.jdbc.internal;

import java.sql.SQLException;

/** The right to write to one buffer. It ends with the process, however that ends. */
interface WriterLock {
    /** Is called for each new connection; false if another writer has the lock. */
    boolean acquire(Session session) throws SQLException;

    /** Throws if what is written on this connection would not be found at the store's address. */
    default void requireStoreInPlace(Session session) throws SQLException {}

    /** Is called after the last connection has been closed. */
    default void release() {}
}
