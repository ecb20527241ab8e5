package io.github.mtassets.agent.internal;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.internal.io.TextFormat;

/** Picks the reader for the body of a request or a reply by its content, since the declared type is often wrong. */
public final class Bodies {
    private Bodies() {}

    public static AssetReader readerFor(byte[] body) {
        return TextFormat.of(body) == TextFormat.JSON ? AssetJson.reader() : AssetXml.reader();
    }
}
