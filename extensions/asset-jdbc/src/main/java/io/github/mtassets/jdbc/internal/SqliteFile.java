package io.github.mtassets.jdbc.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The file of a SQLite store, and the log beside it in which SQLite keeps the latest changes. */
record SqliteFile(Path path) {
    /** The times of files lag the clock by a tick of the kernel's. */
    private static final Duration TICK = Duration.ofMillis(20);

    private static final int CORRUPT = 11;

    /** Reads nothing from the file, so that the connection makes no log and folds none into it. */
    static SqliteFile of(Session session) throws SQLException {
        String name = session.list("PRAGMA database_list", row -> row.getString("file"))
                .get(0);
        if (name.isEmpty()) {
            throw Database.refusal("A database in memory would keep nothing; name a file");
        }
        return new SqliteFile(Path.of(name));
    }

    private Path log() {
        return Path.of(path + "-wal");
    }

    long size() throws SQLException {
        return attributes(path).map(BasicFileAttributes::size).orElse(0L);
    }

    /** What tells the file and its log from others that have since taken their names. */
    List<Optional<Object>> identity() throws SQLException {
        return List.of(
                attributes(path).map(BasicFileAttributes::fileKey),
                attributes(log()).map(BasicFileAttributes::fileKey));
    }

    private static Optional<BasicFileAttributes> attributes(Path file) throws SQLException {
        try {
            return Optional.of(Files.readAttributes(file, BasicFileAttributes.class));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new SQLException("Cannot look at " + file, e);
        }
    }

    /**
     * Returns a connection that leaves nothing behind. One that may not write would make a log and could not remove it,
     * which locks out a writer who is another user.
     */
    Session forReading(Session given, Instant connecting) throws SQLException {
        if (Files.exists(log())) {
            return given;
        }
        given.close();
        if (attributes(path)
                .filter(file ->
                        file.size() == 0 && file.lastModifiedTime().toInstant().isAfter(connecting.minus(TICK)))
                .isPresent()) {
            // The driver has made it just now, before anybody could ask for its name.
            boolean gone = path.toFile().delete();
            throw Database.refusal("There is no store at " + path + (gone ? "" : ", only an empty file"));
        }
        return connect(Files.isWritable(path) && Files.isWritable(path.resolveSibling("")) ? "mode=rw" : "immutable=1");
    }

    /**
     * Refuses a file that is damaged, as a backup is by the log of the store that it was copied over. That takes as long
     * as reading the file, so it is spared where the last writer closed it, or one of this process is at work on it.
     */
    void requireSound(Session writer, String buffer) throws SQLException {
        if (LockFile.isAnyHeldHere(path)) {
            return;
        }
        try {
            if (attributes(log()).filter(log -> log.size() > 0).isPresent()) {
                // On closing, a connection that may write would fold the log into a file that is refused.
                try (Session reader = connect("mode=ro")) {
                    Schema.CURRENT.startingVersion(reader);
                    requireIntegrity(reader);
                }
            } else if (Schema.CURRENT.startingVersion(writer) > 0 && Tenure.wasLeftOpen(writer, buffer)) {
                requireIntegrity(writer);
            }
        } catch (SQLException e) {
            if (e.getErrorCode() != CORRUPT) {
                throw e;
            }
            throw Database.refusal("The store is damaged, and is left as it is. To restore a backup, stop all that use"
                    + " the store, remove its -wal and -shm files, and then copy the backup over it");
        }
    }

    private static void requireIntegrity(Session session) throws SQLException {
        String verdict = session.text("PRAGMA integrity_check(1)");
        if (!verdict.equals("ok")) {
            throw new SQLException(verdict, null, CORRUPT);
        }
    }

    private Session connect(String option) throws SQLException {
        return Session.on(
                DriverManager.getConnection("jdbc:sqlite:" + path.toUri().toASCIIString() + "?" + option));
    }
}
