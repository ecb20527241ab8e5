package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;

/** Writes the headings and the rows, and says what they leave out. */
public final class Export {
    private Export() {}

    public static Report write(Collection<? extends Asset> assets, Shop shop, Appendable output) throws IOException {
        List<CuttingToolAsset> tools = assets.stream()
                .filter(CuttingToolAsset.class::isInstance)
                .map(CuttingToolAsset.class::cast)
                .toList();
        List<Map<CsvField, String>> rows =
                tools.stream().map(tool -> ExportedCells.of(tool, shop)).toList();
        Set<CsvField> used = new HashSet<>(CsvFields.ALWAYS);
        rows.forEach(row -> used.addAll(row.keySet()));
        List<CsvField> columns = CsvFields.all().stream().filter(used::contains).toList();
        CSVFormat.RFC4180.printRecord(
                output, columns.stream().map(CsvField::heading).toArray());
        for (Map<CsvField, String> row : rows) {
            CSVFormat.RFC4180.printRecord(output, columns.stream().map(row::get).toArray());
        }
        List<Finding> findings = new ArrayList<>();
        report(findings, assets.size() - tools.size(), "Assets that are no cutting tools have no row");
        report(
                findings,
                count(tools, tool -> !tool.getCuttingItems().isEmpty()),
                "Tools whose cutting items are summed up as one size and the shortest life of each type");
        report(findings, count(tools, Export::hasMore), "Tools whose definition or vendor content has no column");
        return Report.of(findings);
    }

    private static boolean hasMore(CuttingToolAsset tool) {
        CuttingToolAsset bare = ToolData.builder().build().applyTo(tool);
        return tool.getDefinition().isPresent()
                || !ToolData.of(tool).getProperties().isEmpty()
                || !bare.getExtensions().isEmpty()
                || bare.getLifeCycle()
                        .filter(cycle -> !cycle.getExtensions().isEmpty())
                        .isPresent();
    }

    private static long count(List<CuttingToolAsset> tools, Predicate<CuttingToolAsset> test) {
        return tools.stream().filter(test).count();
    }

    private static void report(List<Finding> findings, long count, String what) {
        if (count > 0) {
            findings.add(Finding.builder(ToolDataRuleIds.UNSUPPORTED, Severity.WARNING, what + ": " + count)
                    .build());
        }
    }
}
