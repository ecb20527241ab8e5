package io.github.mtassets.json.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import io.github.mtassets.json.internal.layout.JsonSyntax;
import io.github.mtassets.xml.internal.write.UnwritableCharacter;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Jackson's generator, with the agent's indentation. It refuses text that no reader of assets could take. */
final class AssetGenerator extends JsonGeneratorDelegate {
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withRootSeparator(null)
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    private static final CharacterEscapes ESCAPES = new Controls();

    /** The depth is that of the levels which will stand around the text. */
    AssetGenerator(Writer output, boolean indent, int depth) throws IOException {
        super(JsonSyntax.FACTORY.createGenerator(output));
        delegate.disable(Feature.AUTO_CLOSE_TARGET).setCharacterEscapes(ESCAPES).setRootValueSeparator(null);
        if (indent) {
            DefaultPrettyPrinter lines = new DefaultPrettyPrinter(SEPARATORS).withObjectIndenter(new Indent(depth));
            delegate.setPrettyPrinter(lines.withArrayIndenter(new Indent(depth)));
        }
    }

    @Override
    public void writeFieldName(String key) throws IOException {
        UnwritableCharacter.requireNoneIn(key);
        delegate.writeFieldName(key);
    }

    @Override
    public void writeString(String text) throws IOException {
        UnwritableCharacter.requireNoneIn(text);
        delegate.writeString(text);
    }

    /** It stops growing, so that the size of a deeply nested asset stays in proportion. */
    private record Indent(int depth) implements DefaultPrettyPrinter.Indenter {
        private static final String LONGEST = "\n" + " ".repeat(64);

        @Override
        public void writeIndentation(JsonGenerator json, int level) throws IOException {
            json.writeRaw(LONGEST, 0, Math.min(1 + 2 * (depth + level), LONGEST.length()));
        }

        @Override
        public boolean isInline() {
            return false;
        }
    }

    /** JSON allows DEL and the C1 controls, but a terminal that shows the document would obey them. */
    private static final class Controls extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        private final int[] ascii = standardAsciiEscapesForJSON();

        Controls() {
            ascii[0x7F] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return ascii;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Character.isISOControl(c) ? new SerializedString("\\u00" + Integer.toHexString(c)) : null;
        }
    }
}
