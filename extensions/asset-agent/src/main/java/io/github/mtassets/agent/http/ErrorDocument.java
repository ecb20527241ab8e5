package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.agent.internal.XmlDocuments;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.node.ElementNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Map;
import javax.xml.namespace.QName;

/** An {@code MTConnectError} document, in the shape that the version's XSD gives it. */
record ErrorDocument(SchemaVersion version, Header header, int bufferSize, String uri, Refusal refusal) {
    private static final SchemaVersion ELEMENT_FOR_EACH_CODE = SchemaVersion.of("2.6");
    private static final JsonFactory JSON = new JsonFactory();

    private boolean isNewShape() {
        return version.isAtLeast(ELEMENT_FOR_EACH_CODE);
    }

    /** From 2.6 the XSD has no {@code errorCode}, but agents still write it and clients look for it. */
    byte[] toXml(boolean alwaysWithCode) {
        ElementNode.Builder errors = XmlDocuments.element("Errors");
        refusal.details().forEach(detail -> errors.addElement(error(detail, alwaysWithCode)));
        ElementNode root = XmlDocuments.element("MTConnectError")
                .addElement(headerElement())
                .addElement(errors.build())
                .build();
        return XmlDocuments.format(root, version).getBytes(UTF_8);
    }

    private ElementNode headerElement() {
        return XmlDocuments.header(header, version, isNewShape(), bufferSize).build();
    }

    private ElementNode error(Refusal.Detail detail, boolean alwaysWithCode) {
        ErrorCode code = refusal.code();
        if (!isNewShape()) {
            return XmlDocuments.element("Error")
                    .attribute("errorCode", code.oldCode())
                    .addText(XmlDocuments.carriable(detail.message()))
                    .build();
        }
        ElementNode.Builder error =
                XmlDocuments.element(code.element()).attribute("errorCode", alwaysWithCode ? code.name() : null);
        if (code == ErrorCode.ASSET_NOT_FOUND) {
            error.addElement(leaf("AssetId", detail.subject()));
        } else if (code == ErrorCode.INVALID_PARAMETER_VALUE || code == ErrorCode.OUT_OF_RANGE) {
            error.addElement(XmlDocuments.element("QueryParameter")
                    .attribute("name", refusal.parameter())
                    .addElement(leaf("Type", "integer"))
                    .addElement(leaf("Value", detail.subject()))
                    .build());
        }
        return error.addElement(leaf("ErrorMessage", detail.message()))
                .addElement(leaf("URI", uri))
                .build();
    }

    private static ElementNode leaf(String name, String text) {
        return ElementNode.of(new QName(name), XmlDocuments.carriable(text));
    }

    /** No schema binds the JSON, so it always has the {@code errorCode} that the reference agent's clients look for. */
    byte[] toJson(int jsonVersion) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeObjectFieldStart("MTConnectError");
            json.writeNumberField("jsonVersion", jsonVersion);
            json.writeObjectFieldStart("Header");
            writeFields(headerElement(), json);
            json.writeStringField("schemaVersion", version.toString());
            json.writeEndObject();
            writeErrors(jsonVersion, json);
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void writeErrors(int jsonVersion, JsonGenerator json) throws IOException {
        String name = isNewShape() ? refusal.code().element() : "Error";
        if (jsonVersion == 1) {
            json.writeArrayFieldStart("Errors");
            for (Refusal.Detail detail : refusal.details()) {
                json.writeStartObject();
                json.writeFieldName(name);
                writeError(detail, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        } else {
            json.writeObjectFieldStart("Errors");
            json.writeArrayFieldStart(name);
            for (Refusal.Detail detail : refusal.details()) {
                writeError(detail, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void writeError(Refusal.Detail detail, JsonGenerator json) throws IOException {
        ElementNode error = error(detail, true);
        json.writeStartObject();
        writeFields(error, json);
        if (!isNewShape()) {
            json.writeStringField("value", error.getText());
        }
        json.writeEndObject();
    }

    private static void writeFields(ElementNode element, JsonGenerator json) throws IOException {
        for (Map.Entry<QName, String> attribute : element.getAttributes().entrySet()) {
            String name = attribute.getKey().getLocalPart();
            if (name.equals("instanceId") || name.equals("bufferSize")) {
                json.writeNumberField(name, new BigInteger(attribute.getValue()));
            } else {
                json.writeStringField(name, attribute.getValue());
            }
        }
        for (ElementNode child : element.getElements()) {
            if (child.getElements().isEmpty()) {
                json.writeStringField(child.getName().getLocalPart(), child.getText());
            } else {
                json.writeObjectFieldStart(child.getName().getLocalPart());
                writeFields(child, json);
                json.writeEndObject();
            }
        }
    }
}
