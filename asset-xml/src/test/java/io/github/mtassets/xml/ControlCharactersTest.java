package io.github.mtassets.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.tool.CuttingTool;
import org.junit.jupiter.api.Test;

class ControlCharactersTest {
    @Test
    void controlsThatXmlAllowsAreWrittenAsReferences() {
        CuttingTool tool = CuttingTool.builder()
                .assetId("a\u007Fb")
                .descriptionText("c\u009B2J")
                .build();
        String text = AssetXml.writer().format(tool).getText();

        assertThat(text).contains("a&#127;b", "c&#155;2J");
        assertThat(AssetXml.reader().parse(text).getAssets()).containsExactly(tool);
    }
}
