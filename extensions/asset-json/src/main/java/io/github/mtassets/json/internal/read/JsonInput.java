package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputFormat;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** JSON text as events: a document or a bare asset, or else the object of one model part. */
public final class JsonInput implements InputFormat {
    private final @Nullable Shape part;
    private final String name;

    public JsonInput() {
        this(null, "");
    }

    public JsonInput(@Nullable Shape part, String name) {
        this.part = part;
        this.name = name;
    }

    @Override
    public EventSource open(Reader input, Limits limits) throws IOException {
        JsonText text = new JsonText(input, limits.getMaxAssetSize());
        try {
            Faults faults = new Faults(limits);
            ElementDecoder decoder = new ElementDecoder(faults, limits);
            Outline outline = new Outline(text, limits, faults, decoder);
            return new JsonSource(
                    text, limits, faults, decoder, part == null ? outline.root() : outline.part(name, part));
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }
}
