package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.json.internal.form.Form;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.event.OutputFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints the outer levels of a document, and each asset as it comes. */
final class DocumentPrinter {
    private static final List<String> HEADER_ORDER = List.of(
            "version",
            "creationTime",
            "testIndicator",
            "instanceId",
            "sender",
            Keys.SCHEMA_VERSION,
            "deviceModelChangeTime",
            "assetBufferSize",
            "assetCount",
            "validation");

    private final OutputFormat.Settings settings;
    private final int jsonVersion;
    private final JsonGenerator generator;
    private final ElementEncoder encoder;
    private final @Nullable AssetGroups groups;
    private boolean listIsObject;

    DocumentPrinter(Writer output, OutputFormat.Settings settings, int jsonVersion, Consumer<Finding> findings)
            throws IOException {
        this.settings = settings;
        this.jsonVersion = jsonVersion;
        this.generator = JsonPrinter.open(output, settings.indent(), 0);
        this.encoder = new ElementEncoder(jsonVersion == 2);
        this.groups = jsonVersion == 2 ? new AssetGroups(generator, settings.indent(), findings) : null;
    }

    void bareAsset(Element asset) throws IOException {
        JsonPrinter.print(JsonValue.object().add(encode(asset)), generator);
    }

    private JsonValue encode(Element asset) {
        // A vendor's type may have the name of a standard one.
        asset.verbatim |= asset.attribute("xmlns") != null;
        return encoder.encode(asset, Form.ofAsset(asset.name)).under(asset.name);
    }

    /** The root has its attributes and its header by now, and the list its attributes. */
    void beginDocument(Element root, Element list) throws IOException {
        generator.writeStartObject();
        generator.writeObjectFieldStart(Keys.DOCUMENT);
        generator.writeNumberField(Keys.JSON_VERSION, jsonVersion);
        generator.writeStringField(Keys.SCHEMA_VERSION, settings.version().toString());
        for (JsonValue member : encoder.encode(root, Form.DOCUMENT)) {
            generator.writeFieldName(member.key());
            JsonPrinter.print(member.isObject() ? header(member) : member, generator);
        }
        generator.writeFieldName(Keys.ASSETS);
        listIsObject = groups != null || !list.attributes.isEmpty();
        if (listIsObject) {
            generator.writeStartObject();
            for (Element.Attribute attribute : list.attributes) {
                // Its name could be that of an asset type, or "list".
                boolean plain = attribute.name().contains(":") && Keys.looksLikeAttribute(attribute.name());
                generator.writeStringField((plain ? "" : Keys.ATTRIBUTE_MARK) + attribute.name(), attribute.value());
            }
        }
        if (groups == null) {
            if (listIsObject) {
                generator.writeFieldName(Keys.LIST);
            }
            generator.writeStartArray();
        }
    }

    private JsonValue header(JsonValue encoded) {
        List<JsonValue> members = new ArrayList<>();
        encoded.forEach(member -> members.add(member.copy()));
        members.add(JsonValue.string(settings.version().toString()).under(Keys.SCHEMA_VERSION));
        members.sort(Comparator.comparing(member -> HEADER_ORDER.indexOf(member.key()), Integer::compareUnsigned));
        JsonValue header = JsonValue.object();
        members.forEach(header::add);
        return header;
    }

    void asset(Element asset, ModelPath path, @Nullable String assetId) throws IOException {
        if (groups == null) {
            bareAsset(asset);
            return;
        }
        JsonValue value = encode(asset);
        // Under that key, the items are those of version 1.
        groups.add(asset.name, asset.name.equals(Keys.LIST) ? JsonValue.object().add(value) : value, path, assetId);
    }

    void endList() throws IOException {
        if (groups == null) {
            generator.writeEndArray();
        } else {
            groups.finish();
        }
        if (listIsObject) {
            generator.writeEndObject();
        }
    }

    /** The root has only the elements that came after the list. */
    void endDocument(Element root) throws IOException {
        if (root.hasChildren()) {
            // Any of their names may be a key of the document already.
            generator.writeFieldName(Keys.LIST);
            JsonPrinter.print(encoder.list(root.content, Form.DOCUMENT), generator);
        }
        generator.writeEndObject();
        generator.writeEndObject();
    }

    void finish() throws IOException {
        if (settings.standalone()) {
            generator.writeRaw('\n');
        }
        generator.flush();
        generator.close();
    }
}
