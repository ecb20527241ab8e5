package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.internal.Journal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows of one change to a buffer. It remembers those that it replaces, so that it can be taken back. */
final class Batch {
    private static final String ROW_AND_MARK = "SELECT writer, " + AssetRow.COLUMNS + """
             FROM mtassets_buffer b LEFT JOIN mtassets_asset a ON a.buffer = b.buffer AND asset_id = ? WHERE b.buffer = ?
            """;

    private final String buffer;
    private final Tenure tenure;
    private final long lastVersion;
    private final Instant recordedAt;
    private final Map<String, Optional<AssetRow>> replaced = new LinkedHashMap<>();

    private record Found(String mark, Optional<AssetRow> row) {}

    Batch(String buffer, Tenure tenure, long lastVersion, Instant recordedAt) {
        this.buffer = buffer;
        this.tenure = tenure;
        this.lastVersion = lastVersion;
        this.recordedAt = recordedAt;
    }

    /** Returns the keys of the assets that it touched. */
    Set<String> write(Session session, List<Journal.Entry> entries, List<String> evictedIds, Instant now)
            throws SQLException {
        long version = lastVersion;
        for (Journal.Entry entry : entries) {
            version++;
            String key = Columns.key(entry.asset().getAssetId().orElseThrow());
            AssetRow.after(replace(session, key), entry, version, recordedAt).write(session, buffer, key);
            new VersionRow(version, recordedAt, Optional.of(now).filter(recordedAt::isAfter), entry.asset())
                    .write(session, buffer, key);
        }
        for (String assetId : evictedIds) {
            String key = Columns.key(assetId);
            Optional<AssetRow> row = replace(session, key);
            if (row.isPresent()) {
                row.get().evicted(recordedAt).write(session, buffer, key);
            }
        }
        return replaced.keySet();
    }

    private Optional<AssetRow> replace(Session session, String key) throws SQLException {
        Optional<AssetRow> row = find(session, key);
        replaced.putIfAbsent(key, row);
        return row;
    }

    /** The same query checks the writer's mark, which so costs no trip of its own. */
    Optional<AssetRow> find(Session session, String key) throws SQLException {
        Optional<Found> found = session.find(
                ROW_AND_MARK,
                row -> new Found(
                        String.valueOf(row.getString("writer")),
                        row.getObject("version") == null ? Optional.empty() : Optional.of(AssetRow.read(session, row))),
                key,
                buffer);
        tenure.requireOwn(found.map(Found::mark));
        return found.flatMap(Found::row);
    }

    /** Writes nothing if the batch was never committed, so a disk that is still full does not stand in its way. */
    void takeBack(Session session) throws SQLException {
        for (Map.Entry<String, Optional<AssetRow>> before : replaced.entrySet()) {
            String key = before.getKey();
            if (find(session, key).equals(before.getValue())) {
                continue;
            }
            session.update(
                    "DELETE FROM mtassets_version WHERE buffer = ? AND asset_id = ? AND recorded_at = ? AND version > ?",
                    buffer,
                    key,
                    recordedAt,
                    lastVersion);
            if (before.getValue().isPresent()) {
                before.getValue().get().write(session, buffer, key);
            } else {
                session.update("DELETE FROM mtassets_asset WHERE buffer = ? AND asset_id = ?", buffer, key);
            }
        }
    }
}
