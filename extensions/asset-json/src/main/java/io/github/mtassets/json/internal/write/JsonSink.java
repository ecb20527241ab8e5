package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.write.Element;
import io.github.mtassets.xml.internal.write.EventSink;
import io.github.mtassets.xml.internal.write.OutputFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints the outer levels of a document, which come as events, and each part as it comes. */
final class JsonSink implements EventSink {
    private enum Level {
        OUTSIDE,
        ROOT,
        LIST_TAG,
        LIST,
        AFTER_LIST,
        TRAILING_LIST
    }

    private final OutputFormat.Settings settings;
    private final int jsonVersion;
    private final @Nullable Shape part;
    private final JsonGenerator json;
    private final ElementEncoder encoder;
    private final @Nullable AssetGroups groups;
    private final Map<String, String> rootAttributes = new TreeMap<>();
    private Level level = Level.OUTSIDE;
    private @Nullable Element header;
    private boolean listIsObject;
    private ModelPath path = ModelPath.ROOT;
    private @Nullable String assetId;

    /** With the shape of a part, it prints that part's object alone. */
    JsonSink(
            Writer output,
            OutputFormat.Settings settings,
            int jsonVersion,
            @Nullable Shape part,
            Consumer<Finding> findings)
            throws IOException {
        this.settings = settings;
        this.jsonVersion = jsonVersion;
        this.part = part;
        this.json = new AssetGenerator(output, settings.indent(), 0);
        this.encoder = new ElementEncoder(json, jsonVersion == 2);
        this.groups = jsonVersion == 2 ? new AssetGroups(encoder, settings.indent(), findings) : null;
    }

    @Override
    public void beginPart(ModelPath newPath, @Nullable String newAssetId) {
        path = newPath;
        assetId = newAssetId;
    }

    @Override
    public void start(String name) throws IOException {
        if (level == Level.OUTSIDE) {
            level = Level.ROOT;
            return;
        }
        json.writeStartObject();
        json.writeObjectFieldStart(Keys.DOCUMENT);
        json.writeNumberField(Keys.JSON_VERSION, jsonVersion);
        json.writeStringField(Keys.SCHEMA_VERSION, settings.version().toString());
        for (Map.Entry<String, String> member : rootAttributes.entrySet()) {
            json.writeFieldName(member.getKey());
            if (header != null && member.getKey().equals(Keys.HEADER)) {
                encoder.header(header, settings.version().toString());
            } else {
                json.writeString(member.getValue());
            }
        }
        json.writeFieldName(Keys.ASSETS);
        level = Level.LIST_TAG;
        if (groups != null) {
            openListObject();
        }
    }

    private void openListObject() throws IOException {
        if (!listIsObject) {
            listIsObject = true;
            json.writeStartObject();
        }
    }

    @Override
    public void attribute(String name, String value) throws IOException {
        if (level == Level.ROOT) {
            rootAttributes.put(
                    (JsonLayout.DOCUMENT.isPlainAttribute(name, value) ? "" : Keys.ATTRIBUTE_MARK) + name, value);
            return;
        }
        openListObject();
        // Its name could be that of an asset type, or "list".
        boolean plain = name.contains(":") && Keys.looksLikeAttribute(name);
        json.writeStringField((plain ? "" : Keys.ATTRIBUTE_MARK) + name, value);
    }

    private void endListTag() throws IOException {
        if (level == Level.LIST_TAG) {
            level = Level.LIST;
            if (groups == null) {
                if (listIsObject) {
                    json.writeFieldName(Keys.LIST);
                }
                json.writeStartArray();
            }
        }
    }

    @Override
    public void element(Element element) throws IOException {
        endListTag();
        if (part != null) {
            encoder.part(element, JsonLayout.of(part));
        } else if (level == Level.ROOT) {
            header = element;
            rootAttributes.put(Keys.HEADER, "");
        } else if (level == Level.LIST && groups != null) {
            groups.add(element, path, assetId);
        } else if (level == Level.LIST || level == Level.OUTSIDE) {
            encoder.namedAsset(element);
        } else {
            if (level == Level.AFTER_LIST) {
                // The name of any element here may be a key of the document already.
                json.writeArrayFieldStart(Keys.LIST);
                level = Level.TRAILING_LIST;
            }
            encoder.named(element, JsonLayout.DOCUMENT);
        }
    }

    @Override
    public void end(String name) throws IOException {
        endListTag();
        if (level == Level.LIST && groups != null) {
            groups.finish();
        } else if (level != Level.AFTER_LIST) {
            json.writeEndArray();
        }
        if (level != Level.LIST) {
            json.writeEndObject();
            json.writeEndObject();
        } else if (listIsObject) {
            json.writeEndObject();
        }
        level = Level.AFTER_LIST;
    }

    @Override
    public void keepSpace() {}

    @Override
    public void text(char[] characters, int start, int length) {
        throw new IllegalStateException("The outer levels of a document have no text");
    }

    @Override
    public void finish() throws IOException {
        if (settings.standalone()) {
            json.writeRaw('\n');
        }
        // This flushes the output, and leaves it open.
        json.close();
    }

    @Override
    public void abort() {
        try {
            if (groups != null) {
                groups.release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
