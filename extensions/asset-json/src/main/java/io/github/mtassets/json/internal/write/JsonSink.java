package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.event.EventSink;
import io.github.mtassets.xml.internal.event.OutputFormat;
import io.github.mtassets.xml.internal.write.Element;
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

    private final Writer output;
    private final OutputFormat.Settings settings;
    private final int jsonVersion;
    private final @Nullable Shape part;
    private final JsonPrinter printer;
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
            Consumer<Finding> findings) {
        this.output = output;
        this.settings = settings;
        this.jsonVersion = jsonVersion;
        this.part = part;
        this.printer = new JsonPrinter(output, settings.indent(), 0);
        this.encoder = new ElementEncoder(printer, jsonVersion == 2);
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
        printer.open('{');
        printer.key(Keys.DOCUMENT).open('{');
        printer.key(Keys.JSON_VERSION).literal(Integer.toString(jsonVersion));
        printer.key(Keys.SCHEMA_VERSION).string(settings.version().toString());
        for (Map.Entry<String, String> member : rootAttributes.entrySet()) {
            printer.key(member.getKey());
            if (header != null && member.getKey().equals(Keys.HEADER)) {
                encoder.header(header, settings.version().toString());
            } else {
                printer.string(member.getValue());
            }
        }
        printer.key(Keys.ASSETS);
        level = Level.LIST_TAG;
        if (groups != null) {
            openListObject();
        }
    }

    private void openListObject() throws IOException {
        if (!listIsObject) {
            listIsObject = true;
            printer.open('{');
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
        printer.key((plain ? "" : Keys.ATTRIBUTE_MARK) + name).string(value);
    }

    private void endListTag() throws IOException {
        if (level == Level.LIST_TAG) {
            level = Level.LIST;
            if (groups == null) {
                (listIsObject ? printer.key(Keys.LIST) : printer).open('[');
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
                printer.key(Keys.LIST).open('[');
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
            printer.close(']');
        }
        if (level != Level.LIST) {
            printer.close('}');
            printer.close('}');
        } else if (listIsObject) {
            printer.close('}');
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
            printer.put("\n");
        }
        printer.endText();
        output.flush();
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
