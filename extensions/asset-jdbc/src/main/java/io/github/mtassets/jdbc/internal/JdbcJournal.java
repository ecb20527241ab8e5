package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetJournal;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.model.Asset;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Commits a buffer's changes, and keeps the stored buffer equal to the one in memory through any failure. */
public final class JdbcJournal implements AssetJournal {
    private static final System.Logger LOG = System.getLogger("io.github.mtassets.jdbc");
    private static final String CANNOT_OPEN = "The store cannot be opened";
    private static final Duration BETWEEN_SWEEPS = Duration.ofHours(1);
    private static final Duration NOTABLE_STEP = Duration.ofMinutes(1);

    private final String buffer;
    private final Retention retention;
    private final Tenure tenure;
    private final Map<String, Standing> held = new HashMap<>();
    private Clock clock = Clock.systemUTC();
    private long lastVersion;
    private Instant lastRecordedAt = Columns.FIRST_TIME;
    private Instant lastSweep = Columns.FIRST_TIME;
    private boolean clockBehind;

    /** A batch whose call failed, although the database may have committed it. */
    private @Nullable Batch inDoubt;

    /** Whether the connection is a new one, on which the database may be an older copy. */
    private boolean unchecked;

    private record Kept(String key, VersionRow version, Standing standing) {}

    public JdbcJournal(Database database, String buffer, Retention retention) {
        this.buffer = buffer;
        this.retention = retention;
        try {
            this.tenure = Tenure.begin(database, buffer);
        } catch (SQLException e) {
            throw Database.failure(CANNOT_OPEN, e);
        }
    }

    public synchronized Contents load() {
        return attempt(CANNOT_OPEN, session -> session.reading(this::contents));
    }

    private Contents contents(Session session) throws SQLException {
        lastVersion = storedLastVersion(session);
        lastRecordedAt = session.find(
                        "SELECT max(v.recorded_at) AS last" + newestVersions(session),
                        row -> session.time(row, "last").orElse(Columns.FIRST_TIME),
                        buffer)
                .orElseThrow();
        List<Kept> kept = session.list(
                "SELECT a.asset_id, version, recorded_at, clock_at, asset_xml, sort_key, latest_timestamp, stale_timestamp"
                        + newestVersions(session) + " AND evicted_at IS NULL ORDER BY sort_key",
                row -> new Kept(row.getString("asset_id"), VersionRow.read(session, row), Standing.read(session, row)),
                buffer);
        kept.forEach(each -> held.put(each.key(), each.standing()));
        int capacity = (int) session.number("SELECT capacity FROM mtassets_buffer WHERE buffer = ?", buffer);
        return Contents.of(
                capacity > 0 ? capacity : null,
                kept.stream().map(each -> each.standing().entry(each.version())).toList(),
                kept.stream()
                        .map(Kept::version)
                        .filter(version -> version.asset().isRemoved())
                        .sorted(Comparator.comparingLong(VersionRow::version))
                        .map(version -> version.asset().getAssetId().orElseThrow())
                        .toList());
    }

    private static String newestVersions(Session session) {
        return " FROM mtassets_asset a " + session.dialect().joinNewestVersion("") + " WHERE a.buffer = ?";
    }

    private long storedLastVersion(Session session) throws SQLException {
        return session.number("SELECT max(v.version)" + newestVersions(session), buffer);
    }

    @Override
    public synchronized void start(int capacity, Clock clock) {
        this.clock = clock;
        attempt(
                CANNOT_OPEN,
                session ->
                        session.update("UPDATE mtassets_buffer SET capacity = ? WHERE buffer = ?", capacity, buffer));
        tidy(List.of(), Columns.time(clock.instant()));
    }

    public synchronized Clock clock() {
        return clock;
    }

    /** Whether the buffer has never held an asset. */
    public synchronized boolean isNew() {
        return lastVersion == 0;
    }

    public boolean mayRecover() {
        return !tenure.isOver();
    }

    @Override
    public Asset asKept(Asset asset) {
        return VersionRow.roundTrip(asset);
    }

    @Override
    public synchronized void commit(List<Entry> entries, List<String> evictedIds, Instant time) {
        Instant now = Columns.time(time);
        Set<String> keys = attempt("The change was not stored", session -> {
            Batch batch = new Batch(tenure, lastVersion, recordingTime(now), held);
            inDoubt = batch;
            batch.commit(session, entries, evictedIds, now);
            inDoubt = null;
            return batch.confirm();
        });
        lastVersion += entries.size();
        lastRecordedAt = recordingTime(now);
        mentionClock(now);
        tidy(keys, now);
    }

    /** Never earlier than the last, so that the order of times is the order of versions. */
    private Instant recordingTime(Instant now) {
        return now.isBefore(lastRecordedAt) ? lastRecordedAt : now;
    }

    private void mentionClock(Instant now) {
        boolean behind = now.plus(NOTABLE_STEP).isBefore(lastRecordedAt);
        if (behind && !clockBehind) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The clock says " + now + ", but the store has a version of " + lastRecordedAt
                            + "; changes are recorded at that time until the clock has caught up");
        }
        clockBehind = behind;
    }

    /** Whether the store has no version of this asset with the same timestamp or a later one. */
    public synchronized boolean isNews(Asset asset) {
        String key = Columns.key(asset.getAssetId().orElse(""));
        return attempt("The store cannot be read", session -> Standing.find(session, buffer, key))
                .map(row -> asset.getTimestamp()
                        .map(Columns::time)
                        .filter(row.latestTimestamp()::isBefore)
                        .isPresent())
                .orElse(true);
    }

    public synchronized long prune() {
        return attempt("Old versions were not dropped", session -> sweep(session, Columns.time(clock.instant())));
    }

    private long sweep(Session session, Instant now) throws SQLException {
        lastSweep = now;
        return retention.apply(
                session,
                buffer,
                session.list("SELECT asset_id FROM mtassets_asset WHERE buffer = ?", row -> row.getString(1), buffer),
                now);
    }

    /** The change is committed by now, so nothing that goes wrong here may fail it. */
    private void tidy(Collection<String> keys, Instant now) {
        if (retention.keepsAll()) {
            return;
        }
        boolean all = Duration.between(lastSweep, now).abs().compareTo(BETWEEN_SWEEPS) >= 0;
        try {
            attempt(
                    "Old versions were not dropped",
                    session -> all ? sweep(session, now) : retention.apply(session, buffer, keys, now));
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.WARNING, String.valueOf(e.getMessage()));
        }
    }

    /** A connection that turns out to be lost is replaced at once, so that a server's restart fails no later call. */
    private <T> T attempt(String failure, Session.Work<T> work) {
        boolean mayRetry = tenure.isConnected();
        while (true) {
            try {
                return work.run(settledSession());
            } catch (SQLException e) {
                tenure.diagnose();
                if (!mayRetry || tenure.isConnected()) {
                    throw Database.failure(failure, e);
                }
                mayRetry = false;
            }
        }
    }

    /** A connection on which the stored buffer is the one in memory. */
    private Session settledSession() throws SQLException {
        unchecked |= !tenure.isConnected();
        Session session = tenure.session();
        Batch doubtful = inDoubt;
        if (doubtful != null) {
            session.writing(unused -> {
                doubtful.takeBack(session);
                requireSameVersion(session);
                return doubtful;
            });
            inDoubt = null;
        } else if (unchecked) {
            requireSameVersion(session);
        }
        unchecked = false;
        return session;
    }

    private void requireSameVersion(Session session) throws SQLException {
        if (unchecked && storedLastVersion(session) != lastVersion) {
            throw tenure.lose("is not as this writer left it, as after a backup was restored");
        }
    }

    public synchronized void close() {
        try {
            if (inDoubt != null && mayRecover()) {
                attempt("A change that failed may be there when the buffer is next opened", session -> session);
            }
        } catch (AssetStorageException e) {
            LOG.log(System.Logger.Level.WARNING, String.valueOf(e.getMessage()));
        } finally {
            tenure.close();
        }
    }
}
