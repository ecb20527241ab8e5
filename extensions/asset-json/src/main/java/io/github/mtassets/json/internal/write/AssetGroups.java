package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.internal.io.Spool;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The list of assets in version 2, which has an array for each type. The types stand in the order in which they first
 * come. The first is printed at once, and the others wait for the end of the list.
 */
final class AssetGroups {
    /** The object around the document, the document, its list, and the array of a type. */
    private static final int LEVELS = 4;

    private final JsonGenerator generator;
    private final boolean indent;
    private final Consumer<Finding> findings;
    private final Spool spool = new Spool();
    private final Map<String, List<Span>> waiting = new LinkedHashMap<>();
    private @Nullable String firstType;
    private @Nullable String newestType;
    private boolean reported;

    private record Span(long start, int length) {}

    AssetGroups(JsonGenerator generator, boolean indent, Consumer<Finding> findings) {
        this.generator = generator;
        this.indent = indent;
        this.findings = findings;
    }

    void add(String type, JsonValue asset, ModelPath path, @Nullable String assetId) throws IOException {
        if (firstType == null) {
            firstType = type;
            newestType = type;
            generator.writeArrayFieldStart(type);
        }
        if (!type.equals(firstType) && !waiting.containsKey(type)) {
            newestType = type;
        } else if (!type.equals(newestType) && !reported) {
            reported = true;
            String message = "JSON version 2 groups assets by type, so this " + Text.brief(type)
                    + " moves ahead of those of other types, as may later assets; version 1 keeps the order";
            findings.accept(ReadingRule.VERSION_UNSUPPORTED
                    .finding(path, message)
                    .clause("JSON version 2")
                    .assetId(assetId)
                    .build());
        }
        if (type.equals(firstType)) {
            JsonPrinter.print(asset, generator);
        } else {
            waiting.computeIfAbsent(type, key -> new ArrayList<>()).add(spool(asset));
        }
    }

    private Span spool(JsonValue asset) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator aside = JsonPrinter.open(text, indent, LEVELS)) {
            JsonPrinter.print(asset, aside);
        }
        char[] characters = text.toString().toCharArray();
        Span span = new Span(spool.length(), characters.length);
        spool.write(characters, 0, characters.length);
        return span;
    }

    void finish() throws IOException {
        try (spool) {
            if (firstType != null) {
                generator.writeEndArray();
            }
            for (Map.Entry<String, List<Span>> group : waiting.entrySet()) {
                generator.writeArrayFieldStart(group.getKey());
                for (Span span : group.getValue()) {
                    char[] text = new char[span.length()];
                    spool.read(span.start(), text, 0, text.length);
                    generator.writeRawValue(text, 0, text.length);
                }
                generator.writeEndArray();
            }
        }
    }
}
