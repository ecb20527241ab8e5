package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.text.NameMap;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.event.PrefixScope;
import io.github.mtassets.xml.internal.scan.TextRun;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Keeps and reports what an element holds beyond its fields. Most elements need none of this. */
final class Leftovers {
    private final Cursor cursor;
    private final NodeReader nodes;
    private final PartFindings findings;
    private final String holder;
    private final String path;
    private final Extensions.Builder kept = Extensions.builder();
    private final Set<NameMap.Key> attributes = new HashSet<>();
    private final TextRun stray = new TextRun();
    private @Nullable Position strayPosition;

    /** The holder is the element's name, and the path that of the model object which keeps the content. */
    Leftovers(Cursor cursor, PartFindings findings, String holder, String path) {
        this.cursor = cursor;
        this.nodes = new NodeReader(cursor);
        this.findings = findings;
        this.holder = Text.brief(holder);
        this.path = path;
    }

    /** Keeps an attribute of the element that has just started. */
    void attribute(QName name, int index, boolean report) {
        if (!attributes.add(new NameMap.Key(name))) {
            throw cursor.repeatedAttribute(name);
        }
        kept.attribute(name, cursor.source.attributeValue(index));
        if (report && name.getNamespaceURI().isEmpty()) {
            Position apart = cursor.source.attributePosition(index);
            unknown("attribute", name, apart != null ? apart : cursor.source.position());
        }
    }

    /** Keeps every attribute of an element that has no field for any. */
    void allAttributes() {
        for (int i = 0; i < cursor.source.attributeCount(); i++) {
            if (PrefixScope.declaredPrefix(cursor.source.attributeName(i)) == null) {
                attribute(cursor.attributeName(i), i, true);
            }
        }
    }

    /** Keeps the child that has just started. */
    void element(boolean report) throws IOException {
        Position position = cursor.source.position();
        element(nodes.element(), report, position);
    }

    void element(ElementNode element, boolean report, Position position) {
        kept.addElement(element);
        if (report && element.getName().getNamespaceURI().isEmpty()) {
            unknown("element", element.getName(), position);
        }
    }

    /** Keeps the child that has just started, of which there was one before. */
    void duplicate(String name) throws IOException {
        String message = holder + " has a second " + name + "; the first counts, and both are kept. Remove one";
        findings.add(ReadingRule.STRUCTURE_DUPLICATE, path + ".extensions", cursor.source.position(), name, message);
        element(false);
    }

    private void unknown(String kind, QName name, Position position) {
        String message = "No MTConnect version has an " + kind + " " + Text.brief(name.getLocalPart()) + " in " + holder
                + "; it is kept. Check its spelling and place, or give it a vendor's namespace";
        findings.add(ReadingRule.STRUCTURE_UNKNOWN, path + ".extensions", position, name.getLocalPart(), message);
    }

    /** Notes text where only elements belong. */
    void strayText() {
        if (strayPosition == null) {
            if (cursor.isBlankText()) {
                return;
            }
            strayPosition = skipBlanks(cursor.source);
        }
        cursor.appendText(stray);
    }

    private static Position skipBlanks(EventSource source) {
        int line = source.position().getLine();
        int column = source.position().getColumn();
        char[] text = source.textBuffer();
        for (int i = source.textStart(); text[i] <= ' '; i++) {
            line += text[i] == '\n' ? 1 : 0;
            column = text[i] == '\n' ? 1 : column + 1;
        }
        return Position.of(line, column);
    }

    /** Reports the stray text that a tag has just ended, if there was any. */
    void endText() {
        if (strayPosition != null) {
            String text = Text.stripBlanks(stray.take());
            String message = holder + " has the stray text " + Text.quote(text)
                    + " between its elements, which is not kept; remove it";
            findings.add(ReadingRule.STRUCTURE_UNKNOWN, path, strayPosition, text, message);
            strayPosition = null;
        }
    }

    void nested(String key, Extensions extensions) {
        kept.nested(key, extensions);
    }

    Extensions extensions() {
        return kept.build();
    }
}
