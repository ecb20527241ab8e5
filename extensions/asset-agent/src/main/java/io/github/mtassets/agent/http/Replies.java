package io.github.mtassets.agent.http;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the documents of one handler, in its version and under its name. */
final class Replies {
    private static final System.Logger LOG = System.getLogger(AssetHandler.class.getName());
    private static final SchemaVersion FIRST_WITH_HASH = SchemaVersion.of("2.2");
    private static final SchemaVersion FIRST_WITH_MODEL_CHANGE_TIME = SchemaVersion.of("1.7");

    private final SchemaVersion version;
    private final Profile profile;
    private final int jsonVersion;
    private final String sender;
    private final @Nullable Long instanceId;

    Replies(SchemaVersion version, Profile profile, int jsonVersion, String sender, @Nullable Long instanceId) {
        this.version = version;
        this.profile = profile;
        this.jsonVersion = jsonVersion;
        this.sender = sender;
        this.instanceId = instanceId;
    }

    AssetResponse assets(AssetDocument document, Format format, boolean pretty) {
        AssetWriter base = format == Format.XML
                ? AssetXml.writer()
                : jsonVersion == 1 ? AssetJson.version1Writer() : AssetJson.writer();
        AssetWriter writer = base.withVersion(version).withProfile(profile).withIndent(pretty);
        AssetDocument.Builder reply = AssetDocument.builder().header(header(document));
        List<Asset> assets =
                document.getAssets().stream().map(this::withoutUnknownHash).toList();
        byte[] body;
        try {
            body = bytes(writer, reply.assets(assets).build());
        } catch (AssetWriteException e) {
            List<Asset> writable = assets.stream()
                    .filter(asset ->
                            isWritable(writer, reply.assets(List.of(asset)).build()))
                    .toList();
            body = bytes(writer, reply.assets(writable).build());
        }
        return new AssetResponse(200, format.contentType(), body, Map.of());
    }

    AssetResponse error(
            Refusal refusal, AssetDocument envelope, AssetRequest request, Format format, Map<String, String> headers) {
        ErrorDocument document = new ErrorDocument(version, header(envelope), request.getTarget(), refusal);
        return new AssetResponse(
                refusal.status(),
                format.contentType(),
                format == Format.XML ? document.toXml() : document.toJson(jsonVersion),
                headers);
    }

    private Header header(AssetDocument document) {
        Header.Builder header =
                document.getHeader().orElseThrow().toBuilder().sender(sender).version(version.toString());
        if (instanceId != null) {
            header.instanceId(instanceId);
        }
        return (version.isAtLeast(FIRST_WITH_MODEL_CHANGE_TIME) ? header : header.deviceModelChangeTime(null)).build();
    }

    private Asset withoutUnknownHash(Asset asset) {
        return version.isAtLeast(FIRST_WITH_HASH)
                ? asset
                : asset.toBuilder().hash(null).build();
    }

    private static boolean isWritable(AssetWriter writer, AssetDocument single) {
        try {
            bytes(writer, single);
            return true;
        } catch (AssetWriteException e) {
            LOG.log(System.Logger.Level.WARNING, () -> "An asset is left out of a reply. " + e.getMessage());
            return false;
        }
    }

    private static byte[] bytes(AssetWriter writer, AssetDocument document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(
                1024 * (1 + Math.min(4096, document.getAssets().size())));
        try {
            writer.write(document, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
