package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.cli.Command;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.systemtests.Surface.Answer;
import io.github.mtassets.testing.AssetAssertions;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.xml.AssetXml;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every surface gives the shop's answer, and bad data never earns a better one. */
class OneJudgementTest {
    private static final String REFERENCE = "<CuttingToolArchetypeReference>A</CuttingToolArchetypeReference>";
    private static final String LIFE = "<ToolLife type='MINUTES' countDirection='UP' ";

    /** A number or a term. Names, T numbers and places are free text, which no reader can tell to be spoilt. */
    private static final Pattern VALUE = Pattern.compile(
            "(?<=(?:limit|initial|minimum|maximum|nominal|Count|Overlap|Direction|removed|geometry)=\")[^\"]+"
                    + "|(?<=Life type=\")[A-Z_]+|(?<=<Status>)[A-Z_]+"
                    + "|(?<=>)[0-9.]+(?=</(?:ToolLife|ItemLife|Cutting|Functional|Chamfer|Recondition|Process))");

    private static String xml(AssetDocument shop) {
        return AssetXml.writer().format(shop).getText();
    }

    private static String tool(int number, String before, String life, String after) {
        return "<CuttingTool assetId='T" + number + "' toolId='t' serialNumber='1' deviceUuid='m'"
                + " timestamp='2026-03-02T07:00:00Z'>" + before
                + "<CuttingToolLifeCycle><CutterStatus><Status>AVAILABLE</Status></CutterStatus>" + life
                + "<ProgramToolNumber>" + number + "</ProgramToolNumber><Location type='POT'>4</Location>" + after
                + "</CuttingToolLifeCycle></CuttingTool>";
    }

    private static String archetype(String content) {
        return "<CuttingToolArchetype assetId='A' toolId='t' deviceUuid='m' timestamp='2026-03-02T07:00:00Z'>"
                + "<CuttingToolLifeCycle>" + content + "</CuttingToolLifeCycle></CuttingToolArchetype>";
    }

    static Stream<Arguments> faults() {
        String definition =
                "<CuttingToolDefinition format='EXPRESS'>" + AwkwardShops.DEFINITION + "</CuttingToolDefinition>";
        String heir = tool(1, REFERENCE, LIFE + ">200</ToolLife>", "");
        String brokenItem =
                "<CuttingItems count='1'><CuttingItem indices='1'><x:ItemCutterStatus><Status>BROKEN</Status>"
                        + "</x:ItemCutterStatus></CuttingItem></CuttingItems>";
        return Stream.of(
                Arguments.of(
                        "UNUSABLE",
                        tool(
                                1,
                                definition,
                                "",
                                "<Measurements><CuttingDiameterMax>13</CuttingDiameterMax></Measurements>")),
                Arguments.of("UNUSABLE", heir + archetype(LIFE + "limit='60'/>")),
                Arguments.of("UNKNOWN", heir),
                Arguments.of("UNKNOWN", tool(1, "", LIFE + "Limit='10'>50</ToolLife>", "")),
                Arguments.of("UNKNOWN", tool(1, "", "<toolLife type='MINUTES' limit='10'>50</toolLife>", "")),
                Arguments.of("UNKNOWN", tool(1, "", "<Life type='MINUTES' limit='10'>50</Life>", "")),
                Arguments.of("UNKNOWN", tool(1, "", "<ToolLives>" + LIFE + "limit='10'>50</ToolLife></ToolLives>", "")),
                Arguments.of("UNKNOWN", tool(1, "", "", "<x:Broken>true</x:Broken>")),
                Arguments.of("UNKNOWN", tool(1, "", "", "").replace("'POT'", "'EXPIREDPOT'")),
                Arguments.of("UNKNOWN", tool(1, "", "", brokenItem)),
                Arguments.of("UNKNOWN", tool(1, "", "", "") + tool(2, "", "", "")));
    }

    @ParameterizedTest(name = "{index} is {0}")
    @MethodSource("faults")
    void aFaultShowsEverywhere(Readiness.State expected, String assets) {
        String xml = xml(AwkwardShops.of(assets));

        for (Surface surface : Surface.values()) {
            assertThat(surface.answers(xml).get("T1").state()).as("%s", surface).isEqualTo(expected);
        }
        assertThat(Command.run(xml, "check", "--need", "1", "-")).startsWith(expected.name());
        assertThat(Command.run(xml, "show", "--attention", "-")).contains("T1: ");
    }

    @Test
    void aMisspeltLifeIsAFindingOfTheAssetAloneInEitherFormat() {
        AssetDocument sound = AwkwardShops.of(tool(1, "", LIFE + "limit='10'>50</ToolLife>", ""));
        String json = AssetJson.writer().format(sound).getText();

        for (Asset tool : List.of(
                AssetXml.reader()
                        .parse(xml(sound).replace("limit=", "limt="))
                        .getAssets()
                        .get(0),
                AssetJson.reader()
                        .parse(json.replace("ToolLife\"", "toolLife\""))
                        .getAssets()
                        .get(0))) {
            assertThat(((CuttingTool) tool).getReadiness().getState()).isEqualTo(Readiness.State.UNKNOWN);
            assertThat(AssetValidator.standard().validate(tool).getErrors())
                    .anyMatch(error -> error.getRuleId().equals(RuleIds.STRUCTURE_NOT_UNDERSTOOD));
            assertThatThrownBy(() -> AssetAssertions.assertThat(tool).isValid())
                    .hasMessageContaining(RuleIds.STRUCTURE_NOT_UNDERSTOOD);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 31, 500})
    void aWideArchetypesSizesAreInTheSpreadsheetAndOnThePage(int inserts) {
        String items = IntStream.rangeClosed(1, inserts)
                .mapToObj(i -> "<CuttingItem indices='" + i
                        + "'><Measurements><CornerRadius nominal='0.85'/></Measurements></CuttingItem>")
                .collect(Collectors.joining());
        String xml = xml(AwkwardShops.of(tool(1, REFERENCE, "", "")
                + archetype("<Measurements><Weight nominal='2653'/></Measurements><CuttingItems count='" + inserts
                        + "'>" + items + "</CuttingItems>")));

        assertThat(Command.run(xml, "convert", "--to", "csv", "-").lines().filter(row -> row.startsWith("T1,")))
                .singleElement()
                .asString()
                .contains(",2653,", ",0.85,");
        assertThat(Jsoup.parse(Command.run(xml, "report", "-"))
                        .select("#tool-T1")
                        .text())
                .contains("2653", "0.85");
    }

    @Provide
    Arbitrary<AssetDocument> shops() {
        return AwkwardShops.any();
    }

    @Tag("slow")
    @Property(seed = "21", tries = 100, shrinking = ShrinkingMode.OFF)
    void allSurfacesGiveTheSameReadinessSizesAndLife(@ForAll("shops") AssetDocument shop) {
        String xml = xml(shop);
        Map<String, Answer> expected = Surface.SHOP.answers(xml);

        for (Surface surface : Surface.values()) {
            assertThat(surface.answers(xml)).as("%s of %s", surface, xml).isEqualTo(expected);
        }
        if (Command.run(xml, "check", "--format", "json", "--need", "1", "-").contains("\"ok\": true")) {
            assertThat(expected.values()).anyMatch(answer -> answer.state() == Readiness.State.READY);
        }
        expected.values().forEach(answer -> Statistics.collect(answer.state()));
        Statistics.coverage(seen -> Stream.of(Readiness.State.values())
                .forEach(state -> seen.check(state).percentage(share -> share > 5)));
    }

    @Tag("slow")
    @Property(seed = "21", tries = 300, shrinking = ShrinkingMode.OFF)
    void spoilingAValueNeverTurnsAnotherVerdictIntoOk(@ForAll("shops") AssetDocument shop) {
        String xml = xml(shop);
        Machine before = Shop.of(shop.getAssets()).choose("m");
        List<List<ToolNeed>> unmet = Stream.of(1, 2, 3)
                .map(ToolNeed::of)
                .flatMap(need -> Stream.of(need, need.withMinutes(BigDecimal.valueOf(100)), need.withParts(100)))
                .map(List::of)
                .filter(job -> !before.check(job).isOk())
                .toList();

        for (MatchResult value : VALUE.matcher(xml).results().toList()) {
            String spoilt = xml.substring(0, value.end()) + "?!" + xml.substring(value.end());
            Machine after = Shop.of(AssetXml.reader().parse(spoilt).getAssets()).choose("m");

            assertThat(unmet).as(spoilt).noneMatch(job -> after.check(job).isOk());
        }
    }
}
