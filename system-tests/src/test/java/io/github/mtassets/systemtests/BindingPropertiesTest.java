package io.github.mtassets.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.binding.MTConnectAssetsElement;
import io.github.mtassets.xml.jaxb.AssetBinding;
import io.github.mtassets.xml.jaxb.BindingResult;
import jakarta.xml.bind.JAXBException;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the binding to the reader and the writer over generated assets. */
class BindingPropertiesTest extends GeneratedInput {
    @Property(seed = "13", tries = 120)
    void theBindingReadsEveryVersionAsTheReaderDoes(
            @ForAll("malformed") Asset asset, @ForAll("versions") SchemaVersion version) throws JAXBException {
        assertReadAlike(AssetXml.writer().format(documentOf(version, asset)).getText());
    }

    @Property(seed = "13", tries = 120)
    void theBindingReadsTheAgentsSpellingsAsTheReaderDoes(@ForAll("valid") Asset asset) throws JAXBException {
        try {
            assertReadAlike(AssetXml.writer()
                    .withProfile(Profile.AGENT)
                    .format(documentOf(SchemaVersion.newest(), asset))
                    .getText());
        } catch (AssetWriteException theAgentNeedsMore) {
            Assume.that(false);
        }
    }

    @Property(seed = "13", tries = 120)
    void theBindingHoldsAllOfAValidAsset(@ForAll("valid") Asset asset, @ForAll("versions") SchemaVersion version) {
        AssetDocument document = documentOf(version, asset);
        BindingResult<MTConnectAssetsElement> result = AssetBinding.toBinding(document);
        assertThat(result.getFindings()).isEmpty();
        assertThat(AssetBinding.toModel(result.getValue()).getDocument()).isEqualTo(document);
    }

    @Property(seed = "13", tries = 120)
    void whatVendorContentCostsIsReported(@ForAll("extended") Asset asset) {
        AssetDocument document = documentOf(SchemaVersion.newest(), asset);
        BindingResult<MTConnectAssetsElement> result = AssetBinding.toBinding(document);
        boolean whole = AssetBinding.toModel(result.getValue()).getDocument().equals(document);
        assertThat(result.getFindings().isEmpty()).isEqualTo(whole);
        assertThat(result.getFindings().stream().map(Finding::getPath).anyMatch(path -> path.contains(".extensions.")))
                .isNotEqualTo(whole);
    }

    private static void assertReadAlike(String xml) throws JAXBException {
        assertThat(BindingTest.throughBinding(xml.getBytes(UTF_8)).getDocument())
                .isEqualTo(AssetXml.reader().parse(xml).getDocument());
    }
}
