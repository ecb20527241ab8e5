package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.internal.print.XmlPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of the asset that is being written. JSON can be shaped only once all of an element is known. */
final class Element {
    final String name;
    final List<Attribute> attributes = new ArrayList<>();

    /** Elements, and the runs of text between them. */
    final List<Object> content = new ArrayList<>();

    /** Whether it is a node, whose texts and order must come back as they are. */
    boolean verbatim;

    /** Its object, once that has been made. */
    @Nullable
    JsonValue encoded;

    record Attribute(String name, String value) {}

    Element(String name) {
        this.name = name;
    }

    @Nullable
    String attribute(String attributeName) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(attributeName)) {
                return attribute.value();
            }
        }
        return null;
    }

    List<Element> children() {
        List<Element> children = new ArrayList<>();
        for (Object item : content) {
            if (item instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    boolean hasChildren() {
        return content.size() > 1 || (!content.isEmpty() && content.get(0) instanceof Element);
    }

    /** Its own text; none if that is only the white space between children. */
    String text() {
        if (content.size() == 1 && content.get(0) instanceof String text) {
            return text;
        }
        StringBuilder text = new StringBuilder();
        for (Object item : content) {
            if (item instanceof String run) {
                text.append(run);
            }
        }
        return Text.isBlank(text) ? "" : text.toString();
    }

    boolean isTextOnly() {
        return attributes.isEmpty() && !hasChildren();
    }

    String innerXml() {
        StringWriter xml = new StringWriter();
        try {
            XmlPrinter printer = new XmlPrinter(xml, false, false);
            printContent(printer);
            printer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return xml.toString();
    }

    private void printContent(XmlPrinter printer) throws IOException {
        for (Object item : content) {
            if (item instanceof Element child) {
                printer.start(child.name);
                for (Attribute attribute : child.attributes) {
                    printer.attribute(attribute.name(), attribute.value());
                }
                child.printContent(printer);
                printer.end(child.name);
            } else {
                printer.text((String) item);
            }
        }
    }
}
