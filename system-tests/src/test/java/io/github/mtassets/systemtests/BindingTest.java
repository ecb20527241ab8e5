package io.github.mtassets.systemtests;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.binding.AssetElement;
import io.github.mtassets.xml.binding.CuttingToolElement;
import io.github.mtassets.xml.binding.CuttingToolLifeCycleElement;
import io.github.mtassets.xml.binding.DescriptionElement;
import io.github.mtassets.xml.binding.MTConnectAssetsElement;
import io.github.mtassets.xml.binding.PalletElement;
import io.github.mtassets.xml.jaxb.AssetBinding;
import io.github.mtassets.xml.jaxb.BindingResult;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.UnmarshalException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the generated classes, in a plain JAXB context, to the reader. */
class BindingTest {
    private static final JAXBContext CONTEXT = context();

    private static JAXBContext context() {
        try {
            return JAXBContext.newInstance("io.github.mtassets.xml.binding");
        } catch (JAXBException e) {
            throw new AssertionError(e);
        }
    }

    static Object unmarshal(byte[] xml) throws JAXBException {
        return CONTEXT.createUnmarshaller().unmarshal(AssetBinding.anyVersion(new ByteArrayInputStream(xml)));
    }

    static ReadResult throughBinding(byte[] xml) throws JAXBException {
        Object root = unmarshal(xml);
        return root instanceof AssetElement asset
                ? AssetBinding.toModel(asset)
                : AssetBinding.toModel((MTConnectAssetsElement) root);
    }

    private static AssetDocument documentWith(String assets) {
        return AssetXml.reader()
                .parse("<MTConnectAssets xmlns:v='urn:v'><Assets>" + assets + "</Assets></MTConnectAssets>")
                .getDocument();
    }

    @Test
    void theRealFileNeedsNothingButJaxb() throws IOException, JAXBException {
        Path file = shared("corpus/machines/mazak-okuma-2.0.xml");
        MTConnectAssetsElement root =
                (MTConnectAssetsElement) CONTEXT.createUnmarshaller().unmarshal(file.toFile());

        assertThat(root.getHeader().getAssetCount()).isEqualTo("66");
        assertThat(root.getAssets().getAsset()).hasSize(66).hasOnlyElementsOfType(CuttingToolElement.class);
        CuttingToolLifeCycleElement first =
                ((CuttingToolElement) root.getAssets().getAsset().get(0)).getCuttingToolLifeCycle();
        assertThat(first.getProgramToolNumber()).isEqualTo("2206");
        assertThat(first.getLocation().getValue()).isEqualTo("5");

        StringWriter marshalled = new StringWriter();
        CONTEXT.createMarshaller().marshal(root, marshalled);
        AssetDocument read = AssetXml.reader().read(file).getDocument();
        assertThat(marshalled.toString()).contains("<MTConnectAssets xmlns=\"" + AssetBinding.NAMESPACE);
        assertThat(AssetXml.reader().parse(marshalled.toString()).getAssets()).isEqualTo(read.getAssets());
        assertThat(AssetBinding.toBinding(read).getFindings()).isEmpty();
    }

    @Test
    void theBindingAndTheReaderAgreeOnTheCorpus() throws IOException {
        agreeOnAllButAnUndeclaredPrefix(shared("corpus"), 21);
    }

    @Test
    void theBindingAndTheReaderAgreeOnOurOwnDocuments() throws IOException {
        agreeOnAllButAnUndeclaredPrefix(OwnDocumentsTest.FOLDER, 8);
    }

    private static void agreeOnAllButAnUndeclaredPrefix(Path folder, int readable) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().endsWith(".xml")).toList();
        }
        Map<String, String> disagreeing = new TreeMap<>();
        int compared = 0;
        for (Path file : files) {
            String name = file.getFileName().toString();
            try {
                AssetDocument read = AssetXml.reader().read(file).getDocument();
                compared++;
                AssetDocument bound = throughBinding(Files.readAllBytes(file)).getDocument();
                if (!bound.getAssets().equals(read.getAssets())
                        || !bound.getHeader().equals(read.getHeader())) {
                    disagreeing.put(name, AssetDiff.between(read, bound).toString());
                    assertThat(AssetBinding.toBinding(read).getFindings())
                            .as(name)
                            .isNotEmpty();
                }
                assertThat(bound.isBare() || bound.getSchemaVersion().equals(read.getSchemaVersion()))
                        .as(name)
                        .isTrue();
            } catch (AssetReadException noAssetDocument) {
                assertThat(noAssetDocument.getReason()).as(name).isNotEqualTo(AssetReadException.Reason.LIMIT);
            } catch (JAXBException refused) {
                disagreeing.put(name, refused.toString());
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(readable);
        assertThat(disagreeing).containsOnlyKeys(Set.of("undeclared-prefix.xml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "xmlns='urn:mtconnect.org:MTConnectAssets:1.3'",
                "xmlns='urn:mtconnect.com:MTConnectAssets:2.9'"
            })
    void anyNamespaceIsReadAndItsVersionKept(String declaration) throws JAXBException {
        String xml = "<MTConnectAssets " + declaration
                + "><Assets><Pallet assetId='P' palletId='7'><PalletNumber>1,250</PalletNumber>"
                + "<a xmlns='urn:v'><b xmlns=''/></a></Pallet></Assets></MTConnectAssets>";
        MTConnectAssetsElement root = (MTConnectAssetsElement) unmarshal(xml.getBytes(UTF_8));

        PalletElement pallet = (PalletElement) root.getAssets().getAsset().get(0);
        assertThat(pallet.getPalletIdAttribute()).isEqualTo("7");
        assertThat(pallet.getPalletNumber()).isEqualTo("1,250");
        ReadResult model = AssetBinding.toModel(root);
        assertThat(model.getDocument()).isEqualTo(AssetXml.reader().parse(xml).getDocument());
        assertThat(model.getFindings()).map(Finding::getRuleId).contains("value.malformed");
    }

    @Test
    void aChangeInTheBindingReachesTheModel() {
        CuttingToolElement tool = AssetBinding.toBinding(SampleAssets.faceMill(), CuttingToolElement.class)
                .getValue();
        tool.getCuttingToolLifeCycle().getLocation().setValue("31");

        ReadResult changed = AssetBinding.toModel(tool);
        assertThat(changed.getFindings()).isEmpty();
        assertThat(AssetDiff.between(SampleAssets.faceMill(), changed.getOnlyAsset(CuttingTool.class)))
                .hasToString("FM63.1: lifeCycle.location.value: 12 -> 31");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AssetBinding.toBinding(SampleAssets.faceMill(), PalletElement.class))
                .withMessage("An asset of the type CuttingTool is no PalletElement");
    }

    @Test
    void whatTheBindingCannotHoldIsReported() {
        BindingResult<MTConnectAssetsElement> result = AssetBinding.toBinding(documentWith("""
                <v:Probe assetId='G'/>
                <CuttingTool assetId='T' v:held='yes'><CuttingToolLifeCycle>
                  <ProgramToolNumber v:side='left'>4</ProgramToolNumber>
                  <ProgramToolGroup>1</ProgramToolGroup><ProgramToolGroup>2</ProgramToolGroup>
                </CuttingToolLifeCycle></CuttingTool>
                """));

        assertThat(result.getValue().getAssets().getAny()).hasSize(1);
        assertThat(result.getFindings())
                .allMatch(finding -> finding.getRuleId().equals(AssetBinding.NOT_HELD))
                .extracting(Finding::getPath, Finding::getMessage)
                .containsExactly(
                        tuple("assets[1].lifeCycle.programToolGroup", "The binding holds \"2\" in place of \"1\""),
                        tuple(
                                "assets[1].lifeCycle.extensions.ProgramToolGroup",
                                "The binding cannot hold \"<ProgramToolGroup>2</ProgramToolGroup>\""),
                        tuple(
                                "assets[1].lifeCycle.extensions.ProgramToolNumber.@v:side",
                                "The binding cannot hold \"left\""),
                        tuple("assets", "The binding puts assets of unknown types after the others"));
    }

    @Test
    void theNamespaceOfATermIsReportedLost() {
        AssetDocument document = documentWith("<RawMaterial><Form>v:COIL</Form></RawMaterial>");
        assertThat(AssetBinding.toBinding(document).getFindings())
                .extracting(Finding::getPath, Finding::getValue)
                .containsExactly(tuple("assets[0]", Optional.of("urn:v")));
    }

    @Test
    void whatJaxbCannotMarshalIsAWrongArgument() {
        PalletElement pallet = new PalletElement();
        pallet.setDescription(new DescriptionElement());
        pallet.getDescription().getContent().add(5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AssetBinding.toModel(pallet))
                .withMessageContaining("Integer");
    }

    @Test
    void theAdapterOpensNothingExternal(@TempDir Path folder) throws IOException, JAXBException {
        String file =
                Files.writeString(folder.resolve("text"), "outside").toUri().toString();
        String entity = "<!DOCTYPE Pallet [<!ENTITY e SYSTEM '" + file + "'>]><Pallet><Type>&e;</Type></Pallet>";

        assertThatThrownBy(() -> unmarshal(entity.getBytes(UTF_8))).isInstanceOf(UnmarshalException.class);
        assertThat(unmarshal(("<!DOCTYPE Pallet SYSTEM '" + file + "'><Pallet/>").getBytes(UTF_8)))
                .isInstanceOf(PalletElement.class);
    }
}
