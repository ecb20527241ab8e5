package io.github.mtassets.systemtests;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;

import io.github.mtassets.model.SchemaVersion;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.apache.xerces.jaxp.validation.XMLSchema11Factory;
import org.apache.xerces.jaxp.validation.XSGrammarPoolContainer;
import org.apache.xerces.xni.grammars.XMLGrammarDescription;
import org.apache.xerces.xni.grammars.XSGrammar;
import org.apache.xerces.xs.XSModel;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The official XSD of one version, loaded once: as XSD 1.1 by Xerces, and in its XSD 1.0 form by the JDK. */
final class OfficialSchema {
    private static final Map<SchemaVersion, OfficialSchema> LOADED = new ConcurrentHashMap<>();

    private final String namespace;
    private final Schema xsd11;
    private final Map<String, Validator> validators = new LinkedHashMap<>();

    private OfficialSchema(SchemaVersion version) {
        Path file = shared("schemas/MTConnectAssets_" + version + ".xsd");
        Path olderForm = file.resolveSibling("MTConnectAssets_" + version + "_1.0.xsd");
        namespace = "urn:mtconnect.org:MTConnectAssets:" + version;
        try {
            xsd11 = new XMLSchema11Factory().newSchema(file.toFile());
            Schema xsd10 =
                    SchemaFactory.newDefaultInstance().newSchema((Files.exists(olderForm) ? olderForm : file).toFile());
            validators.put("XSD 1.1", xsd11.newValidator());
            validators.put("XSD 1.0", xsd10.newValidator());
        } catch (SAXException e) {
            throw new IllegalStateException("Cannot load " + file, e);
        }
    }

    static OfficialSchema of(SchemaVersion version) {
        return LOADED.computeIfAbsent(version, OfficialSchema::new);
    }

    String namespace() {
        return namespace;
    }

    XSModel model() {
        return Arrays.stream(((XSGrammarPoolContainer) xsd11)
                        .getGrammarPool()
                        .retrieveInitialGrammarSet(XMLGrammarDescription.XML_SCHEMA))
                .filter(grammar ->
                        namespace.equals(grammar.getGrammarDescription().getNamespace()))
                .map(grammar -> ((XSGrammar) grammar).toXSModel())
                .findFirst()
                .orElseThrow();
    }

    /** What either form of the schema objects to; nothing for a valid document. */
    synchronized List<String> objectionsTo(String xml) {
        List<String> objections = new ArrayList<>();
        validators.forEach((form, validator) -> {
            validator.setErrorHandler(new DefaultHandler() {
                @Override
                public void error(SAXParseException e) {
                    objections.add(form + ", line " + e.getLineNumber() + ": " + e.getMessage());
                }
            });
            try {
                validator.validate(new StreamSource(new StringReader(xml)));
            } catch (SAXException | IOException e) {
                objections.add(form + ": " + e);
            }
        });
        return objections;
    }
}
