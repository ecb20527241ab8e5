package io.github.mtassets.xml.jaxb;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Lets an asset of any type, or each of a list, stand in a JAXB class of your own. The field's element holds the bare
 * asset as the writer gives it, vendor content and malformed text included. Any version is read.
 *
 * <p>An unmarshaller leaves the field null when an adapter fails, unless its event handler returns false.
 *
 * <p>A marshaller would lose a tab inside an attribute, so in that rare case the field's element gains a note, {@code
 * attributeTabs}.
 */
public final class AssetAdapter extends XmlAdapter<EmbeddedXml, Asset> {
    /** Makes an adapter, as JAXB does for {@code @XmlJavaTypeAdapter(AssetAdapter.class)}. */
    public AssetAdapter() {}

    @Override
    public @Nullable EmbeddedXml marshal(@Nullable Asset asset) throws IOException {
        return asset == null
                ? null
                : EmbeddedXml.of(result -> AssetXml.writer().withIndent(false).write(asset, result));
    }

    @Override
    public @Nullable Asset unmarshal(@Nullable EmbeddedXml xml) throws IOException {
        AssetDocument document = xml == null ? null : xml.read();
        if (document != null && !document.isBare()) {
            throw new IllegalArgumentException("Expected one bare asset, but found a whole document");
        }
        return document == null ? null : document.getAssets().get(0);
    }
}
