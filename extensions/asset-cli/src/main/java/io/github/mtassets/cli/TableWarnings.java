package io.github.mtassets.cli;

import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The warnings of tables and lists. They alone say why a row gave no tool, or one that is not AVAILABLE. */
final class TableWarnings {
    private static final int MOST_MENTIONED = 10;

    private final List<Map.Entry<String, Finding>> warnings = new ArrayList<>();

    /** Returns the result. A catalogue's warnings bear on no tool's answer. */
    ReadResult keep(Input input, ReadResult result) {
        if (input.isToolData()
                && result.getAssets(CuttingToolArchetype.class).size()
                        < Math.max(1, result.getAssets().size())) {
            result.getFindings().stream()
                    .filter(finding -> !finding.isError())
                    .forEach(finding -> warnings.add(Map.entry(input.name(), finding)));
        }
        return result;
    }

    /** Those of the tools that are shown and of no tool; last those of tools that are ready all the same. */
    void mention(List<ShopTool> shown, Terminal terminal) {
        Set<String> ids = ids(shown.stream());
        Set<String> ready =
                ids(shown.stream().filter(tool -> tool.getReadiness().isReady()));
        mention(
                finding -> finding.getAssetId().map(ids::contains).orElse(true),
                finding -> finding.getAssetId().filter(ready::contains).isPresent(),
                terminal);
    }

    private static Set<String> ids(Stream<ShopTool> tools) {
        return tools.flatMap(tool -> tool.getAssetId().stream()).collect(Collectors.toSet());
    }

    /** Those of the tools that the answer names, of the whole table, and of rows that may be a missing tool's. */
    void mention(JobCheck job, Terminal terminal) {
        Set<String> ids = job.getNeeds().stream()
                .flatMap(need -> need.getCodedReasons().stream())
                .flatMap(reason -> Stream.ofNullable(reason.getValues().get("assetId")))
                .collect(Collectors.toSet());
        Set<String> missing = job.getNeeds().stream()
                .filter(need -> need.getVerdict() == Verdict.MISSING)
                .map(need -> need.getNeed().getTool())
                .collect(Collectors.toSet());
        mention(
                finding -> finding.getAssetId().map(ids::contains).orElseGet(() -> bearsOnJob(finding, missing)),
                finding -> finding.getAssetId().isEmpty(),
                terminal);
    }

    /** Its value is the number of a tool that the table lacks, a heading, or the text of a row that is left out. */
    private static boolean bearsOnJob(Finding finding, Set<String> missing) {
        return finding.getValue()
                .map(value -> switch (finding.getRuleId()) {
                    case ToolDataRuleIds.MISSING -> missing.contains(value);
                    case ToolDataRuleIds.UNSUPPORTED -> !missing.isEmpty();
                    default -> true;
                })
                .orElse(true);
    }

    private void mention(Predicate<Finding> bears, Predicate<Finding> isMinor, Terminal terminal) {
        List<Map.Entry<String, Finding>> all = warnings.stream()
                .filter(warning -> bears.test(warning.getValue()))
                .sorted(Comparator.comparing(warning -> isMinor.test(warning.getValue())))
                .toList();
        all.stream()
                .limit(MOST_MENTIONED)
                .forEach(warning -> terminal.note(FindingText.line(warning.getKey(), warning.getValue())));
        if (all.size() > MOST_MENTIONED) {
            terminal.note("mtassets: validate lists these and "
                    + FindingText.count(all.size() - MOST_MENTIONED, "more warning"));
        }
    }
}
