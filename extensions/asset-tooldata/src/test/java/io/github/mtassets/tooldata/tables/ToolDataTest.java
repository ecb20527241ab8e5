package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

class ToolDataTest {
    private static final ToolData DATA = ToolData.builder()
            .lengthOffsetNumber(12)
            .cutterOffset(CutterSize.DIAMETER, new BigDecimal("12.01"), null)
            .addProperty(ToolProperty.of("BD", new BigDecimal("40"))
                    .withUnits("MILLIMETER")
                    .withIndex("1"))
            .addProperty(ToolProperty.of("BD", "a <b>").withLabel("body").withLocation("MCS"))
            .build();
    private static final ElementNode FOREIGN = ElementNode.of(new QName("urn:example", "Properties", "x"), "1");
    private static final CuttingTool TOOL = CuttingTool.builder()
            .assetId("a")
            .toolId("b")
            .serialNumber("c")
            .editLifeCycle(cycle -> cycle.status(Status.NEW).addExtension(FOREIGN))
            .build();

    @Test
    void survivesXmlAndTheReferenceAgent() {
        for (Profile profile : List.of(Profile.FAITHFUL, Profile.AGENT)) {
            String xml = AssetXml.writer()
                    .withProfile(profile)
                    .format(DATA.applyTo(TOOL))
                    .getText();
            assertThat(ToolData.of(AssetXml.reader().parse(xml).getOnlyAsset(CuttingTool.class)))
                    .isEqualTo(DATA);
        }
    }

    @Test
    void replacesItselfAndNothingElse() {
        assertThat(DATA.applyTo(DATA.applyTo(TOOL))).isEqualTo(DATA.applyTo(TOOL));
        assertThat(ToolData.builder().build().applyTo(DATA.applyTo(TOOL))).isEqualTo(TOOL);
        assertThat(ToolData.of(TOOL).isEmpty()).isTrue();
    }

    @Test
    void answersInTheSizeThatIsAskedFor() {
        assertThat(plain(DATA.getCutterGeometry(CutterSize.RADIUS))).isEqualTo("6.005");
        assertThat(DATA.getCutterWear(CutterSize.RADIUS)).isEmpty();
        assertThat(DATA.getLengthOffsetNumber()).contains(12);
        assertThat(DATA.getProperty("BD").flatMap(ToolProperty::getNumber)).contains(new BigDecimal("40"));
    }
}
