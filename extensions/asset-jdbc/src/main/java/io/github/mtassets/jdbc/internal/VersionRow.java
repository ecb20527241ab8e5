package io.github.mtassets.jdbc.internal;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.internal.StoredXml;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A row of {@code mtassets_version}. The asset is read from its XML alone; the other columns are for SQL.
 *
 * @param clockAt what the clock said, if the order of the versions ruled that out
 */
public record VersionRow(long version, Instant recordedAt, Optional<Instant> clockAt, Asset asset) {
    static final String COLUMNS = "asset_id, version, recorded_at, clock_at, asset_xml";

    private static final AssetWriter XML =
            AssetXml.writer().withVersion(SchemaVersion.of("2.7")).withIndent(false);

    private static final String INSERT = "INSERT INTO mtassets_version (buffer, " + COLUMNS
            + ", asset_type, asset_timestamp, device_uuid, removed, hash, sort_key, latest_timestamp, stale_timestamp, "
            + String.join(", ", ToolColumn.names())
            + ") VALUES (?"
            + ", ?".repeat(13 + ToolColumn.names().size()) + ")";

    static Asset roundTrip(Asset asset) {
        return StoredXml.parseAsset(xml(asset));
    }

    private static String xml(Asset asset) {
        return XML.format(asset).getText();
    }

    public Instant clockTime() {
        return clockAt.orElse(recordedAt);
    }

    static VersionRow read(Session session, ResultSet row) throws SQLException {
        long version = row.getLong("version");
        String xml = row.getString("asset_xml");
        if (xml == null) {
            throw Database.refusal("The store has lost every version of " + name(row));
        }
        try {
            return new VersionRow(
                    version,
                    session.time(row, "recorded_at").orElseThrow(),
                    session.time(row, "clock_at"),
                    StoredXml.parseAsset(xml));
        } catch (AssetReadException | IllegalArgumentException e) {
            throw new AssetStorageException("Version " + version + " of " + name(row) + " is damaged", e);
        }
    }

    private static String name(ResultSet row) throws SQLException {
        return "the asset " + Text.quote(row.getString("asset_id"));
    }

    void write(Session session, String buffer, String key, Standing standing, Optional<Answers> answers)
            throws SQLException {
        List<Object> values = new ArrayList<>(List.of(
                buffer,
                key,
                version,
                recordedAt,
                clockAt,
                xml(asset),
                asset.getAssetType(),
                asset.getTimestamp().map(Columns::time),
                asset.getDeviceUuid().map(Columns::key),
                asset.isRemoved(),
                asset.getHash(),
                standing.sortKey(),
                standing.latestTimestamp(),
                standing.staleTimestamp()));
        values.addAll(ToolColumn.valuesOf(answers));
        session.update(INSERT, values.toArray());
    }
}
