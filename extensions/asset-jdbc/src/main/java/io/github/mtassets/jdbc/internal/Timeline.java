package io.github.mtassets.jdbc.internal;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A buffer's times of recording, which run in the order of its versions whatever the clock does. When the clock steps back,
 * either it is wrong now, and new versions wait at the latest time; or it was wrong before, and the versions that it dated
 * ahead are brought back. {@code AssetVersion.getRecordedAt} says how the two are told apart. Not thread-safe.
 */
final class Timeline {
    static final Duration NOTABLE_STEP = Duration.ofMinutes(1);

    private static final System.Logger LOG = System.getLogger("io.github.mtassets.jdbc");

    /** A clock that says less has never been set. */
    private static final Instant EARLIEST_LIKELY = Instant.parse("2020-01-01T00:00:00Z");

    private static final Duration TRIAL = Duration.ofDays(1);
    private static final Duration LEAP = Duration.ofDays(31);

    /** Each asset's versions are in the order of their times, so this is one step into the key for each asset. */
    private static final String OF_ANY_ASSET = """
            SELECT $END((SELECT $END(recorded_at) FROM mtassets_version v
              WHERE v.buffer = a.buffer AND v.asset_id = a.asset_id AND recorded_at $SIDE ?)) AS found
            FROM mtassets_asset a WHERE buffer = ?
            """;

    private static final String LAST_UNTIL = OF_ANY_ASSET.replace("$END", "max").replace("$SIDE", "<=");
    private static final String FIRST_AFTER =
            OF_ANY_ASSET.replace("$END", "min").replace("$SIDE", ">");

    private final String buffer;
    private Instant last = Columns.FIRST_TIME;
    private Instant lastLook = Columns.FIRST_TIME;
    private @Nullable Instant behindSince;

    private record Dated(String key, long version, Instant recordedAt, Instant clockTime) {}

    Timeline(String buffer) {
        this.buffer = buffer;
    }

    void load(Session session) throws SQLException {
        last = lastUntil(session, buffer, Columns.LAST_TIME).orElse(Columns.FIRST_TIME);
        behindSince = null;
    }

    static Optional<Instant> lastUntil(Session session, String buffer, Instant time) throws SQLException {
        return find(session, LAST_UNTIL, buffer, time);
    }

    private static Optional<Instant> find(Session session, String query, String buffer, Instant time)
            throws SQLException {
        return session.find(query, row -> session.time(row, "found"), time, buffer)
                .orElseThrow();
    }

    Instant recordingTime(Instant now) {
        return now.isBefore(last) ? last : now;
    }

    void recorded(Instant now) {
        last = recordingTime(now);
    }

    /** The last time of recording before the clock leapt ahead; empty if it has not, or has since run for a day. */
    Optional<Instant> beforeLeap(Session session, Instant now) throws SQLException {
        return lastUntil(session, buffer, Columns.time(now.minus(TRIAL)))
                .filter(before -> before.plus(LEAP).isBefore(now));
    }

    /** Whether the store has versions that a wrong clock dated after now. It is asked once a minute at most. */
    boolean ranAhead(Session session, Instant now) throws SQLException {
        if (!now.plus(NOTABLE_STEP).isBefore(last)) {
            behindSince = null;
            return false;
        }
        boolean known = behindSince != null;
        if (known && Duration.between(lastLook, now).abs().compareTo(NOTABLE_STEP) < 0) {
            return false;
        }
        // A clock that leaps again is another clock, and has to prove itself anew.
        boolean goesOn = now.isAfter(lastLook) && now.isBefore(lastLook.plus(LEAP));
        Instant since = behindSince != null && goesOn ? behindSince : now;
        boolean ahead = !now.isBefore(EARLIEST_LIKELY) && speaksForClock(session, since, now);
        behindSince = since;
        if (!ahead) {
            lastLook = now;
        }
        if (ahead || !known) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The clock says " + now + ", but the store has a version of " + last
                            + (ahead
                                    ? "; the versions that were dated ahead are brought back"
                                    : "; changes are recorded at that time for now"));
        }
        return ahead;
    }

    private boolean speaksForClock(Session session, Instant since, Instant now) throws SQLException {
        Instant first = find(session, FIRST_AFTER, buffer, now).orElse(last);
        Duration lasted = Duration.between(first, last);
        boolean island = Duration.between(now, first).compareTo(lasted) > 0
                && lastUntil(session, buffer, now).isPresent();
        return island || Duration.between(since, now).compareTo(lasted) > 0;
    }

    /** Gives each version that lies after the clock's step the time of its own clock, as far as the order of the versions allows. */
    void bringBack(Session session, Instant now) throws SQLException {
        Instant step = Objects.requireNonNull(behindSince);
        Instant floor = lastUntil(session, buffer, step).orElse(Columns.FIRST_TIME);
        List<Dated> ahead = session.list(
                """
                SELECT v.asset_id, version, recorded_at, coalesce(clock_at, recorded_at) AS clock_time
                FROM mtassets_asset a CROSS JOIN mtassets_version v
                WHERE a.buffer = ? AND v.buffer = a.buffer AND v.asset_id = a.asset_id AND recorded_at > ?
                ORDER BY version DESC
                """,
                row -> new Dated(
                        row.getString("asset_id"),
                        row.getLong("version"),
                        session.time(row, "recorded_at").orElseThrow(),
                        session.time(row, "clock_time").orElseThrow()),
                buffer,
                step);
        Instant time = now;
        for (Dated version : ahead) {
            if (version.clockTime().isBefore(time) && !version.clockTime().isBefore(floor)) {
                time = version.clockTime();
            }
            redate(session, version, time, now);
        }
        session.update("""
                UPDATE mtassets_asset SET first_recorded_at = (SELECT min(recorded_at) FROM mtassets_version v
                  WHERE v.buffer = mtassets_asset.buffer AND v.asset_id = mtassets_asset.asset_id)
                WHERE buffer = ? AND first_recorded_at > ?
                """, buffer, step);
        session.update(
                "UPDATE mtassets_asset SET evicted_at = ? WHERE buffer = ? AND evicted_at > ?", now, buffer, now);
    }

    private void redate(Session session, Dated version, Instant time, Instant now) throws SQLException {
        session.update(
                """
                UPDATE mtassets_version SET recorded_at = ?, clock_at = ?,
                  latest_timestamp = CASE WHEN latest_timestamp > ? THEN ? ELSE latest_timestamp END
                WHERE buffer = ? AND asset_id = ? AND recorded_at = ? AND version = ?
                """,
                time,
                Optional.of(version.clockTime()).filter(clock -> !clock.equals(time)),
                now,
                time,
                buffer,
                version.key(),
                version.recordedAt(),
                version.version());
    }
}
