package io.github.mtassets.opcua.internal.types;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.EnumValueType;

/** Writes types in the UANodeSet format of OPC 10000-6, Annex F. */
public final class NodeSetWriter {
    private static final String NODE_SET = "http://opcfoundation.org/UA/2011/03/UANodeSet.xsd";
    private static final String VALUES = "http://opcfoundation.org/UA/2008/02/Types.xsd";

    private final ModelInfo model;
    private final XMLStreamWriter xml;
    private int depth;

    private NodeSetWriter(ModelInfo model, XMLStreamWriter xml) {
        this.model = model;
        this.xml = xml;
    }

    /** Writes those nodes of the trees that the model defines. Importers take one model to a file. */
    public static void write(ModelInfo model, List<NodeSpec> roots, OutputStream output) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new NodeSetWriter(model, xml).document(roots);
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        text.flush();
    }

    private void document(List<NodeSpec> roots) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("UANodeSet");
        xml.writeDefaultNamespace(NODE_SET);
        open("NamespaceUris");
        for (ModelInfo required : model.required()) {
            if (required.namespace() != Namespaces.BASE) {
                leaf("Uri", required.uri());
            }
        }
        leaf("Uri", model.uri());
        close();
        open("Models");
        open("Model");
        identify(model);
        for (ModelInfo required : model.required()) {
            empty("RequiredModel");
            identify(required);
        }
        close();
        close();
        List<NodeSpec> nodes = new ArrayList<>();
        roots.forEach(root -> root.forEach(nodes::add));
        for (NodeSpec node : nodes) {
            if (model.defines(node.id())) {
                node(node);
            }
        }
        close();
        xml.writeCharacters("\n");
    }

    private void identify(ModelInfo named) throws XMLStreamException {
        xml.writeAttribute("ModelUri", named.uri());
        xml.writeAttribute("Version", named.version());
        xml.writeAttribute("PublicationDate", named.published().toString());
    }

    private void node(NodeSpec node) throws XMLStreamException {
        open("UA" + node.nodeClass().name());
        xml.writeAttribute("NodeId", node.id().toParseableString());
        xml.writeAttribute("BrowseName", browseName(node));
        if (node.rule().isNotNull()) {
            xml.writeAttribute("ParentNodeId", node.parent().toParseableString());
        }
        if (node.isAbstract()) {
            xml.writeAttribute("IsAbstract", "true");
        }
        if (node.hasValueAttribute()) {
            xml.writeAttribute("DataType", node.dataType().toParseableString());
            xml.writeAttribute("ValueRank", Integer.toString(node.valueRank()));
        }
        leaf("DisplayName", node.label());
        references(node);
        Object value = node.value().value().value();
        if (value != null) {
            value(value);
        }
        if (!node.inverseName().isEmpty()) {
            leaf("InverseName", node.inverseName());
        }
        Enumeration enumeration = Enumeration.withId(node.id());
        if (enumeration != null) {
            open("Definition");
            xml.writeAttribute("Name", browseName(node));
            for (Map.Entry<Integer, String> field : enumeration.fields().entrySet()) {
                empty("Field");
                xml.writeAttribute("Name", field.getValue());
                xml.writeAttribute("Value", field.getKey().toString());
            }
            close();
        }
        close();
    }

    private static String browseName(NodeSpec node) {
        return node.namespace() == Namespaces.BASE ? node.label() : node.namespace() + ":" + node.label();
    }

    private void references(NodeSpec node) throws XMLStreamException {
        open("References");
        reference(node.referenceType(), false, node.parent());
        reference(NodeIds.HasTypeDefinition, true, node.type());
        reference(NodeIds.HasModellingRule, true, node.rule());
        for (NodeSpec child : node.children()) {
            reference(child.referenceType(), true, child.id());
        }
        close();
    }

    private void reference(NodeId type, boolean forward, NodeId target) throws XMLStreamException {
        if (target.isNull() || !model.canReferTo(target)) {
            return;
        }
        newLine();
        xml.writeStartElement("Reference");
        xml.writeAttribute("ReferenceType", type.toParseableString());
        if (!forward) {
            xml.writeAttribute("IsForward", "false");
        }
        xml.writeCharacters(target.toParseableString());
        xml.writeEndElement();
    }

    private void value(Object value) throws XMLStreamException {
        open("Value");
        if (value instanceof Object[] items) {
            String name = elementName(items.getClass().getComponentType());
            open("ListOf" + name);
            xml.writeDefaultNamespace(VALUES);
            for (Object item : items) {
                item(name, item);
            }
            close();
        } else {
            newLine();
            xml.writeStartElement(elementName(value.getClass()));
            xml.writeDefaultNamespace(VALUES);
            xml.writeCharacters(value instanceof DateTime time ? time.toIso8601String() : value.toString());
            xml.writeEndElement();
        }
        close();
    }

    private static String elementName(Class<?> type) {
        if (type == Integer.class) {
            return "Int32";
        }
        return type == EnumValueType.class ? "ExtensionObject" : type.getSimpleName();
    }

    private void item(String name, Object item) throws XMLStreamException {
        if (item instanceof LocalizedText text) {
            open(name);
            leaf("Locale", Objects.requireNonNullElse(text.getLocale(), ""));
            leaf("Text", Objects.requireNonNullElse(text.getText(), ""));
            close();
        } else if (item instanceof EnumValueType field) {
            open(name);
            open("TypeId");
            leaf("Identifier", NodeIds.EnumValueType_Encoding_DefaultXml.toParseableString());
            close();
            open("Body");
            open("EnumValueType");
            leaf("Value", field.getValue().toString());
            item("DisplayName", field.getDisplayName());
            close();
            close();
            close();
        } else {
            leaf(name, item.toString());
        }
    }

    private void open(String name) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        depth++;
    }

    private void close() throws XMLStreamException {
        depth--;
        newLine();
        xml.writeEndElement();
    }

    private void empty(String name) throws XMLStreamException {
        newLine();
        xml.writeEmptyElement(name);
    }

    private void leaf(String name, String text) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
