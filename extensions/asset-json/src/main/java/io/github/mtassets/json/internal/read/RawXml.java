package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.scan.XmlInput;
import java.io.IOException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** XML in a string of JSON, which is how the agent carries content that it has no model of. */
final class RawXml {
    private RawXml() {}

    /** The parser of inner XML, or null for text without markup or references, or that was never escaped. */
    static @Nullable EventSource content(String text, Limits limits, Position position) throws IOException {
        if (text.indexOf('<') < 0 && text.indexOf('&') < 0) {
            return null;
        }
        String xml = "<raw>" + text + "</raw>";
        return faultOf(xml, limits, position) == null ? open(xml, limits) : null;
    }

    /** Why an element is not well-formed, or null if it is. One past a limit is refused at once. */
    static @Nullable AssetReadException faultOf(String xml, Limits limits, Position position) throws IOException {
        try {
            EventSource source = open(xml, limits);
            int depth = 0;
            long nodes = 0;
            for (EventSource.Event event = source.next();
                    event != EventSource.Event.END_OF_INPUT;
                    event = source.next()) {
                depth += event == EventSource.Event.START ? 1 : event == EventSource.Event.END ? -1 : 0;
                nodes += event == EventSource.Event.START ? 1 : 0;
                if (depth > limits.getMaxDepth()) {
                    throw InputRefused.tooDeep(limits.getMaxDepth()).at(position);
                }
                if (nodes > limits.getMaxAssetNodes()) {
                    throw InputRefused.tooManyNodes(limits.getMaxAssetNodes()).at(position);
                }
            }
            return null;
        } catch (AssetReadException refusal) {
            if (refusal.getReason() == AssetReadException.Reason.LIMIT) {
                throw new AssetReadException(refusal.getReason(), refusal.getProblem(), position, null);
            }
            return refusal;
        }
    }

    /** A parser that has started the element. */
    static EventSource open(String xml, Limits limits) throws IOException {
        // The string has been held to the size of an asset already.
        EventSource source = new XmlInput().open(new StringReader(xml), limits.withMaxAssetSize(Integer.MAX_VALUE));
        source.next();
        return source;
    }
}
