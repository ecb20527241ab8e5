package io.github.mtassets.cli;

import io.github.mtassets.testsupport.OutsideMaterial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Inputs for the commands. */
final class Documents {
    static final String HEADER = "<Header creationTime='2030-01-05T08:00:00Z' sender='agent.example.com' instanceId='7'"
            + " version='2.3.0.0' assetBufferSize='16' assetCount='1' deviceModelChangeTime='2030-01-05T08:00:00Z'/>";

    private Documents() {}

    /** A tool on one line. */
    static String tool(String id, String status, String rest) {
        return "<CuttingTool assetId='" + id + "' toolId='t' serialNumber='1' deviceUuid='mill'"
                + " timestamp='2030-01-05T08:00:00Z'><CuttingToolLifeCycle><CutterStatus><Status>"
                + status.replace(" ", "</Status><Status>") + "</Status></CutterStatus>" + rest
                + "</CuttingToolLifeCycle></CuttingTool>";
    }

    static String pot(int number) {
        return "<Location type='POT'>" + number + "</Location>";
    }

    /** A document whose assets start on line 2. */
    static String document(String... assets) {
        return around(HEADER, String.join("\n", assets), "");
    }

    static String around(String before, String assets, String after) {
        return "<MTConnectAssets xmlns='urn:mtconnect.org:MTConnectAssets:2.3'>" + before + "<Assets>\n" + assets
                + "\n</Assets>" + after + "</MTConnectAssets>";
    }

    static String save(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** A file of other people's, which is read in place. */
    static String shared(String name) {
        return OutsideMaterial.shared(name).toString();
    }

    static String realTools() {
        return shared("corpus/machines/mazak-okuma-2.0.xml");
    }
}
