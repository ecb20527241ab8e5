package io.github.mtassets.agent.internal;

import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.internal.format.EventWriter;

/** What XML must be like for the agents in the field, whatever its profile. */
public final class AgentXml {
    private AgentXml() {}

    /** Returns a writer whose XML has no default namespace, which crashes the reference agent 1.8. */
    public static AssetWriter forAgents(AssetWriter writer) {
        return ((EventWriter) writer).forAgents();
    }

    /**
     * Returns the XML writer's output with a reference for each character outside ASCII, except in names, where XML
     * allows none. That output has no comments or CDATA, and escapes every {@code >}. JSON is returned as it is.
     */
    public static String inAscii(String xml) {
        if (!xml.startsWith("<") || isAscii(xml)) {
            return xml;
        }
        StringBuilder ascii = new StringBuilder(xml.length() + 64);
        boolean inTag = false;
        boolean inValue = false;
        for (int i = 0; i < xml.length(); i = xml.offsetByCodePoints(i, 1)) {
            int c = xml.codePointAt(i);
            if (c < 0x80 || (inTag && !inValue)) {
                ascii.appendCodePoint(c);
            } else {
                ascii.append("&#").append(c).append(';');
            }
            inValue ^= inTag && c == '"';
            inTag = c == '<' || (inTag && c != '>');
        }
        return ascii.toString();
    }

    public static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }
}
