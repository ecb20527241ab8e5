package io.github.mtassets.agent.internal;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;

/** Picks the reader for the body of a request or a reply by its content, since the declared type is often wrong. */
public final class Bodies {
    private Bodies() {}

    public static AssetReader readerFor(byte[] body) {
        return isJson(body) ? AssetJson.reader() : AssetXml.reader();
    }

    /** Looks past blanks, a byte order mark and the zeros of UTF-16, which are all below the space as signed bytes. */
    private static boolean isJson(byte[] body) {
        for (byte b : body) {
            if (b > ' ') {
                return b == '{';
            }
        }
        return false;
    }
}
