package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** So many tools in each other's way that comparing every pair would not end. */
class CrowdedMagazineTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCrowdGivesOneShortFindingForEachTool(boolean onePot) {
        List<CuttingTool> tools = IntStream.rangeClosed(1, 100_000)
                .mapToObj(i -> Tools.at(
                        "T" + i, onePot ? Location.pot(7) : Tools.pot(i, Integer.MAX_VALUE, Integer.MAX_VALUE)))
                .toList();

        List<Finding> findings = AssetValidator.standard().validate(tools).getFindings();

        assertThat(findings)
                .hasSize(100_000)
                .allMatch(finding -> finding.getRuleId().equals(RuleIds.LOCATION_COLLISION)
                        && finding.getMessage().length() < 300);
    }
}
