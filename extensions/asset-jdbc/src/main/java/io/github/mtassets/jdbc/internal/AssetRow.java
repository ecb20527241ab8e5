package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.internal.Journal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

/** A row of {@code mtassets_asset}: which version of an asset is the newest, and where it stands in the buffer. */
record AssetRow(
        long version,
        Instant recordedAt,
        Instant firstRecordedAt,
        Optional<Instant> evictedAt,
        long sortKey,
        Instant latestTimestamp,
        Optional<String> staleTimestamp) {
    static final String COLUMNS =
            "version, recorded_at, first_recorded_at, evicted_at, sort_key, latest_timestamp, stale_timestamp";

    private static final String MALFORMED = "!";
    private static final String UPSERT = "INSERT INTO mtassets_asset (buffer, asset_id, " + COLUMNS + ") " + """
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (buffer, asset_id) DO UPDATE SET
              version = excluded.version, recorded_at = excluded.recorded_at, evicted_at = excluded.evicted_at,
              sort_key = excluded.sort_key, latest_timestamp = excluded.latest_timestamp,
              stale_timestamp = excluded.stale_timestamp
            """;

    static AssetRow after(Optional<AssetRow> before, Journal.Entry entry, long version, Instant recordedAt) {
        Instant timestamp = entry.asset().getTimestamp().map(Columns::time).orElse(recordedAt);
        return new AssetRow(
                version,
                recordedAt,
                before.map(AssetRow::firstRecordedAt).orElse(recordedAt),
                Optional.empty(),
                before.filter(row -> entry.keepsPlace()).map(AssetRow::sortKey).orElse(version),
                before.map(AssetRow::latestTimestamp)
                        .filter(timestamp::isBefore)
                        .orElse(timestamp),
                entry.staleTime().map(time -> time instanceof Instant ? time.toString() : MALFORMED + time));
    }

    AssetRow evicted(Instant time) {
        return new AssetRow(
                version, recordedAt, firstRecordedAt, Optional.of(time), sortKey, latestTimestamp, staleTimestamp);
    }

    Optional<Object> staleTime() {
        return staleTimestamp.map(text -> text.startsWith(MALFORMED) ? text.substring(1) : Instant.parse(text));
    }

    static AssetRow read(Session session, ResultSet row) throws SQLException {
        return new AssetRow(
                row.getLong("version"),
                session.time(row, "recorded_at").orElseThrow(),
                session.time(row, "first_recorded_at").orElseThrow(),
                session.time(row, "evicted_at"),
                row.getLong("sort_key"),
                session.time(row, "latest_timestamp").orElseThrow(),
                Optional.ofNullable(row.getString("stale_timestamp")));
    }

    void write(Session session, String buffer, String key) throws SQLException {
        session.update(
                UPSERT,
                buffer,
                key,
                version,
                recordedAt,
                firstRecordedAt,
                evictedAt,
                sortKey,
                latestTimestamp,
                staleTimestamp);
    }
}
