package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetStorageException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** The caller's data source, and the one place where its failures become ours. */
public final class Database {
    /** A password may hold any character, so all that follows the start of a URL or a password goes. */
    private static final Pattern MAY_BE_SECRET = Pattern.compile("(?is)(jdbc:|://|(?:password|pwd)\\s*+=).*");

    private final DataSource source;

    public Database(DataSource source) {
        this.source = Objects.requireNonNull(source, "dataSource");
    }

    Session connect() throws SQLException {
        try {
            return Session.on(source.getConnection());
        } catch (AssetStorageException e) {
            throw e;
        } catch (RuntimeException e) {
            // Pools and drivers throw these for a wrong URL, and quote it.
            throw new SQLException(e.getMessage(), e);
        }
    }

    /** Borrows a connection for one question. */
    <T> T read(Session.Work<T> work) {
        Instant connecting = Instant.now();
        try (Session given = connect();
                Session session = given.dialect().forReading(given, connecting)) {
            return session.reading(work);
        } catch (SQLException e) {
            throw failure("The store cannot be read", e);
        }
    }

    /** The cause is a copy without the driver's chain, in which any message may quote the URL. */
    static AssetStorageException failure(String what, SQLException cause) {
        String message =
                MAY_BE_SECRET.matcher(String.valueOf(cause.getMessage())).replaceFirst("$1...");
        SQLException copy = new SQLException(message, cause.getSQLState(), cause.getErrorCode());
        copy.setStackTrace(cause.getStackTrace());
        return new AssetStorageException(
                what + ": " + message.lines().findFirst().orElse(""), copy);
    }

    static AssetStorageException refusal(String message) {
        return new AssetStorageException(message, null);
    }
}
