package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    private static final Pattern ROW =
            Pattern.compile("^\\| `([a-z]+\\.[a-z-]+)` \\| ([^|]+) \\| ([^|]+) \\| .+ \\|$", Pattern.MULTILINE);

    @Test
    void theManualListsEveryRuleWithItsSeverityAndClause() throws IOException {
        List<String> documented = ROW.matcher(Files.readString(Path.of("..", "docs", "rules.md")))
                .results()
                .map(row -> row.group(1) + " | " + row.group(2) + " | " + row.group(3))
                .toList();

        assertThat(documented)
                .containsExactlyElementsOf(Rule.values().stream()
                        .map(rule ->
                                rule.getId() + " | " + rule.getSeverity().name().toLowerCase(Locale.ROOT) + " | "
                                        + rule.getClause().orElseThrow())
                        .toList());
    }

    @Test
    void everyRuleHasAConstantNamedAfterIt() throws ReflectiveOperationException {
        for (Rule rule : Rule.values()) {
            String name = rule.getId().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
            assertThat(RuleIds.class.getField(name).get(null)).isEqualTo(rule.getId());
            assertThat(Rule.find(rule.getId())).contains(rule);
        }
        assertThat(RuleIds.class.getFields()).hasSameSizeAs(Rule.values());
        assertThat(Rule.find("shop.rule")).isEmpty();
    }
}
