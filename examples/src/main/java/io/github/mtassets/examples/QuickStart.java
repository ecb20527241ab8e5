package io.github.mtassets.examples;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a file, says what is wrong with it, and lists its tools. */
public final class QuickStart {
    private QuickStart() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        AssetValidator.standard().validate(result).getFindings().forEach(System.out::println);

        for (CuttingTool tool : result.getAssets(CuttingTool.class)) {
            System.out.print(tool.getAssetId().orElse("?"));
            tool.getPot().ifPresent(pot -> System.out.print(", pot " + pot));
            tool.getDiameter().ifPresent(diameter -> System.out.print(", " + diameter + " mm"));
            tool.getRemainingLife(LifeType.MINUTES).ifPresent(left -> System.out.print(", " + left + " min left"));
            System.out.println();
        }
    }
}
