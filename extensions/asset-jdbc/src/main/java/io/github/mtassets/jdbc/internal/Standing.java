package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetJournal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

/**
 * What a buffer knows of an asset besides the asset. Each version carries it, so that most changes write a single row.
 *
 * @param sortKey the number of the version that last moved it to the front
 * @param latestTimestamp the latest that any version has had
 * @param staleTimestamp as in {@link AssetJournal.Entry}
 */
record Standing(long sortKey, Instant latestTimestamp, Optional<String> staleTimestamp) {

    static Standing after(Optional<Standing> before, AssetJournal.Entry entry, long version, Instant recordedAt) {
        Instant timestamp = Columns.time(entry.getAsset()
                .getTimestamp()
                // A removal may be dated by another clock than the asset.
                .filter(time -> !entry.getAsset().isRemoved())
                .filter(entry.getNewestTime()::isBefore)
                .orElse(entry.getNewestTime()));
        return new Standing(
                before.filter(last -> entry.isPlaceKept())
                        .map(Standing::sortKey)
                        .orElse(version),
                before.map(Standing::latestTimestamp)
                        .filter(timestamp::isBefore)
                        .orElse(timestamp),
                entry.getCarriedTimestamp());
    }

    /** Empty for an asset that the buffer has never held. */
    static Optional<Standing> find(Session session, String buffer, String key) throws SQLException {
        return session.find("""
                SELECT sort_key, latest_timestamp, stale_timestamp FROM mtassets_version WHERE buffer = ? AND asset_id = ?
                ORDER BY recorded_at DESC, version DESC LIMIT 1
                """, row -> read(session, row), buffer, key);
    }

    static Standing read(Session session, ResultSet row) throws SQLException {
        return new Standing(
                row.getLong("sort_key"),
                session.time(row, "latest_timestamp").orElseThrow(),
                Optional.ofNullable(row.getString("stale_timestamp")));
    }

    /** No version can be newer than the arrival of the last, whatever its timestamp says. */
    AssetJournal.Entry entry(VersionRow last) {
        Instant newest = latestTimestamp.isAfter(last.clockTime()) ? last.clockTime() : latestTimestamp;
        return AssetJournal.Entry.of(last.asset(), newest, staleTimestamp.orElse(null));
    }
}
