package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.mtassets.json.internal.text.JsonValue;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Prints values through Jackson's generator, indented as the agent does it. */
final class JsonPrinter {
    private static final int DEEPEST_INDENT = 64;
    private static final char[] LINE_BREAK = ("\n" + " ".repeat(DEEPEST_INDENT)).toCharArray();
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new ControlEscapes())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private JsonPrinter() {}

    private record Indenter(int outerLevels) implements DefaultPrettyPrinter.Indenter {
        @Override
        public void writeIndentation(JsonGenerator generator, int level) throws IOException {
            generator.writeRaw(LINE_BREAK, 0, 1 + Math.min(2 * (outerLevels + level), DEEPEST_INDENT));
        }

        @Override
        public boolean isInline() {
            return false;
        }
    }

    /** The outer levels are those that will stand around the text. */
    static JsonGenerator open(Writer output, boolean indent, int outerLevels) throws IOException {
        JsonGenerator generator = FACTORY.createGenerator(output);
        if (indent) {
            Indenter indenter = new Indenter(outerLevels);
            generator.setPrettyPrinter(new DefaultPrettyPrinter(SEPARATORS)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
        }
        return generator;
    }

    static void print(JsonValue root, JsonGenerator generator) throws IOException {
        Deque<Iterator<JsonValue>> open = new ArrayDeque<>();
        begin(root, generator, open);
        while (!open.isEmpty()) {
            boolean inObject = generator.getOutputContext().inObject();
            if (open.element().hasNext()) {
                JsonValue member = open.element().next();
                if (inObject) {
                    generator.writeFieldName(member.key());
                }
                begin(member, generator, open);
                continue;
            }
            open.pop();
            if (inObject) {
                generator.writeEndObject();
            } else {
                generator.writeEndArray();
            }
        }
    }

    private static void begin(JsonValue value, JsonGenerator generator, Deque<Iterator<JsonValue>> open)
            throws IOException {
        switch (value.type()) {
            case OBJECT -> generator.writeStartObject();
            case ARRAY -> generator.writeStartArray();
            case STRING -> generator.writeString(value.text());
            case NUMBER, BOOLEAN -> generator.writeRawValue(value.text());
        }
        if (!value.isScalar()) {
            open.push(value.iterator());
        }
    }
}
