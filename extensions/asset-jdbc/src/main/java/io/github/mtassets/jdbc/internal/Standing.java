package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.internal.Journal;
import io.github.mtassets.model.internal.text.Times;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * What a buffer knows of an asset besides the asset. Each version carries it, so that most changes write a single row.
 *
 * @param sortKey the number of the version that last moved it to the front
 * @param latestTimestamp the latest that any version has had
 * @param staleTime as in {@link Journal.Entry}
 */
record Standing(long sortKey, Instant latestTimestamp, Optional<Object> staleTime) {
    private static final String MALFORMED = "!";

    static Standing after(Optional<Standing> before, Journal.Entry entry, long version, Instant recordedAt) {
        Instant timestamp = entry.asset().getTimestamp().map(Columns::time).orElse(recordedAt);
        return new Standing(
                before.filter(last -> entry.keepsPlace()).map(Standing::sortKey).orElse(version),
                before.map(Standing::latestTimestamp)
                        .filter(timestamp::isBefore)
                        .orElse(timestamp),
                entry.staleTime());
    }

    /** Empty for an asset that the buffer has never held. */
    static Optional<Standing> find(Session session, String buffer, String key) throws SQLException {
        return session.find("""
                SELECT sort_key, latest_timestamp, stale_timestamp FROM mtassets_version WHERE buffer = ? AND asset_id = ?
                ORDER BY recorded_at DESC, version DESC LIMIT 1
                """, row -> read(session, row), buffer, key);
    }

    static Standing read(Session session, ResultSet row) throws SQLException {
        try {
            return new Standing(
                    row.getLong("sort_key"),
                    session.time(row, "latest_timestamp").orElseThrow(),
                    Optional.ofNullable(row.getString("stale_timestamp"))
                            .map(text -> text.startsWith(MALFORMED) ? text.substring(1) : Instant.parse(text)));
        } catch (DateTimeParseException e) {
            throw new SQLException("A value of stale_timestamp is no time", e);
        }
    }

    Optional<String> staleTimestamp() {
        return staleTime.map(time -> time instanceof Instant given ? Times.print(given) : MALFORMED + time);
    }
}
