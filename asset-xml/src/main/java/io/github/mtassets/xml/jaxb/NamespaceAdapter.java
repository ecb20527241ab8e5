package io.github.mtassets.xml.jaxb;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.xml.internal.read.MtconnectNamespace;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Moves elements between the namespace of their version and that of the binding, where the root's
 * {@code schemaVersion} stands for the former. Like the reader, it takes an element of no namespace for MTConnect's.
 */
final class NamespaceAdapter extends XMLFilterImpl {
    private static final String ROOT = "MTConnectAssets";
    private static final String VERSION = "schemaVersion";

    private final String target;
    private final boolean intoBinding;
    private boolean atRoot = true;
    private String rootNamespace = "";
    private String lastAsked = "";
    private boolean lastWasOwn = true;

    private NamespaceAdapter(String target, boolean intoBinding) {
        this.target = target;
        this.intoBinding = intoBinding;
    }

    static NamespaceAdapter intoBinding() {
        return new NamespaceAdapter(AssetBinding.NAMESPACE, true);
    }

    /** The version is as the root holds it: null for the binding's own, and empty for none. */
    static NamespaceAdapter outOfBinding(@Nullable String version) {
        if (version == null) {
            return new NamespaceAdapter(AssetBinding.NAMESPACE, false);
        }
        return new NamespaceAdapter(version.isEmpty() ? "" : MtconnectNamespace.of(SchemaVersion.of(version)), false);
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) throws SAXException {
        // A prefix cannot stand for no namespace. The reader takes any of MTConnect's for the same.
        super.startPrefixMapping(prefix, target.isEmpty() && !prefix.isEmpty() ? namespace : adapt(namespace));
    }

    @Override
    public void startElement(String namespace, String local, String qualified, Attributes attributes)
            throws SAXException {
        Attributes adapted = attributes;
        if (atRoot && local.equals(ROOT)) {
            rootNamespace = namespace;
            adapted = withVersion(new AttributesImpl(attributes));
        }
        atRoot = false;
        super.startElement(adapt(namespace), local, qualified, adapted);
    }

    @Override
    public void endElement(String namespace, String local, String qualified) throws SAXException {
        super.endElement(adapt(namespace), local, qualified);
    }

    private Attributes withVersion(AttributesImpl attributes) {
        int stated = attributes.getIndex("", VERSION);
        if (!intoBinding && stated >= 0) {
            attributes.removeAttribute(stated);
        } else if (intoBinding && !rootNamespace.equals(AssetBinding.NAMESPACE)) {
            SchemaVersion version = MtconnectNamespace.version(rootNamespace);
            if (stated >= 0) {
                attributes.removeAttribute(stated);
            }
            attributes.addAttribute("", VERSION, VERSION, "CDATA", version == null ? "" : version.toString());
        }
        return attributes;
    }

    private String adapt(String namespace) {
        if (!namespace.equals(lastAsked)) {
            lastAsked = namespace;
            lastWasOwn = namespace.isEmpty() || MtconnectNamespace.resembles(namespace);
        }
        return lastWasOwn || namespace.equals(rootNamespace) ? target : namespace;
    }
}
