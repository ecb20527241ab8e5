package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Documents.tool;
import static io.github.mtassets.cli.Pages.diameter;
import static io.github.mtassets.cli.Pages.ready;
import static io.github.mtassets.cli.Pages.report;
import static io.github.mtassets.cli.Pages.texts;
import static io.github.mtassets.cli.Pages.textsInInches;
import static io.github.mtassets.cli.Pages.used;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private static Document reportOn(String... arguments) {
        Run run =
                Run.of(Stream.concat(Stream.of("report"), Stream.of(arguments)).toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return Jsoup.parse(run.out());
    }

    @Test
    void toolsThatNeedAttentionComeFirstWithLifeAndReasons() {
        Document page = reportOn(Run.TOOL_LIST);

        assertThat(page.select("main > section").eachAttr("id"))
                .containsExactly("attention", "machine-mill-1", "tools", "material");
        assertThat(texts(page, ".tally li")).containsExactly("2 Unusable", "1 Life warning", "5 Ready");
        assertThat(texts(page, ".attention li"))
                .containsExactly(
                        "Unusable T6 Reamer 16 H7POT 9 · T6.0044 It is EXPIRED. Its PART_COUNT life is spent. It is UNAVAILABLE. 0% 0 pcs",
                        "Unusable T7 Chamfer mill 90 degreesCRIB 114 · T7.0519 It is BROKEN. It is UNAVAILABLE. none left",
                        "Life warning T2 Carbide end mill 12, 4 flutesPOT 4 · T2.0877 Its life has reached the warning level. 13% 15.5 min");
        assertThat(page.select(".attention .bar rect").eachAttr("width")).containsExactly("0%", "0%", "13%");
    }

    @Test
    void rawMaterialIsListedWithWhatIsLeft() {
        String bar =
                "<RawMaterial assetId='%s' name='Round bar' deviceUuid='saw' timestamp='2030-01-05T0%d:00:00Z'><Form>BAR</Form>"
                        + "<CurrentDimension>25.4 25.4 %d</CurrentDimension><Material type='C45'/></RawMaterial>";
        Document page = report(document(
                bar.formatted("A", 9, 1270),
                bar.formatted("A", 8, 3000),
                bar.formatted("B", 8, 0).replace("<Form>", "<HasMaterial>false</HasMaterial><Form>"),
                "<RawMaterial assetId='C'/>"));

        assertThat(texts(page, "#material tbody tr"))
                .startsWith("Round bar A 1270 mm C45 BAR 25.4 x 25.4 x 1270 mm saw");
        assertThat(textsInInches(page, "#material td b")).containsExactly("50 in", "used up", "not known");
    }

    @Test
    void theTableHasBothUnits() {
        Document page = reportOn(Run.TOOL_LIST);
        String sizes = "[id=row-T3.0153] .number, [id=row-T4.0630] .length";

        assertThat(texts(page, sizes)).containsExactly("9.525", "101.6", "148.66 -1.34");
        assertThat(textsInInches(page, sizes)).containsExactly("0.375", "4", "5.8528 -0.0528");
        assertThat(page.select("input[checked]").eachAttr("id")).containsExactly("mm");
        assertThat(reportOn("--inch", Run.TOOL_LIST).select("input[checked]").eachAttr("id"))
                .containsExactly("inch");
    }

    @Test
    void aThousandthOfAMillimetreShowsInInches() {
        Document page = report(document(ready("T1", diameter("12.701")), ready("T2", diameter("12.001"))));

        assertThat(textsInInches(page, "#tool-T1 tbody td"))
                .containsExactly("0.50004", "above", "0.4685", "0.47244", "0.5");
        assertThat(textsInInches(page, "#row-T2 .diameter")).containsExactly("0.4725 +0.00004");
    }

    @Test
    void theToolThatStopsFirstComesFirst() {
        String life =
                "<ToolLife type='MINUTES' countDirection='DOWN' initial='%d' warning='%d' limit='0'>%d</ToolLife>";
        Document page = report(document(
                ready("fifteen", life.formatted(115, 20, 15) + pot(1)),
                ready("three", life.formatted(10, 4, 3) + pot(2))));

        assertThat(texts(page, ".attention .life")).containsExactly("30% 3 min", "13% 15 min");
        assertThat(page.select(".tools td.lasts").eachAttr("data-key")).containsExactly("1", "0");
    }

    @Test
    void ofManyUnusableToolsTheLastToBreakIsAboveTheFold() {
        Document page = report(document(IntStream.rangeClosed(1, 12)
                .mapToObj(n -> tool("T" + n, "BROKEN", pot(n)).replace("08:00", n == 12 ? "09:00" : "08:00"))
                .toArray(String[]::new)));

        assertThat(texts(page, "#attention > ol a")).hasSize(8).startsWith("T12", "T1");
    }

    @Test
    void whatIsNotKnownNeverLooksReady() {
        Document page = report(document(
                tool("silent", "USED", used(10) + pot(1)),
                ready("garbled", used("many") + pot(2)),
                ready("unmeasured", pot(3) + diameter(0)),
                "<CuttingTool assetId='bare'/>"));

        assertThat(page.select(".ready, use[href=#shape-ready]")).isEmpty();
        assertThat(texts(page, ".tally li")).containsExactly("4 Not known");
        assertThat(texts(page, "#row-garbled .life, #tool-garbled .life")).containsExactly("not known", "not known");
        assertThat(texts(page, "#row-unmeasured .diameter")).containsExactly("12 nom");
        assertThat(texts(page, "#tool-unmeasured tbody td"))
                .containsExactly("not set", "not known", "11.9", "12", "12.7");
    }

    @Test
    void aToolOpensToItsMeasurementsAgainstTheirLimits() {
        Document page = report(document(ready("T1", """
                <Measurements><CuttingDiameterMax minimum='11.9' maximum='12'>12.00004</CuttingDiameterMax>
                <FunctionalLength minimum='127'>126</FunctionalLength><OverallToolLength units='INCH'>4</OverallToolLength>
                <Weight minimum='1' maximum='heavy'>5</Weight></Measurements>
                <CuttingItems count='2'><CuttingItem indices='1-2'><Measurements>
                <PointAngle minimum='118' maximum='140'>140</PointAngle></Measurements></CuttingItem></CuttingItems>
                """)));

        assertThat(texts(page, "#tool-T1 tbody tr"))
                .containsExactly(
                        "Cutting diameter max mm, DC 12.00004 above 11.9 – 12",
                        "Functional length mm, LF 126 below 127 – –",
                        "Overall tool length unit not known, OAL 4 no limits – – –",
                        "Weight g, WT 5 not known 1 – ? \"heavy\"",
                        "Point angle deg, SIG, item 1-2 140 within 118 – 140");
        assertThat(textsInInches(page, "#tool-T1 td[data-name=value]"))
                .containsExactly("0.472443", "4.9606", "4", "5", "140");
        // Both bands end at 68. The value on its limit touches that end, and the one just past it stands clear.
        assertThat(page.select(".gauge circle").eachAttr("cx")).containsExactly("73", "68");
        assertThat(texts(page, "#tool-T1 .findings small")).contains("standard input, line 4 · value.malformed");
        assertThat(texts(page, "#tool-T1 h3")).doesNotContain("Drift");
    }

    @Test
    void findingsStayWithTheirToolWhenIdsAreMissingOrComeTwice() {
        Document page = report(document(
                ready("T1", pot(1)),
                ready("T1", used("many") + pot(2)),
                ready("", pot(3)).replace("assetId='' toolId='t'", ""),
                "<File assetId='drawing'/>"));

        assertThat(page.select(".sheet").eachAttr("id")).containsExactly("tool-T1", "tool-");
        assertThat(page.text()).contains("1 other version of a tool not shown", "value.malformed");
        assertThat(texts(page, "#tool- h2, #tool- .findings li")).anyMatch(text -> text.contains("has no assetId"));
        assertThat(texts(page, "#findings small")).isNotEmpty().allMatch(text -> text.startsWith("drawing · "));
    }

    @Test
    void aRemovedToolIsListedButTakesNoPotAndNeedsNoAttention() {
        Document page = report(document(
                tool("old", "BROKEN", pot(1)).replace("<CuttingTool ", "<CuttingTool removed='true' "),
                ready("new", pot(1))));

        assertThat(texts(page, "#attention h2")).containsExactly("No tool needs attention");
        assertThat(page.select(".picture a").eachAttr("href")).containsExactly("#tool-new");
        assertThat(texts(page, "td.state")).containsExactly("Ready", "Removed");
    }

    @Test
    void anUnmeasuredToolInTheCribIsNotCalledReady() {
        Document page = report(document(
                ready("A", pot(1) + "<Measurements><FunctionalLength>90</FunctionalLength></Measurements>"),
                ready("B", Pages.place("CRIB", 1, 0, 0))));

        assertThat(texts(page, "#attention > *"))
                .containsExactly("No tool needs attention", "Left out: 1 tool not loaded, and not known to be ready.");
    }

    @Test
    void inputsMakeOneShop() throws IOException {
        String archetype = "<CuttingToolArchetype assetId='A' toolId='t'><CuttingToolLifeCycle>" + diameter("")
                + "</CuttingToolLifeCycle></CuttingToolArchetype>";
        String worn = ready("T3", pot(3) + "<Measurements><CuttingDiameterMax>11.8</CuttingDiameterMax></Measurements>")
                .replace(
                        "<CuttingToolLifeCycle>",
                        "<CuttingToolArchetypeReference>A</CuttingToolArchetypeReference><CuttingToolLifeCycle>");
        Document page = reportOn(
                save(folder, "early.xml", document(ready("T1", pot(1)), ready("T2", pot(1)), archetype)),
                save(folder, "late.xml", document(ready("T2", pot(2)), worn, ready("T4", pot(2)))),
                save(folder, "lathe.xml", document(ready("T1", pot(1)).replace("'mill'", "'lathe'"))));

        assertThat(page.select(".heading .note").text())
                .startsWith("5 tools in early.xml, late.xml, lathe.xml")
                .endsWith("1 other version of a tool not shown");
        assertThat(page.select(".attention a").eachAttr("href")).containsExactly("#tool-T3", "#tool-T2", "#tool-T4");
        assertThat(texts(page, "#item-T3 .why"))
                .containsExactly("Its CuttingDiameterMax of 11.8 is below the minimum of 11.9.");
        assertThat(texts(page, "#others tbody tr")).containsExactly("A CuttingToolArchetype – nominal diameter 12 mm");
        assertThat(page.outerHtml()).doesNotContain(folder.toString());
    }

    @Test
    void withoutToolsNothingIsCalledReady() {
        Document page = report(document());

        assertThat(page.select("main").text()).isEqualTo("Tools No cutting tools in standard input");
    }

    @Test
    void usersTextStaysText() {
        Document page = report(Pages.withTextEverywhere(Pages.HOSTILE + "\u202E"));

        assertThat(page.select("script")).hasSize(1);
        assertThat(page.select("img, [onerror], [src]")).isEmpty();
        assertThat(texts(page, "dd")).contains(Pages.HOSTILE + "\\u202E");
        assertThat(page.outerHtml()).doesNotContain("\u202E");
        assertLinksLeadSomewhere(page);
    }

    @Test
    void aVeryLongTextIsCutBetweenCharacters() {
        Document page = report(Pages.withTextEverywhere("\uD83D\uDD29".repeat(20_000)));

        assertThat(page.outerHtml())
                .hasSizeLessThan(120_000)
                .contains("\uD83D\uDD29…")
                .doesNotContain("\\uD83D");
    }

    @Test
    void numbersAndTimesAtTheEndsOfTheirRangesAreShown() {
        Document page = report(document(ready("T1", used("1E-90") + diameter("9E+90"))
                .replace("2030-01-05T08:00:00Z", "999999999-12-31T23:59:59-14:00")));

        assertThat(texts(page, "#tool-T1 .verdict")).containsExactly("above");
        assertThat(page.select(".gauge circle").eachAttr("cx")).containsExactly("79");
    }

    @Test
    void thePolicyAllowsThePagesOwnStyleAndScriptAndNothingElse() throws NoSuchAlgorithmException {
        Document page = reportOn(Run.TOOL_LIST);

        assertThat(page.select("meta[http-equiv=Content-Security-Policy]").attr("content"))
                .isEqualTo("default-src 'none'; style-src " + hashOf(page, "style") + "; script-src "
                        + hashOf(page, "script") + "; img-src data:; base-uri 'none'; form-action 'none'");
        assertThat(page.select("[style]")).isEmpty();
        assertThat(page.outerHtml()).doesNotContain("http:", "https:", "fetch(");
        assertLinksLeadSomewhere(page);
    }

    private static String hashOf(Document page, String element) throws NoSuchAlgorithmException {
        byte[] source = page.expectFirst(element).data().getBytes(UTF_8);
        return "'sha256-"
                + Base64.getEncoder()
                        .encodeToString(MessageDigest.getInstance("SHA-256").digest(source)) + "'";
    }

    private static void assertLinksLeadSomewhere(Document page) {
        List<String> ids = page.select("[id]").eachAttr("id");
        assertThat(ids).doesNotHaveDuplicates();
        assertThat(page.select("body [href]:not(.close)").eachAttr("href"))
                .isNotEmpty()
                .allMatch(link -> link.matches("#[\\w.~-]+") && ids.contains(link.substring(1)));
    }

    @Test
    void aLongListOfAttentionIsFoldedButWhole() {
        Document page = report(Pages.manyTools(200));

        assertThat(texts(page, "#attention h2, summary"))
                .containsExactly("14 tools need attention", "6 more tools 6 life warning");
        assertThat(texts(page, ".attention .life b"))
                .hasSize(14)
                .startsWith("4%", "4%", "5%")
                .endsWith("10%");
        assertThat(page.select(".strip a")).hasSize(200);
    }

    @Test
    void realMachinesWithAndWithoutTheirConventions() {
        Document plain = reportOn(Documents.realTools());
        Document converted =
                reportOn("--control", "Mazak=mazak", "--control", "OKUMA.123456=okuma", Documents.realTools());

        assertThat(texts(plain, ".tally li")).containsExactly("2 Unusable", "1 Not known", "63 Ready");
        assertThat(texts(plain, ".outside h4, #machine-Mazak [data-pot=2] text"))
                .containsExactly("2", "DRILL", "Ø38.1 nom", "Ø1.5 nom", "In no pot");
        assertThat(plain.select("[id=machine-OKUMA.123456] .overlap").eachAttr("data-pot"))
                .containsExactly("40");
        assertThat(texts(converted, ".tally li")).containsExactly("2 Unusable", "64 Ready");
        assertThat(texts(converted, ".outside h4, #machine-Mazak [data-pot=2] .label"))
                .containsExactly("T2", "Spindle");
    }

    @Test
    void anUnreadableInputGivesNoPage() {
        Run.of("report", Run.TOOL_LIST, folder.resolve("none.xml").toString())
                .assertRefused("none.xml", "No such file");
        Run.of("report").assertRefused("INPUT");
    }
}
