package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.tool;
import static io.github.mtassets.cli.Pages.place;
import static io.github.mtassets.cli.Pages.ready;
import static io.github.mtassets.cli.Pages.report;
import static io.github.mtassets.cli.Pages.texts;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MagazinePictureTest {
    /** The shape that is drawn in each pot. */
    private static String shapes(Element holder) {
        return String.join(" ", holder.select(".pot use").eachAttr("href")).replace("#shape-", "");
    }

    private static String in(String holder, String location) {
        return location.replace("<Location", "<Location " + holder);
    }

    @Test
    void eachStateHasAShapeOfItsOwn() {
        Document page = report(
                document(
                        ready("A", pot(1)),
                        ready("B", Pages.used(95) + pot(2)),
                        tool("C", "USED", pot(3)),
                        tool("D", "BROKEN", pot(4))),
                "--magazine-size=5");

        assertThat(shapes(page)).isEqualTo("ready warning unknown unusable free");
        assertThat(texts(page, ".legend li")).containsExactly("Ready", "Life warning", "Not known", "Unusable", "Free");
        assertThat(texts(page, ".holder h3")).containsExactly("Magazine 5 pots · 4 tools · 1 free");
    }

    @Test
    void overlapsCollisionsAndReservedPots() {
        Document page = report(
                document(
                        ready("A", place("POT", 1, 1, 1)),
                        ready("B", place("POT", 3, 1, 1)),
                        ready("C", pot(4)),
                        ready("D", pot(6)),
                        ready("E", pot(6)),
                        ready("F", place("RETURN_POT", 8, 0, 1)),
                        ready("G", pot(9))),
                "--magazine-size=mill=11");

        assertThat(shapes(page))
                .isEqualTo(
                        "ready clearance unknown collision unknown collision free unknown collision free reserved ready free overlap");
        assertThat(texts(page, ".remarks li"))
                .containsExactly(
                        "Pot 4: collision of C, B",
                        "Pot 6: collision of D, E",
                        "Pot 2: overlapped by each of A, B",
                        "Pot 9: taken, although it is reserved for F");
        assertThat(texts(page, ".attention a")).containsExactly("B", "C", "D", "E");
        assertThat(texts(page, ".outside h4")).containsExactly("Return pot");
    }

    @Test
    void aFaultOfPlaceIsShownBesideTheStateAndEachToolOfASharedPotOpens() {
        Document page = report(
                document(
                        ready("wide", place("POT", 1, 0, 1)),
                        tool("broken", "BROKEN", pot(2)),
                        ready("beyond", pot(31)),
                        ready("A", pot(5)),
                        tool("B", "BROKEN", pot(5))),
                "--magazine-size=20");

        assertThat(page.select("a[id^=drawn]").stream()
                        .map(link ->
                                link.attr("href") + " " + link.select("use").eachAttr("href")))
                .containsExactly(
                        "#tool-wide [#shape-unknown, #shape-collision]",
                        "#tool-broken [#shape-unusable, #shape-collision]",
                        "#tool-A [#shape-unknown, #shape-collision]",
                        "#tool-B [#shape-unusable, #shape-collision]",
                        "#tool-beyond [#shape-unknown, #shape-collision]");
        assertThat(texts(page, "#item-broken .badge, #row-broken .badge"))
                .containsExactly("Unusable", "Check place", "Unusable", "Check place");
    }

    @Test
    void potsThatAControlBlocksAreNotFree(@TempDir Path folder) throws IOException {
        String pockets = Documents.save(folder, "tool_p.tch", """
                BEGIN TOOL_P.TCH MM
                P    T    TNAME  RSV ST  F   L
                0.0  2    MILL
                1.1  1    DRILL
                1.2  2    MILL   R
                1.3                          L
                1.4  9    OTHER
                1.5
                [END]
                """);
        Document page = report("""
                BEGIN TOOL.T MM
                T    NAME    L      R
                1    DRILL   +100   +4
                2    MILL    +90    +6
                [END]
                """, "--pockets", pockets);

        assertThat(shapes(page)).isEqualTo("ready reserved blocked foreign free");
        assertThat(texts(page, ".holder h3")).startsWith("Magazine 1 5 pots · 1 tool · 1 free");
        assertThat(texts(page, ".tools td.where, .tools td.length"))
                .containsExactly("MAGAZINE 1 POT 1", "100 offset", "SPINDLE", "90 offset");
    }

    @Test
    void everyLoadedToolOfARealHeidenhainHasItsNumber() {
        Document page = Jsoup.parse(Run.of(
                        "report",
                        "--pockets",
                        Documents.shared("shop-files/hermle/tool_p.tch"),
                        Documents.shared("shop-files/hermle/tool.t"))
                .out());

        assertThat(texts(page, ".loaded .label")).hasSize(106).allMatch(label -> label.matches("T[\\d.]+"));
        assertThat(page.select(".foreign").eachAttr("data-pot")).containsExactly("4", "24", "8");
        assertThat(texts(page, ".outside h4, .outside .label")).containsExactly("Spindle", "T7008", "Crib");
    }

    @Test
    void withoutASizeNoPotIsCalledFreeThatAnOverlapMayRollOnto() {
        Document above = report(document(ready("A", place("POT", 4, 0, 2))));
        Document below = report(document(ready("A", place("POT", 1, 2, 0)), ready("B", pot(5))));

        assertThat(shapes(above)).isEqualTo("doubt doubt free ready overlap overlap");
        assertThat(shapes(below)).isEqualTo("ready free free doubt ready");
        assertThat(above.select(".holder").text())
                .contains("Its size is not known", "--magazine-size")
                .doesNotContain("6 pots");
    }

    @Test
    void aPlaceThatMakesNoSenseCastsDoubtOnFreePots() {
        Document page = report(
                document(
                        ready("A", pot(1)),
                        ready("beyond", pot(4)),
                        ready("negative", pot(-1)),
                        ready("named", place("POT", "A7", 0, 0)),
                        ready("huge", place("POT", "9".repeat(30), 0, 0))),
                "--magazine-size=3");

        assertThat(shapes(page)).isEqualTo("ready doubt doubt");
        assertThat(texts(page, ".holder h3"))
                .containsExactly("Magazine 3 pots · 1 tool · at most 2 free", "Outside the magazine 4 tools");
        assertThat(texts(page, ".outside h4")).containsExactly("No such pot");
        assertThat(texts(page, ".attention a")).containsExactlyInAnyOrder("beyond", "negative", "named", "huge");
    }

    @Test
    void toolsOutsideAreDrawnByTheirKindOfPlace() {
        Document page = report(document(
                ready("A", pot(2)),
                ready("crib", place("CRIB", "B-2", 0, 0)),
                ready("zero", pot(0)),
                ready("lost", ""),
                ready("cutting", place("SPINDLE", 1, 0, 0))));

        assertThat(shapes(page)).isEqualTo("free ready");
        assertThat(texts(page, ".outside h4, .outside .name"))
                .containsExactly("Spindle", "cutting", "Crib", "crib", "In no pot", "zero", "Place not known", "lost");
    }

    @Test
    void eachMachineMagazineAndTurretHasItsOwnPicture() {
        Document page = report(
                document(
                        ready("A", in("toolMagazine='left'", pot(1))),
                        ready("B", in("toolMagazine='right'", pot(1))),
                        ready("C", in("toolRack='left'", place("RETURN_POT", 2, 0, 0))),
                        ready("D", in("turret='upper'", place("STATION", 3, 0, 0))),
                        tool("E", "BROKEN", in("turret='upper'", place("STATION", 3, 0, 0))),
                        ready("F", pot(1)).replace("'mill'", "'other'")),
                "--magazine-size=2",
                "--magazine-size=other=3");

        assertThat(page.select(".holder:has(.pots)").stream()
                        .map(holder -> holder.expectFirst("h3").ownText() + ": " + shapes(holder)))
                .containsExactly(
                        "Magazine left: ready free",
                        "Magazine right: ready free",
                        "Rack left: free reserved",
                        "Turret upper: free free unusable",
                        "Magazine: ready free free");
        assertThat(texts(page, ".groups:not(.outside)").get(0)).startsWith("Station 3");
        assertThat(page.select(".pots + .groups a").eachAttr("href")).containsExactly("#tool-D", "#tool-E");
    }

    @Test
    void longRunsOfAHugeMagazineAreOneBoxEach() {
        Document page = report(
                document(ready("A", place("POT", 1, 0, 1_000_000)), ready("B", pot(Integer.MAX_VALUE))),
                "--magazine-size=" + Integer.MAX_VALUE);

        assertThat(texts(page, ".range")).containsExactly("6 to 1000000: overlapped", "1000006 to 2147483645: free");
        assertThat(page.select(".loaded").eachAttr("data-pot")).containsExactly("1", "2147483647");
        assertThat(page.select(".pot")).hasSize(12);
    }

    @Test
    void anOverlapPastTheLargestNumberIsDrawnUpToIt() {
        Document page = report(document(ready("A", place("POT", Integer.MAX_VALUE - 1, 0, Integer.MAX_VALUE))));

        assertThat(shapes(page)).isEqualTo("doubt doubt doubt doubt doubt ready overlap");
    }
}
