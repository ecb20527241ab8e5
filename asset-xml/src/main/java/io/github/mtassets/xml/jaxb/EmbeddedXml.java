package io.github.mtassets.xml.jaxb;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What the adapters hand to JAXB: an element of yours with MTConnect's inside. It is of no other use. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(name = "")
public final class EmbeddedXml {
    @XmlAnyElement
    private final List<Element> elements = new ArrayList<>();

    /** See {@link AttributeTabs}. */
    @XmlAttribute
    private @Nullable String attributeTabs;

    private EmbeddedXml() {}

    static EmbeddedXml of(Writing writing) throws IOException {
        DOMResult result = new DOMResult();
        writing.to(result);
        EmbeddedXml embedded = new EmbeddedXml();
        embedded.elements.add(((Document) result.getNode()).getDocumentElement());
        embedded.attributeTabs = AttributeTabs.note(embedded.elements.get(0));
        return embedded;
    }

    /** Null if the element is empty. */
    @Nullable
    AssetDocument read() throws IOException {
        if (elements.size() > 1) {
            throw new IllegalArgumentException("Expected one asset or document, but found " + elements.size()
                    + " elements, the first named " + elements.get(0).getTagName());
        }
        if (elements.isEmpty()) {
            return null;
        }
        if (attributeTabs != null) {
            AttributeTabs.restore(elements.get(0), attributeTabs);
        }
        return AssetXml.reader()
                .withBareAssetExpected(true)
                .read(new DOMSource(elements.get(0)))
                .getDocument();
    }
}
