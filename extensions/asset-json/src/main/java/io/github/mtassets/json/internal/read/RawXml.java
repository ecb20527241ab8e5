package io.github.mtassets.json.internal.read;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.InputRefused;
import io.github.mtassets.xml.internal.scan.XmlInput;
import java.io.IOException;
import java.io.StringReader;

/** The inner XML of an element as one string, which is how the agent carries content that it has no model of. */
final class RawXml {
    private RawXml() {}

    /** Whether the string has markup or references, and is well-formed. Anything else is text that was never escaped. */
    static boolean isXml(String content, Limits limits, Position position) throws IOException {
        if (content.indexOf('<') < 0 && content.indexOf('&') < 0) {
            return false;
        }
        try {
            EventSource source = open(content, limits);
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
            return true;
        } catch (AssetReadException refusal) {
            if (refusal.getReason() == AssetReadException.Reason.LIMIT) {
                throw new AssetReadException(refusal.getReason(), refusal.getProblem(), position, null);
            }
            return false;
        }
    }

    /** The events of the content, and then the end of an element that stands around it. */
    static EventSource open(String content, Limits limits) throws IOException {
        // The string has been held to the size of an asset already.
        EventSource source = new XmlInput()
                .open(new StringReader("<raw>" + content + "</raw>"), limits.withMaxAssetSize(Integer.MAX_VALUE));
        source.next();
        return source;
    }
}
