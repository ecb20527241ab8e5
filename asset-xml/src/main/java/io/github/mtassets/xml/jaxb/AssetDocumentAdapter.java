package io.github.mtassets.xml.jaxb;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Like {@link AssetAdapter}, for a whole document. It is written in its own version, or else in the newest. */
public final class AssetDocumentAdapter extends XmlAdapter<EmbeddedXml, AssetDocument> {
    /** Makes an adapter, as JAXB does for {@code @XmlJavaTypeAdapter(AssetDocumentAdapter.class)}. */
    public AssetDocumentAdapter() {}

    @Override
    public @Nullable EmbeddedXml marshal(@Nullable AssetDocument document) throws IOException {
        return document == null
                ? null
                : EmbeddedXml.of(result -> AssetXml.writer().withIndent(false).write(document, result));
    }

    @Override
    public @Nullable AssetDocument unmarshal(@Nullable EmbeddedXml xml) throws IOException {
        return xml == null ? null : xml.read();
    }
}
