package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatusSetsTest {
    private static final List<String> TWELVE = List.of(
            "NEW",
            "AVAILABLE",
            "UNAVAILABLE",
            "ALLOCATED",
            "UNALLOCATED",
            "MEASURED",
            "RECONDITIONED",
            "USED",
            "EXPIRED",
            "BROKEN",
            "NOT_REGISTERED",
            "UNKNOWN");

    @Test
    void everySetIsJudgedAsClause53SaysOnToolsAndOnItems() {
        int allowed = 0;
        for (int bits = 1; bits <= 4095; bits++) {
            List<String> names = new ArrayList<>();
            for (int i = 0; i < TWELVE.size(); i++) {
                if ((bits >> i & 1) == 1) {
                    names.add(TWELVE.get(i));
                }
            }
            CutterStatus status = CutterStatus.of(names.stream().map(Status::of).toList());
            CuttingItem item = CuttingItem.builder()
                    .indices(Indices.of("1"))
                    .cutterStatus(status)
                    .build();
            Report onTool = AssetValidator.standard().validate(Tools.tool(cycle -> cycle.cutterStatus(status)));
            Report onItem = AssetValidator.standard()
                    .validate(Tools.tool(cycle -> cycle.cuttingItemCount(1).addCuttingItem(item)));

            assertThat(Tools.ruleIds(onTool)).as("%s", names).isEqualTo(breaches(names));
            assertThat(Tools.ruleIds(onItem)).as("%s on an item", names).isEqualTo(breaches(names));
            allowed += onTool.isEmpty() ? 1 : 0;
        }
        // 3 allocations x 2 for MEASURED x (5 with AVAILABLE + 2 x 4 x 9 without), less the empty set, plus UNKNOWN.
        assertThat(allowed).isEqualTo(3 * 2 * (5 + 2 * 4 * 9) - 1 + 1);
    }

    private static List<String> breaches(List<String> set) {
        List<String> rules = new ArrayList<>();
        if (set.contains("NEW") && (set.contains("USED") || set.contains("RECONDITIONED") || set.contains("EXPIRED"))) {
            rules.add("status.new-conflict");
        }
        if (set.contains("UNKNOWN") && set.size() > 1) {
            rules.add("status.unknown-alone");
        }
        if (set.contains("ALLOCATED") && set.contains("UNALLOCATED")) {
            rules.add("status.allocation-conflict");
        }
        if (set.contains("AVAILABLE") && set.contains("UNAVAILABLE")) {
            rules.add("status.availability-conflict");
        }
        if (set.contains("AVAILABLE")
                && (set.contains("EXPIRED") || set.contains("BROKEN") || set.contains("NOT_REGISTERED"))) {
            rules.add("status.unusable-available");
        }
        return rules;
    }
}
