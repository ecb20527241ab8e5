package io.github.mtassets.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/** Small documents for tests. */
final class Documents {
    static final String STATUS = "<CutterStatus><Status>NEW</Status></CutterStatus>";

    private Documents() {}

    static String tool(String lifeCycle) {
        return "<CuttingTool assetId='T1' toolId='mill' serialNumber='1' deviceUuid='m1' timestamp='2024-05-11T13:55:22Z'>"
                + "<CuttingToolLifeCycle>" + lifeCycle + "</CuttingToolLifeCycle></CuttingTool>";
    }

    /** The assets start on line 4. */
    static String document(String version, String assets) {
        String changeTime = version.compareTo("1.7") >= 0 ? " deviceModelChangeTime='2024-05-11T13:00:00Z'" : "";
        return "<MTConnectAssets xmlns='urn:mtconnect.org:MTConnectAssets:" + version + "'>\n"
                + "<Header creationTime='2024-05-11T14:00:00Z' sender='cell' instanceId='7' version='" + version
                + "' assetBufferSize='16' assetCount='1'" + changeTime + "/>\n<Assets>\n" + assets
                + "\n</Assets>\n</MTConnectAssets>";
    }

    static ReadResult read(String xml) {
        return AssetXml.reader().parse(xml);
    }

    static ReadResult read(byte[] xml) throws IOException {
        return AssetXml.reader().read(new ByteArrayInputStream(xml));
    }

    static CuttingToolLifeCycle lifeCycle(ReadResult result) {
        return result.getOnlyAsset(CuttingTool.class).getLifeCycle().orElseThrow();
    }

    static List<String> rules(List<Finding> findings) {
        return findings.stream().map(Finding::getRuleId).toList();
    }

    static AssetReadException refusal(String xml) {
        return catchThrowableOfType(AssetReadException.class, () -> read(xml));
    }

    /** Checks that writing loses nothing, in both layouts, and returns the compact text. */
    static String roundTrip(ReadResult result) {
        String compact =
                AssetXml.writer().withIndent(false).format(result.getDocument()).getText();
        assertThat(read(compact).getAssets()).isEqualTo(result.getAssets());
        assertThat(read(AssetXml.writer().format(result.getDocument()).getText())
                        .getAssets())
                .isEqualTo(result.getAssets());
        return compact;
    }
}
