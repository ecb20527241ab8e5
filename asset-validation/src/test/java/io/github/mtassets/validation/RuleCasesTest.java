package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleCasesTest {
    /** What only the text shows, and so only the reader can report. */
    private static final Set<String> OF_TEXT = Set.of(
            RuleIds.VALUE_REPAIRED,
            RuleIds.TIMESTAMP_ZONE,
            RuleIds.STRUCTURE_UNKNOWN,
            RuleIds.STRUCTURE_DUPLICATE,
            RuleIds.NAMESPACE_UNKNOWN);

    static List<RuleCase> cases() throws IOException {
        return RuleCase.all();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void holdsForTextForObjectsAndThroughJakarta(RuleCase example) {
        ReadResult read = AssetXml.reader().parse(example.xml());
        Report report = example.validator().validate(read);

        assertThat(report.getFindings())
                .as("%s", example)
                .hasSameSizeAs(example.pathEnds())
                .allSatisfy(finding -> {
                    assertThat(finding.getRuleId()).isEqualTo(example.ruleId());
                    assertThat(finding.getClause()).contains(example.clause());
                    assertThat(finding.getPosition()).isPresent();
                });
        for (String end : example.pathEnds()) {
            assertThat(report.getFindings())
                    .as("%s at %s", example, end)
                    .anyMatch(finding -> finding.getPath().endsWith(end));
        }
        for (String phrase : example.phrases()) {
            assertThat(report.getFindings())
                    .as("%s says %s", example, phrase)
                    .anyMatch(finding -> ("^" + finding.getMessage() + "$").contains(phrase));
        }
        if (!OF_TEXT.contains(example.ruleId())) {
            assertThat(Tools.places(example.validator().validate(read.getDocument())))
                    .containsExactlyInAnyOrderElementsOf(Tools.places(report));
            if (example.magazineSize() == 0) {
                assertThat(JakartaTest.violations(read.getDocument()))
                        .containsExactlyInAnyOrderElementsOf(Tools.places(Report.of(report.getErrors())));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyRuleHasCasesOfBothKinds(boolean accepted) throws IOException {
        assertThat(cases().stream()
                        .filter(example -> example.isAccepted() == accepted)
                        .map(RuleCase::ruleId))
                .hasSameElementsAs(Rule.values().stream().map(Rule::getId).toList());
    }
}
