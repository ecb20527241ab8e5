package io.github.mtassets.json.internal.text;

import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.text.XmlInput;
import java.io.IOException;
import java.io.StringReader;

/** The inner XML of an element as one string, which is how the agent carries content that it has no model of. */
public final class RawXml {
    private static final Limits UNLIMITED = Limits.defaults().withMaxAssetSize(Integer.MAX_VALUE);

    private RawXml() {}

    /** Whether the string would be the same read as XML and read as text. */
    public static boolean isPlain(String content) {
        return content.indexOf('<') < 0 && content.indexOf('&') < 0;
    }

    /** The events of the content, and then the end of an element that stands around it. */
    public static EventSource open(String content) throws IOException {
        EventSource source = new XmlInput().open(new StringReader("<raw>" + content + "</raw>"), UNLIMITED);
        source.next();
        return source;
    }

    /** How deep the elements nest, counted no further than one past the limit; negative if it is not well-formed. */
    public static int depth(String content, int limit) throws IOException {
        try {
            EventSource source = open(content);
            int depth = 0;
            int deepest = 0;
            for (EventSource.Event event = source.next();
                    event != EventSource.Event.END_OF_INPUT && deepest <= limit;
                    event = source.next()) {
                if (event == EventSource.Event.START) {
                    deepest = Math.max(deepest, ++depth);
                } else if (event == EventSource.Event.END) {
                    depth--;
                }
            }
            source.release();
            return deepest;
        } catch (AssetReadException notXml) {
            return -1;
        }
    }
}
