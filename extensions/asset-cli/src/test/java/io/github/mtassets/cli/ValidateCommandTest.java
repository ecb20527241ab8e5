package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.realTools;
import static io.github.mtassets.cli.Documents.shared;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ValidateCommandTest {
    private static final String CONFLICT = document(tool("T1", "NEW USED", ""));

    @Test
    void exampleIsValidByTheRules() {
        assertThat(Run.of("validate", "--strict", "--magazine-size", "30", Run.TOOL_LIST))
                .isEqualTo(new Run(0, "9 assets, 0 errors, 0 warnings\n", ""));
    }

    @Test
    void findingHasItsPlaceSeverityAndRule() {
        Run run = Run.withInput(CONFLICT, "validate", "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .matches("-:2:\\d+: error: T1: .+ \\[status.new-conflict]\n1 asset, 1 error, 0 warnings\n");
    }

    @Test
    void warningsFailOnlyWhenStrict() {
        assertThat(Run.of("validate", realTools()))
                .matches(run -> run.status() == 0 && run.out().endsWith("66 assets, 0 errors, 7 warnings\n"));
        assertThat(Run.of("validate", "--strict", realTools()).status()).isEqualTo(1);
    }

    @Test
    void magazineSizeMakesSpansRollOver() {
        String tools = document(
                tool("A", "NEW", "<Location type='POT' negativeOverlap='1'>1</Location>"), tool("B", "NEW", pot(8)));

        assertThat(Run.withInput(tools, "validate", "-").status()).isZero();
        assertThat(Run.withInput(tools, "validate", "--magazine-size", "8", "-").out())
                .contains("[location.collision]");
    }

    @Test
    void goesOnAfterAnUnreadableInput() {
        Run run = Run.withInput(CONFLICT, "validate", "nowhere.xml", "-", Run.TOOL_LIST);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualTo("mtassets: nowhere.xml: No such file\n");
        assertThat(run.out()).endsWith("10 assets, 1 error, 0 warnings, 1 unreadable input\n");
    }

    @Test
    void jsonIsOneObjectWhateverTheInputs() {
        Run run = Run.withInput(
                document(tool("\"T\\1\"", "NEW USED", "")), "validate", "--format", "json", "nowhere.xml", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out())
                .startsWith(
                        "{\"assets\": 1, \"findings\": [\n  {\"rule\": \"status.new-conflict\", \"severity\": \"error\","
                                + " \"file\": \"-\", \"assetId\": \"\\\"T\\\\1\\\"\", \"path\": \"assets[0].lifeCycle.cutterStatus")
                .containsPattern("\"line\": 2, \"column\": \\d+, \"message\": \"[^\"]+\"}\n]}\n$");
        assertThat(Run.of("validate", "--format", "json", "nowhere.xml").out())
                .isEqualTo("{\"assets\": 0, \"findings\": []}\n");
    }

    @Test
    void xsdAddsItsOwnFindings() {
        String xsd = shared("schemas/MTConnectAssets_2.3_1.0.xsd");
        String outOfOrder = document(tool("T1", "NEW", pot(1) + "<ProgramToolNumber>1</ProgramToolNumber>"));

        assertThat(Run.withInput(outOfOrder, "validate", "-").status()).isZero();
        assertThat(Run.withInput(outOfOrder, "validate", "--xsd", xsd, "-"))
                .matches(run -> run.status() == 1
                        && run.out().startsWith("-:2:")
                        && run.out().contains("[xsd.invalid]"));
        assertThat(Run.of("validate", "--xsd", shared("schemas/MTConnectAssets_2.5_1.0.xsd"), Run.TOOL_LIST)
                        .status())
                .isZero();
    }
}
