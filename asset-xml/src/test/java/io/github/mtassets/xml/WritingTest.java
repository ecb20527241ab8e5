package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.rules;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static WriteResult write(String asset, String version, Profile profile) {
        return AssetXml.writer()
                .withIndent(false)
                .withVersion(SchemaVersion.of(version))
                .withProfile(profile)
                .format(read(asset).getAssets().get(0));
    }

    private static List<String> paths(List<Finding> findings) {
        return findings.stream().map(Finding::getPath).toList();
    }

    @Test
    void indentsAllButTextAndVendorContent() {
        String xml =
                "<CuttingTool toolId='a&#10;&quot;b'><CuttingToolLifeCycle><Measurements><Weight>1.50</Weight></Measurements>"
                        + "<x:A xmlns:x='urn:example:x'><x:B/></x:A></CuttingToolLifeCycle><Description> a &amp;&#13;<b>c</b></Description></CuttingTool>";
        assertThat(AssetXml.writer()
                        .withVersion(SchemaVersion.of("2.0"))
                        .format(read(xml).getAssets().get(0))
                        .getText())
                .isEqualTo("""
                <CuttingTool xmlns="urn:mtconnect.org:MTConnectAssets:2.0" toolId="a&#10;&quot;b">
                  <Description> a &amp;&#13;<b>c</b></Description>
                  <CuttingToolLifeCycle>
                    <x:A xmlns:x="urn:example:x"><x:B/></x:A>
                    <Measurements>
                      <Weight>1.50</Weight>
                    </Measurements>
                  </CuttingToolLifeCycle>
                </CuttingTool>""");
    }

    @Test
    void followsTheVersionsOrderAndSpelling() {
        String archetype =
                "<CuttingToolArchetype><Description>d</Description><CuttingToolLifeCycle><ToolLife>0</ToolLife></CuttingToolLifeCycle></CuttingToolArchetype>";
        assertThat(write(archetype, "1.3", Profile.FAITHFUL).getText())
                .containsSubsequence("<Description>", "<ToolLife>");
        assertThat(write(archetype, "2.6", Profile.FAITHFUL).getText())
                .containsSubsequence("<CuttingToolLife>", "<Description>");
    }

    @ParameterizedTest
    @ValueSource(strings = {" palletId=\"P\"/>", "><PalletId>P</PalletId></Pallet>"})
    void aTypeNewerThanTheVersionKeepsItsShape(String rest) {
        WriteResult result = write("<Pallet" + rest, "2.0", Profile.FAITHFUL);
        assertThat(result.getText()).endsWith(rest);
        assertThat(rules(result.getFindings())).containsExactly("version.unsupported");
    }

    @Test
    void theSchemaProfileLeavesOutWhatFaithfulOnlyReports() {
        String tool =
                tool(STATUS + "<Location type='POT' turret='A'>5</Location><ProgramToolNumber>T4</ProgramToolNumber>");
        assertThat(write(tool, "1.3", Profile.FAITHFUL).getText())
                .contains("turret", "T4")
                .doesNotContain("Overlap");
        WriteResult schema = write(tool, "1.3", Profile.SCHEMA);
        assertThat(schema.getText())
                .doesNotContain("turret", "T4")
                .contains("negativeOverlap=\"0\" positiveOverlap=\"0\"");
        assertThat(paths(schema.getFindings()))
                .containsExactly("lifeCycle.programToolNumber", "lifeCycle.location.turret");
    }

    @Test
    void aLocationOfAnotherVersionIsLeftOutWhole() {
        WriteResult result =
                write(tool(STATUS + "<Location type='TRANSFER_POT' toolRack='R'>5</Location>"), "1.4", Profile.SCHEMA);
        assertThat(result.getText()).doesNotContain("Location");
        assertThat(result.getFindings())
                .singleElement()
                .extracting(Finding::getMessage)
                .asString()
                .contains("TRANSFER_POT", "1.7 and later");
    }

    @Test
    void theSchemaProfileFailsWhereThereIsNoHarmlessDefault() {
        String tool = tool(STATUS + "<ToolLife type='WEAR' countDirection='UP' initial='0'>1</ToolLife>");
        assertThatThrownBy(() -> write(tool, "1.4", Profile.SCHEMA))
                .isInstanceOf(AssetWriteException.class)
                .hasMessageContaining("lifeCycle.lives[0].limit");
        assertThat(write(tool, "1.5", Profile.SCHEMA).getFindings()).isEmpty();
    }

    @Test
    void theAgentProfileLeavesOutWhatTheAgentRefuses() {
        String tool = tool(
                "<CutterStatus><Status>UNALLOCATED</Status><Status>NEW</Status></CutterStatus><Measurements><Weight nominal='1'/></Measurements>"
                        + "<CuttingItems><CuttingItem indices='1,3-4'/></CuttingItems>");
        WriteResult result = write(tool, "2.7", Profile.AGENT);
        assertThat(result.getText())
                .doesNotContain("UNALLOCATED", "Measurements", "xmlns")
                .contains("count=\"4\"");
        assertThat(paths(result.getFindings()))
                .containsExactly("lifeCycle.cutterStatus.statuses[0]", "lifeCycle.measurements[0]");
        assertThatThrownBy(() -> write(tool.replace("<Status>NEW</Status>", ""), "2.7", Profile.AGENT))
                .hasMessageContaining("CutterStatus");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\u0001b", "a\uD800b", "a\uFFFFb"})
    void aCharacterThatXmlCannotCarryIsAnErrorAndTheFileStays(String text, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tool.xml"), "before");
        CuttingTool tool = CuttingTool.builder()
                .editLifeCycle(cycle -> cycle.programToolGroup(text))
                .build();
        assertThatThrownBy(() -> AssetXml.writer().write(tool, file))
                .isInstanceOf(AssetWriteException.class)
                .hasMessageContaining("lifeCycle.programToolGroup");
        assertThat(file).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly("tool.xml");

        AssetXml.writer().write(CuttingTool.builder().assetId("T1").build(), file);
        assertThat(AssetXml.reader().read(file).getAssets().get(0).getAssetId()).contains("T1");
    }

    @Test
    void aFailingStreamRaisesItsOwnException() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("disk full");
            }
        };
        CuttingTool tool =
                CuttingTool.builder().descriptionText("x".repeat(100_000)).build();
        assertThatThrownBy(() -> AssetXml.writer().write(tool, full))
                .isInstanceOf(IOException.class)
                .hasMessage("disk full");
    }

    @Test
    void namespacesThatShareAPrefixStayApart() {
        ElementNode node = ElementNode.builder(new QName("urn:example:a", "N", "p"))
                .attribute(new QName("urn:example:b", "one", "p"), "1")
                .attribute(new QName("urn:example:c", "two"), "2")
                .build();
        CuttingTool tool = CuttingTool.builder().addExtension(node).build();
        assertThat(read(AssetXml.writer().format(tool).getText()).getAssets()).containsExactly(tool);
    }

    @Test
    void anExtensionCannotOverwriteAField() {
        CuttingTool tool = CuttingTool.builder()
                .toolId("a")
                .extensionAttribute(new QName("toolId"), "b")
                .build();
        assertThatThrownBy(() -> AssetXml.writer().format(tool))
                .isInstanceOf(AssetWriteException.class)
                .hasMessageContaining("toolId");
    }
}
