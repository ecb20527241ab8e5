package io.github.mtassets.examples.snippets;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetStream;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The code of the pages on reading, writing, limits, JSON and validation. */
public final class FormatSnippets {
    private FormatSnippets() {}

    public static void readAmbiguousNumber() {
        ReadResult result = AssetXml.reader().parse("""
            <CuttingTool assetId="T7.1" toolId="T7" serialNumber="1">
              <CuttingToolLifeCycle>
                <CutterStatus><Status>NEW</Status></CutterStatus>
                <Measurements><Weight>1,250</Weight></Measurements>
              </CuttingToolLifeCycle>
            </CuttingTool>""");
        result.getFindings().forEach(System.out::println);
    }

    public static void stream(Path file) throws IOException {
        Consumer<Finding> log = System.err::println;
        try (AssetStream assets = AssetXml.reader().open(file, log)) {
            for (Asset asset : assets) {
                System.out.println(asset.getAssetId().orElse("?"));
            }
        }
    }

    public static void writeForVersion(ReadResult result, Path file) throws IOException {
        Report leftOut = AssetXml.writer()
                .withVersion(SchemaVersion.of("2.0"))
                .withProfile(Profile.SCHEMA)
                .write(result.getDocument(), file);
        leftOut.getFindings().forEach(System.out::println);
    }

    public static AssetReader largeReader() {
        AssetReader reader = AssetXml.reader().withLimits(Limits.defaults().withMaxDocumentSize(1L << 30));
        return reader;
    }

    public static ReadResult throughJson(ReadResult result) {
        String json = AssetJson.writer().format(result.getDocument()).getText();
        ReadResult again = AssetJson.reader().parse(json);
        return again;
    }

    public static Report validateForShop(ReadResult result) {
        AssetValidator shop = AssetValidator.standard()
                .withMagazineSize(60)
                .withSeverity(RuleIds.LIMITS_EXCEEDED, Severity.ERROR)
                .withRequirement(
                        "shop.no-length",
                        Severity.WARNING,
                        CuttingTool.class,
                        tool -> tool.getFunctionalLength().isPresent(),
                        "the tool has no measured length");
        Report report = shop.validate(result);
        return report;
    }
}
