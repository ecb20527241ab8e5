package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.ToolTable;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Magazine;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.validation.AssetValidator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers that a machinist gets from the documents of {@link OwnDocumentsTest}. */
class OwnToolsTest {
    private static ReadResult asSent(String name) throws IOException {
        return DocumentChecks.read(OwnDocumentsTest.FOLDER.resolve(name));
    }

    private static ReadResult underItsConvention(String name) throws IOException {
        if (name.startsWith("mazak")) {
            return ControlConvention.mazak().applyTo(asSent(name));
        }
        return name.startsWith("okuma") ? ControlConvention.okuma().applyTo(asSent(name)) : asSent(name);
    }

    private static CuttingTool tool(ReadResult result, String assetId) {
        return result.getAssets(CuttingTool.class).stream()
                .filter(tool -> tool.getAssetId().equals(Optional.of(assetId)))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{1} of {0}")
    @CsvSource(delimiter = '|', textBlock = """
            # file               | asset id    | T    | pot | diameter | length | minutes | parts | at warning | state
            mazak-2.0.xml        | HC5K0042.1  | 1    | 1  |         |         |       |     | false | READY
            mazak-2.0.xml        | HC5K0042.2  | 2    | 2  | 19.0246 | 133.35  | 105   |     | false | READY
            mazak-2.0.xml        | HC5K0042.4  | 4    | 4  |         | 141.605 | 2.5   | 38  | true  | READY
            mazak-2.0.xml        | HC5K0042.7  | 7    | 7  | 99.94   | 95.25   |       |     | false | READY
            mazak-2.0.xml        | HC5K0042.9  | 9    | 9  | 16.008  | 188.2   |       |     | false | UNUSABLE
            okuma-2.8.xml        | 770315.101  | 101  |    |         |         |       |     | false | READY
            okuma-2.8.xml        | 770315.102  | 102  | 3  |         |         |       | 2   | false | READY
            okuma-2.8.xml        | 770315.103  | 103  | 4  |         |         | 46    | 0   | false | UNUSABLE
            okuma-2.8.xml        | 770315.215  | 215  | 6  |         |         |       |     | false | UNUSABLE
            okuma.shdr           | 770315.900  | 900  | 3  |         |         |       |     | false | UNUSABLE
            okuma.shdr           | 770315.101  | 101  | 8  |         |         |       |     | false | READY
            okuma.shdr           | 770315.102  | 102  |    |         |         |       | 2   | false | READY
            simple-adapter.shdr  | EM6         |      | 6  |         | 74.15   |       |     | false | UNKNOWN
            simple-adapter.shdr  | DR7         |      | 7  |         | 87.62   |       |     | false | READY
            agent-1.2.xml        | SB-6.8-11.3 | 0031 | 14 | 10.997  | 120.140 |       | 130 | false | UNUSABLE
            agent-1.2.xml        | DM-25.1     |      |    |         |         |       |     | false | UNKNOWN
            agent-1.8.json       | EM10.2      | 10   | 5  | 9.981   | 110.25  | 8.5   |     | true  | READY
            agent-1.8.json       | EM10.1      |      | 5  |         |         |       |     | false | UNUSABLE
            dotnet-2.4.xml       | BB32.1      | 808  |    |         | 152.4   | 0     |     | true  | UNUSABLE
            dotnet-as-agent.json | FM50.1      | 50   | 20 | 49.97   |         | 24.75 |     | false | READY
            dotnet-default.json  | TP6.4       | 6    |    | 6       | 97.305  |       |     | false | UNKNOWN
            presetter-utf16.xml  | RA12.1      |      |    |         | 160.48  |       |     | false | UNKNOWN
            """)
    void answers(
            String name,
            String assetId,
            String number,
            Integer pot,
            BigDecimal diameter,
            BigDecimal length,
            BigDecimal minutes,
            BigDecimal parts,
            boolean atWarning,
            Readiness.State state)
            throws IOException {
        CuttingTool tool = tool(underItsConvention(name), assetId);

        assertThat(tool.getProgramToolNumber().orElse(null)).isEqualTo(number);
        assertThat(tool.getPot().orElse(null)).isEqualTo(pot);
        assertThat(tool.getDiameter().orElse(null)).isEqualTo(diameter);
        assertThat(tool.getFunctionalLength().orElse(null)).isEqualTo(length);
        assertThat(tool.getRemainingLife(LifeType.MINUTES).orElse(null)).isEqualTo(minutes);
        assertThat(tool.getRemainingLife(LifeType.PART_COUNT).orElse(null)).isEqualTo(parts);
        assertThat(tool.isLifeAtWarning()).isEqualTo(atWarning);
        assertThat(tool.getReadiness().getState()).as("%s", tool.getReadiness()).isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mazak-2.0.xml", "okuma-2.8.xml", "okuma.shdr"})
    void theConventionExplainsEveryFinding(String name) throws IOException {
        assertThat(AssetValidator.standard().validate(underItsConvention(name)).getFindings())
                .isEmpty();
    }

    @Test
    void noConventionIsGuessed() throws IOException {
        CuttingTool okuma = tool(asSent("okuma-2.8.xml"), "770315.102");
        CuttingTool mazak = tool(asSent("mazak-2.0.xml"), "HC5K0042.4");

        assertThat(okuma.getRemainingLife(LifeType.PART_COUNT)).isEmpty();
        assertThat(okuma.getReadiness().getState()).isEqualTo(Readiness.State.UNKNOWN);
        assertThat(mazak.getProgramToolNumber()).isEmpty();
        assertThat(mazak.isLifeAtWarning()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "mazak-2.0.xml, 10, 3 5 10",
        "okuma-2.8.xml, 12, 1 2 5 7 8 9 10",
        "okuma.shdr,     8, 1 2 3 4 5 6 7",
        "agent-1.8.xml,  6, 1 2 3 4 6"
    })
    void freePotsLeaveOutOverlapsButNotRemovedTools(String name, int size, String free) throws IOException {
        assertThat(Magazine.of(size, asSent(name).getAssets()).getFreePots())
                .map(String::valueOf)
                .isEqualTo(List.of(free.split(" ", -1)));
    }

    @Test
    void theBrokenReamerAndTheWornTapAreDue() throws IOException {
        assertThat(asSent("mazak-2.0.xml").getAssets(CuttingTool.class).stream()
                        .filter(tool -> tool.runsOutWithin(Duration.ofMinutes(30)))
                        .flatMap(tool -> tool.getPot().stream()))
                .containsExactly(9, 4);
    }

    @Test
    void aToolInPotZeroIsInTheMachineOnlyUnderTheOkumaConvention() throws IOException {
        assertThat(verdict(asSent("okuma-2.8.xml"), 101)).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(underItsConvention("okuma-2.8.xml"), 101)).isEqualTo(Verdict.OK);
    }

    private static Verdict verdict(ReadResult tools, int number) {
        return ToolTable.of("vertical", tools.getAssets())
                .check(ToolNeed.of(number))
                .getVerdict();
    }
}
