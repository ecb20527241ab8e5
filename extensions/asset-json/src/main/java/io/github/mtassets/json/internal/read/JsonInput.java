package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputFormat;
import io.github.mtassets.xml.internal.scan.XmlErrors;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/** JSON text as XML events. */
public final class JsonInput implements InputFormat {
    @Override
    public EventSource open(Reader input, Limits limits) throws IOException {
        JsonText text = new JsonText(input, limits.getMaxAssetSize());
        try {
            requireObject(text.start());
            return new JsonSource(text, limits);
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    private static void requireObject(String start) {
        Position position = Position.of(1, 1);
        if (start.isEmpty()) {
            throw XmlErrors.empty(position);
        }
        String lower = start.toLowerCase(Locale.ROOT);
        if (lower.startsWith("<!doctype html") || lower.startsWith("<html")) {
            throw XmlErrors.webPage(position);
        }
        switch (start.charAt(0)) {
            case '{' -> {}
            case '<' -> throw other("The input is not JSON: it looks like XML", position);
            case '[' -> throw other("The input is a JSON array, not an object that holds assets", position);
            default -> throw other("The input is not a JSON object: it starts with " + Text.quote(start), position);
        }
    }

    static AssetReadException other(String problem, Position position) {
        return new AssetReadException(AssetReadException.Reason.OTHER_DOCUMENT, problem, position, null);
    }
}
