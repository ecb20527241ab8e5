package io.github.mtassets.agent.shdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolUpdateTest {
    private static final String TOOL =
            "|@ASSET@|T1|CuttingTool|<CuttingTool toolId='t'><CuttingToolLifeCycle><CutterStatus><Status>NEW</Status></CutterStatus>"
                    + "<ToolLife type='WEAR'>1</ToolLife><ToolLife type='MINUTES' limit='90'>2</ToolLife><ProgramToolNumber>3</ProgramToolNumber><Location type='POT'>4</Location>"
                    + "<Measurements><Weight code='WT'>5</Weight></Measurements><CuttingItems count='4'><CuttingItem indices='1'/>"
                    + "<CuttingItem indices='2-4'><Measurements><CornerRadius>6</CornerRadius></Measurements></CuttingItem></CuttingItems></CuttingToolLifeCycle></CuttingTool>\n";

    private static ReadResult read(String log) {
        return ShdrReader.standard().withClock(Fixtures.CLOCK).parse(log);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Weight|5.5~>5<~>5.5<",
                "ProgramToolNumber|33~>3<~>33<",
                "Location|44|~>4<~>44<",
                "ToolLife@type=MINUTES|22~>2<~>22<",
                "CornerRadius@indices=2-4|0.8~>6<~>0.8<",
                "CutterStatus|USED, AVAILABLE~NEW~USED</Status><Status>AVAILABLE",
                "ProgramToolNumber|33|Location|44~3</ProgramToolNumber><Location type='POT'>4~33</ProgramToolNumber><Location type='POT'>44",
                "<Weight nominal='7'>8</Weight>~code='WT'>5~nominal='7'>8",
                "<ToolLife type='MINUTES'>9</ToolLife>~limit='90'>2~>9",
                "<CuttingItem indices='1' grade='K'/>~indices='1'~indices='1' grade='K'",
                "<ProgramToolNumber>33</ProgramToolNumber>|<Location type='CRIB'>a|b</Location>~3</ProgramToolNumber><Location type='POT'>4~33</ProgramToolNumber><Location type='CRIB'>a|b"
            })
    void replacesJustThePartThatItNames(String update, String from, String to) {
        ReadResult result = read(TOOL + "|@UPDATE_ASSET@|T1|" + update);
        assertThat(result.getFindings()).isEmpty();
        assertThat(result.getAssets())
                .isEqualTo(read(TOOL.replace(from, to)).getAssets())
                .isNotEqualTo(read(TOOL).getAssets());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "BodyDiameterMax|1~shdr.update",
                "ToolLife@type=PART_COUNT|1~shdr.update",
                "CornerRadius@indices=1|1~shdr.update",
                "CuttingItem|1~shdr.update",
                "*|1~shdr.update",
                "<CuttingItem indices='9'/>~shdr.update",
                "<Weight>1</Wait>~shdr.body",
                "Weight~shdr.line"
            })
    void reportsWhatItCannotApply(String update, String ruleId) {
        ReadResult result = read(TOOL + "|@UPDATE_ASSET@|T1|" + update);
        assertThat(result.getFindings()).extracting(Finding::getRuleId).containsExactly(ruleId);
        assertThat(result.getAssets()).isEqualTo(read(TOOL).getAssets());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"Weight|1,250~27", "<Weight>1,250</Weight>~20"})
    void aMalformedValueIsKeptAndReportedUntilItIsMended(String update, int column) {
        String log = TOOL + "|@UPDATE_ASSET@|T1|" + update + "\n";
        ReadResult result = read(log);
        String path = "assets[0].lifeCycle.measurements[0].value";
        assertThat(result.getOnlyAsset(CuttingTool.class)
                        .getMeasurements()
                        .get(0)
                        .getMalformedValues())
                .containsValue("1,250");
        assertThat(result.getFindings())
                .extracting(Finding::getRuleId, Finding::getPath)
                .containsExactly(tuple("value.malformed", path));
        assertThat(result.getPosition(path)).contains(Position.of(2, column));
        assertThat(read(log + "|@UPDATE_ASSET@|T1|Weight|1250").getFindings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2029-03-02T08:14:30Z", "2029-03-02T09:00:00Z"})
    void theToolGetsTheLinesTime(String time) {
        ReadResult result = read("2029-03-02T08:14:30Z" + TOOL + time + "|@UPDATE_ASSET@|T1|Weight|7");
        assertThat(result.getAssets())
                .isEqualTo(read(time + TOOL.replace(">5<", ">7<")).getAssets());
    }
}
