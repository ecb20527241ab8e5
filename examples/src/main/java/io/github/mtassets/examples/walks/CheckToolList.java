package io.github.mtassets.examples.walks;

import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.job.ToolTable;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Path;

/** The program of docs/walks/check-a-tool-list.md. */
public final class CheckToolList {
    private CheckToolList() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        Report report = AssetValidator.standard().withMagazineSize(8).validate(result);
        report.getFindings().forEach(System.out::println);

        for (CuttingTool tool : result.getAssets(CuttingTool.class)) {
            if (!tool.getReadiness().isReady()) {
                System.out.println(tool.getAssetId().orElse("?") + " " + tool.getReadiness());
            }
        }

        NcProgram program = NcProgram.read(Path.of("examples/bracket.nc"));
        JobCheck job = ToolTable.of("mill-1", result.getAssets()).check(program);
        job.getNeeds().forEach(check -> System.out.println(check.getNeed() + " is " + check.getVerdict()));
    }
}
