package io.github.mtassets.jdbc.internal;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * The questions to one buffer's history. None writes.
 *
 * @param from the first time of recording that counts
 * @param to the last
 * @param most how many of each asset's newest versions count
 */
public record Versions(Database database, String buffer, Instant from, Instant to, long most) {
    private static final String OF_ASSET = "SELECT " + VersionRow.COLUMNS
            + " FROM mtassets_version WHERE buffer = ? AND asset_id = ? AND recorded_at BETWEEN ? AND ?";
    private static final String NEWEST_FIRST = OF_ASSET + " ORDER BY recorded_at DESC, version DESC LIMIT ?";
    private static final String IN_ORDER = " ORDER BY recorded_at, version";

    /** What was on a device, and the keys of the assets whose version of that time is no longer kept. */
    public record State(List<VersionRow> versions, List<String> unknownIds) {}

    public Versions(Database database, String buffer) {
        this(database, buffer, Columns.FIRST_TIME, Columns.LAST_TIME, Long.MAX_VALUE);
    }

    /** Also refuses a database that is no store of this format. */
    public static List<String> bufferNames(Database database) {
        return database.read(session -> {
            Schema.CURRENT.requireCurrent(session);
            return session.list("SELECT buffer FROM mtassets_buffer ORDER BY number", row -> row.getString(1));
        });
    }

    public Versions between(Instant first, Instant last) {
        Instant start = Columns.time(first);
        // What is recorded is whole microseconds.
        start = start.isBefore(first) ? Columns.time(start.plusNanos(1000)) : start;
        return new Versions(
                database,
                buffer,
                start.isAfter(from) ? start : from,
                last.isBefore(to) ? Columns.time(last) : to,
                most);
    }

    public Versions newest(int count) {
        return new Versions(database, buffer, from, to, Math.min(most, count));
    }

    public void oldestFirst(Collection<String> assetIds, BiConsumer<String, VersionRow> action) {
        database.read(session -> {
            for (String assetId : assetIds) {
                oldestFirst(session, assetId, action);
            }
            return assetIds;
        });
    }

    private void oldestFirst(Session session, String assetId, BiConsumer<String, VersionRow> action)
            throws SQLException {
        Session.RowReader<Boolean> reader = row -> {
            action.accept(assetId, VersionRow.read(session, row));
            return true;
        };
        if (most == Long.MAX_VALUE) {
            session.scan(OF_ASSET + IN_ORDER, reader, buffer, Columns.key(assetId), from, to);
        } else {
            session.scan(
                    "SELECT * FROM (" + NEWEST_FIRST + ") newest" + IN_ORDER,
                    reader,
                    buffer,
                    Columns.key(assetId),
                    from,
                    to,
                    most);
        }
    }

    /** Goes back for as long as the test says true. */
    public void newestFirst(String assetId, Predicate<VersionRow> wantsMore) {
        database.read(session -> {
            session.scan(
                    NEWEST_FIRST,
                    row -> wantsMore.test(VersionRow.read(session, row)),
                    buffer,
                    Columns.key(assetId),
                    from,
                    to,
                    most);
            return assetId;
        });
    }

    public State stateOf(String deviceUuid, Instant time) {
        State state = new State(new ArrayList<>(), new ArrayList<>());
        return database.read(session -> {
            session.scan(
                    "SELECT a.asset_id, v.version, v.recorded_at, v.clock_at, v.asset_xml FROM mtassets_asset a "
                            + session.dialect().joinNewestVersion("AND recorded_at <= ?")
                            + """
                            WHERE a.buffer = ? AND a.first_recorded_at <= ?
                              AND (v.version IS NULL OR (v.device_uuid = ? AND NOT v.removed))
                            ORDER BY v.version DESC, a.first_recorded_at, a.asset_id
                            """,
                    row -> row.getObject("version") == null
                            ? state.unknownIds().add(row.getString("asset_id"))
                            : state.versions().add(VersionRow.read(session, row)),
                    Columns.time(time),
                    buffer,
                    Columns.time(time),
                    Columns.key(deviceUuid));
            return state;
        });
    }
}
