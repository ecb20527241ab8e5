package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetJournal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows of one change to a buffer. It remembers what it replaces, so that it can be taken back. */
final class Batch {
    private static final String OF_ASSET = " WHERE buffer = ? AND asset_id = ?";

    private final Tenure tenure;
    private final long lastVersion;
    private final Instant recordedAt;
    private final Map<String, Standing> held;

    private final Map<String, Standing> written = new LinkedHashMap<>();
    private final Map<String, Presence> replaced = new HashMap<>();
    private List<String> evictedKeys = List.of();

    /** What {@code mtassets_asset} says of an asset, if it has a row. */
    private record Presence(boolean known, Optional<Instant> evictedAt) {}

    /**
     * Starts one whose versions follow the last.
     *
     * @param held the assets in the buffer by their keys, which only {@link #confirm} changes
     */
    Batch(Tenure tenure, long lastVersion, Instant recordedAt, Map<String, Standing> held) {
        this.tenure = tenure;
        this.lastVersion = lastVersion;
        this.recordedAt = recordedAt;
        this.held = held;
    }

    /** Writes and commits. One new version of an asset in the buffer is one statement, and so its own transaction. */
    void commit(Session session, List<AssetJournal.Entry> entries, List<String> evictedIds, Instant now)
            throws SQLException {
        evictedKeys = evictedIds.stream().map(Columns::key).toList();
        if (entries.size() == 1 && evictedIds.isEmpty() && held.containsKey(key(entries.get(0)))) {
            write(session, entries, now);
        } else {
            session.writing(unused -> {
                tenure.requireOwnMark(session);
                write(session, entries, now);
                return this;
            });
        }
    }

    private static String key(AssetJournal.Entry entry) {
        return Columns.key(entry.getAsset().getAssetId().orElseThrow());
    }

    private void write(Session session, List<AssetJournal.Entry> entries, Instant now) throws SQLException {
        long version = lastVersion;
        for (AssetJournal.Entry entry : entries) {
            String key = key(entry);
            Optional<Standing> before = held.containsKey(key) ? Optional.of(held.get(key)) : enter(session, key);
            Standing standing = Standing.after(before, entry, ++version, recordedAt);
            written.put(key, standing);
            new VersionRow(version, recordedAt, Optional.of(now).filter(recordedAt::isAfter), entry.getAsset())
                    .write(session, tenure, key, standing);
        }
        for (String key : evictedKeys) {
            replaced.putIfAbsent(key, new Presence(true, Optional.empty()));
            setEvicted(session, key, Optional.of(recordedAt));
        }
    }

    /** Returns how the asset stood when it was last in the buffer. */
    private Optional<Standing> enter(Session session, String key) throws SQLException {
        Presence presence = presence(session, key);
        replaced.put(key, presence);
        if (presence.known()) {
            setEvicted(session, key, Optional.empty());
            return Standing.find(session, tenure.buffer(), key);
        }
        session.update(
                "INSERT INTO mtassets_asset (buffer, asset_id, first_recorded_at) VALUES (?, ?, ?)",
                tenure.buffer(),
                key,
                recordedAt);
        return Optional.empty();
    }

    private Presence presence(Session session, String key) throws SQLException {
        return session.find(
                        "SELECT evicted_at FROM mtassets_asset" + OF_ASSET,
                        row -> new Presence(true, session.time(row, "evicted_at")),
                        tenure.buffer(),
                        key)
                .orElse(new Presence(false, Optional.empty()));
    }

    private void setEvicted(Session session, String key, Optional<Instant> time) throws SQLException {
        session.update("UPDATE mtassets_asset SET evicted_at = ?" + OF_ASSET, time, tenure.buffer(), key);
    }

    /** Is called once the commit is certain. Returns the keys of the assets that have a new version. */
    Set<String> confirm() {
        held.putAll(written);
        evictedKeys.forEach(held::remove);
        return written.keySet();
    }

    /** Writes nothing if the batch was never committed, so a disk that is still full does not stand in its way. */
    void takeBack(Session session) throws SQLException {
        tenure.requireOwnMark(session);
        for (String key : written.keySet()) {
            session.update(
                    "DELETE FROM mtassets_version" + OF_ASSET + " AND recorded_at = ? AND version > ?",
                    tenure.buffer(),
                    key,
                    recordedAt,
                    lastVersion);
        }
        for (Map.Entry<String, Presence> before : replaced.entrySet()) {
            if (!before.getValue().known()) {
                session.update("DELETE FROM mtassets_asset" + OF_ASSET, tenure.buffer(), before.getKey());
            } else if (!presence(session, before.getKey()).equals(before.getValue())) {
                setEvicted(session, before.getKey(), before.getValue().evictedAt());
            }
        }
    }
}
