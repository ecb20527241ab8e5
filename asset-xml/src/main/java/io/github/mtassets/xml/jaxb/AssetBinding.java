package io.github.mtassets.xml.jaxb;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.binding.AssetElement;
import io.github.mtassets.xml.binding.MTConnectAssetsElement;
import io.github.mtassets.xml.binding.ObjectFactory;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.UnmarshallerHandler;
import jakarta.xml.bind.util.JAXBSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * Reads any version into the {@linkplain io.github.mtassets.xml.binding generated JAXB classes}, and converts between
 * them and the model. The conversions are the ordinary reader and writer at work. Thread-safe.
 *
 * <pre>{@code
 * Unmarshaller unmarshaller =
 *         JAXBContext.newInstance(MTConnectAssetsElement.class).createUnmarshaller();
 * MTConnectAssetsElement root = (MTConnectAssetsElement) unmarshaller.unmarshal(AssetBinding.anyVersion(input));
 * }</pre>
 *
 * <p>JAXB classes cannot hold everything that the model can. An unmarshaller loses the following without a word, and
 * {@code toBinding} reports each case with the warning {@code binding.not-held}:
 *
 * <ul>
 *   <li>An element inside a value, such as a {@code Location}: Drops it, and the text before it
 *   <li>An attribute on a plain string, such as {@code ProgramToolNumber}: Drops it
 *   <li>Two of an element that occurs once: Keeps the last, where the reader takes the first
 *   <li>An asset of an unknown type: Keeps it as a DOM element, after the other assets
 *   <li>A prefixed term, such as {@code x:WORN}: Keeps the term, but not the namespace of its prefix
 *   <li>An {@code xsi:} attribute: Drops it; {@code toBinding} keeps those of the root
 * </ul>
 *
 * <p>An undeclared prefix, which the reader repairs, is an error for JAXB's parser.
 */
public final class AssetBinding {
    /** The namespace of the generated classes. JAXB allows them one, so it stays that of 2.0 whatever they gain. */
    public static final String NAMESPACE = "urn:mtconnect.org:MTConnectAssets:2.0";

    /** The id of the rule by which a conversion reports what the binding cannot hold. */
    public static final String NOT_HELD = "binding.not-held";

    private AssetBinding() {}

    /** Made on first use, because it takes longer than reading a file does. */
    private static final class Context {
        static final JAXBContext INSTANCE = create();

        private static JAXBContext create() {
            try {
                return JAXBContext.newInstance(ObjectFactory.class);
            } catch (JAXBException e) {
                throw new IllegalStateException("No JAXB runtime takes the binding: " + e, e);
            }
        }
    }

    /**
     * Returns a source, for one use, from which an unmarshaller takes a document or a bare asset of any version. It
     * gives every spelling of MTConnect's namespace, and none, as {@link #NAMESPACE}, and notes a document's version in
     * {@link MTConnectAssetsElement#getSchemaVersion}. The JDK's parser reads the bytes and closes the stream; it opens
     * nothing external.
     */
    public static Source anyVersion(InputStream input) {
        return anyVersion(new SAXSource(new InputSource(Objects.requireNonNull(input, "input"))));
    }

    /** Like {@link #anyVersion(InputStream)}, for characters or for a parser of your own, which must know namespaces. */
    public static Source anyVersion(SAXSource source) {
        NamespaceAdapter adapter = NamespaceAdapter.intoBinding();
        adapter.setParent(source.getXMLReader() == null ? closedParser() : source.getXMLReader());
        return new SAXSource(adapter, source.getInputSource());
    }

    /**
     * Returns a document of the binding as the reader would read it, in the version that its {@code schemaVersion}
     * names. The positions of the findings mean nothing.
     *
     * @throws AssetReadException if it passes one of the reader's default limits
     * @throws IllegalArgumentException if JAXB cannot marshal it, or its {@code schemaVersion} is no version
     */
    public static ReadResult toModel(MTConnectAssetsElement document) {
        return read(document, document.getSchemaVersion());
    }

    /**
     * Returns an asset of the binding as the reader would read it bare, in no particular version.
     *
     * @throws AssetReadException if it passes one of the reader's default limits
     * @throws IllegalArgumentException if JAXB cannot marshal it
     */
    public static ReadResult toModel(AssetElement asset) {
        return read(asset, "");
    }

    /**
     * Returns a document in the binding's classes, spelt as in its version. A bare one gains a root.
     *
     * @throws AssetWriteException if it has a character that XML cannot carry
     */
    public static BindingResult<MTConnectAssetsElement> toBinding(AssetDocument document) {
        AssetDocument whole = document.toBuilder().bare(false).build();
        MTConnectAssetsElement root =
                (MTConnectAssetsElement) unmarshal(result -> AssetXml.writer().write(whole, result));
        if (document.getSchemaVersion().isEmpty()) {
            root.setSchemaVersion("");
        }
        // JAXB passes over attributes such as xsi:schemaLocation, although it writes them.
        document.getExtensions().getAttributes().forEach((name, value) -> {
            if (name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                root.getOtherAttributes().put(name, value);
            }
        });
        return new BindingResult<>(root, Losses.between(whole, toModel(root).getDocument()));
    }

    /**
     * Returns an asset in a class of the binding, such as {@code CuttingToolElement} or else {@link AssetElement}, spelt
     * as in the newest version.
     *
     * @throws IllegalArgumentException if that is not the class of the asset's type; a generic asset has none
     * @throws AssetWriteException if it has a character that XML cannot carry
     */
    public static <T extends AssetElement> BindingResult<T> toBinding(Asset asset, Class<T> type) {
        Object element =
                Losses.hasClass(asset) ? unmarshal(result -> AssetXml.writer().write(asset, result)) : null;
        if (!type.isInstance(element)) {
            throw new IllegalArgumentException(
                    "An asset of the type " + Text.brief(asset.getAssetType()) + " is no " + type.getSimpleName());
        }
        T value = type.cast(element);
        return new BindingResult<>(
                value, Losses.between(AssetDocument.bare(asset), toModel(value).getDocument()));
    }

    private static ReadResult read(Object element, @Nullable String version) {
        try {
            JAXBSource marshalled = new JAXBSource(Context.INSTANCE, element);
            NamespaceAdapter adapter = NamespaceAdapter.outOfBinding(version);
            adapter.setParent(marshalled.getXMLReader());
            return AssetXml.reader().read(new SAXSource(adapter, marshalled.getInputSource()));
        } catch (AssetReadException e) {
            // The marshaller stands in the place of a parser.
            throw e.getCause() instanceof SAXException failure && failure.getException() instanceof JAXBException cause
                    ? cannotMarshal(cause)
                    : e;
        } catch (JAXBException | IOException e) {
            throw cannotMarshal(e);
        }
    }

    private static IllegalArgumentException cannotMarshal(Exception cause) {
        return new IllegalArgumentException("JAXB cannot marshal the element: " + cause, cause);
    }

    private static Object unmarshal(Writing writing) {
        try {
            UnmarshallerHandler handler = Context.INSTANCE.createUnmarshaller().getUnmarshallerHandler();
            NamespaceAdapter adapter = NamespaceAdapter.intoBinding();
            adapter.setContentHandler(handler);
            writing.to(new SAXResult(adapter));
            return handler.getResult();
        } catch (JAXBException | IOException e) {
            throw new IllegalStateException("JAXB refuses what the writer gave it: " + e, e);
        }
    }

    private static XMLReader closedParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            // Refused, because an entity that was merely skipped would change a value without a word.
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
        }
    }
}
