package io.github.mtassets.cli;

import static io.github.mtassets.cli.Browser.eventually;
import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Pages.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What only a browser can tell: what is seen, and what the script does. */
@Tag("slow")
@EnabledIfSystemProperty(named = Browser.CHROMIUM, matches = ".+")
class PageInBrowserTest {
    private static final String IDS = ".tools td.who small";
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @BeforeEach
    void reset() {
        browser.reset();
    }

    private String report(String input) throws IOException {
        return Files.writeString(
                        folder.resolve("page.html"),
                        Run.withInput(input, "report", "-").out())
                .toUri()
                .toString();
    }

    private String example() throws IOException {
        return report(Files.readString(Path.of(Run.TOOL_LIST)));
    }

    private static void filter(String text) {
        browser.find("#filter").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    @Test
    void sortsByNumberWithTheEmptyLast() throws IOException {
        browser.open(example());

        browser.click("#sort-diameter");
        assertThat(browser.seen("td.diameter > .mm"))
                .containsExactly("8.5", "9.525", "10", "11.982", "11.996", "16.006", "20", "80.02");
        browser.click("#sort-diameter");
        assertThat(browser.seen(IDS)).startsWith("T1.0412", "T7.0519");
        assertThat(browser.seen("[aria-sort=descending]")).containsExactly("Diameter mm");
        assertThat(browser.complaints()).isEmpty();

        browser.open(
                report(document(Pages.ready("none", ""), numbered(10, "AVAILABLE", 5), numbered(9, "AVAILABLE", 50))));
        browser.click("#sort-t");
        assertThat(browser.seen("td.who")).containsExactly("T9", "T10", "none");
        browser.click("#sort-t");
        assertThat(browser.seen("td.who")).containsExactly("T10", "T9", "none");
    }

    @Test
    void filtersByWordsAndStateInTheChosenUnit() throws IOException {
        browser.open(example());

        filter("MILL end 3/8");
        assertThat(browser.seen(IDS)).containsExactly("T3.0153");
        filter("(");
        assertThat(browser.seen(IDS)).containsExactly("T1.0412");
        filter("0.375");
        assertThat(browser.seen("#shown")).containsExactly("1 of 8 shown: “0.375”");
        browser.click("label[for=inch]");
        assertThat(browser.seen("td.number")).containsExactly("0.375", "4");
        filter("");
        browser.find("#only").sendKeys("Needs");
        assertThat(browser.seen(IDS)).containsExactly("T7.0519", "T2.0877", "T6.0044");
    }

    @Test
    void theFilterFindsIdsAndSizesAndNoOpposites() throws IOException {
        browser.open(report(document(
                Pages.ready("A", Pages.diameter("12.7")).replace("toolId='t'", "toolId='end-mill-12'"),
                Pages.ready("B", Pages.diameter("8.5").replace("nominal='12' minimum='11.9'", "")),
                Documents.tool("C", "UNAVAILABLE", ""),
                Documents.tool("D", "USED", ""))));
        Map<String, List<String>> found = new LinkedHashMap<>();
        Stream.of("end-mill-12", "0.500", ".5 in", "12 mm", "Ø12").forEach(text -> found.put(text, List.of("A")));
        Stream.of("8.5 mm", "8,50mm", "8.5").forEach(text -> found.put(text, List.of("B")));
        found.putAll(Map.of("available", List.of("A", "B"), "unavailable", List.of("C"), "not known", List.of("D")));
        Stream.of("known", "usable", "8.5 in", "0.5 mm").forEach(text -> found.put(text, List.of()));

        found.forEach((text, tools) -> {
            filter(text);
            assertThat(browser.seen("td.who")).as(text).isEqualTo(tools);
        });
    }

    @Test
    void backClosesAToolAndADoubleClickLeavesItOpen() throws IOException {
        String page = example();
        browser.open(page);

        browser.doubleClick("[id='listed-T6.0044']");
        long scrolled = browser.number("scrollY");
        assertThat(browser.seen("dialog h2")).containsExactly("T6 Reamer 16 H7");
        browser.back();
        eventually(() -> assertThat(browser.seen("dialog")).isEmpty());
        assertThat(browser.number("scrollY")).isPositive().isEqualTo(scrolled);

        browser.click("[id='listed-T6.0044']");
        browser.click("#close");
        eventually(() -> assertThat(browser.run("return location.hash")).isEqualTo(""));
        browser.back();
        assertThat(browser.run("return location.href")).isEqualTo("about:blank");

        browser.open(page + "#tool-T6.0044");
        browser.reload();
        assertThat(browser.seen("dialog h2")).containsExactly("T6 Reamer 16 H7");
        browser.back();
        eventually(() -> assertThat(browser.seen("dialog, h1")).containsExactly("Tools of mill-1"));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aReloadKeepsUnitsFilterAndOrder() throws IOException {
        browser.open(example());
        browser.click("label[for=inch]");
        filter("end mill");
        browser.find("#only").sendKeys("Ready");
        browser.click("#sort-diameter");

        browser.reload();

        assertThat(browser.seen("td.diameter > .in")).containsExactly("0.375", "0.4723");
        assertThat(browser.run("return document.getElementById('filter').value"))
                .isEqualTo("end mill");
        assertThat(browser.seen("#shown")).containsExactly("2 of 8 shown: “end mill”, Ready");
    }

    @Test
    void lifeAndLinksAreInReachOnANarrowScreen() throws IOException {
        String tool = numbered(1, "USED AVAILABLE ALLOCATED MEASURED", 5)
                .replace("'mill'", "'machining-centre-5-in-the-north-hall'")
                .replace(
                        "<CuttingToolLifeCycle>",
                        "<Description>" + "Solid carbide end mill ".repeat(3) + "</Description><CuttingToolLifeCycle>");
        for (String input : List.of(document(tool), document(tool, numbered(2, "AVAILABLE", 5)))) {
            browser.open(report(input));
            for (int width : new int[] {900, 360}) {
                browser.width(width);
                assertThat(browser.fitsInWidth("nav a, .tools td.lasts"))
                        .as("%d px", width)
                        .isTrue();
            }
        }
    }

    @Test
    void noNumberOfRealMachinesIsCutOffAt900Pixels() throws IOException {
        browser.width(900);
        browser.open(report(Files.readString(Path.of(Documents.realTools()))));

        assertThat(browser.fitsInWidth(".tools td:is(.lasts, .number)")).isTrue();
    }

    @Test
    void aToolThatNewlyNeedsAttentionIsNotHiddenInTheFold() throws IOException {
        String[] tools = IntStream.rangeClosed(1, 14)
                .mapToObj(n -> numbered(n, n > 12 ? "AVAILABLE" : "BROKEN", 5))
                .toArray(String[]::new);
        try (Serving serving = new Serving("--allow-put", save(folder, "tools.xml", document(tools)))) {
            browser.open(serving.url(0));

            Pages.put(serving.url(0), "T13", numbered(13, "BROKEN", 5));
            eventually(() -> assertThat(browser.seen(".attention b")).contains("T13"));
            Pages.put(serving.url(0), "T14", numbered(14, "AVAILABLE", 95));
            eventually(() -> assertThat(browser.seen(".attention b")).contains("T13", "T14"));
            assertThat(browser.seen("summary")).containsExactly("4 more tools");
        }
    }

    @Test
    void aStoreThatRefusesChangesIsNotLive() throws SQLException {
        Path store = folder.resolve("tools.db");
        try (Serving serving = new Serving("--allow-put", "--store", store.toString(), Run.TOOL_LIST)) {
            browser.open(serving.url(0));
            eventually(() -> assertThat(browser.seen(".pulse")).containsExactly("Live"));

            try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + store);
                    Statement sql = other.createStatement()) {
                sql.execute(
                        "CREATE TRIGGER refuse BEFORE INSERT ON mtassets_version BEGIN SELECT RAISE(ABORT, 'full'); END");
            }
            assertThat(Pages.send(HttpRequest.newBuilder(URI.create(serving.url(0) + "/asset/T2.0877"))
                                    .DELETE())
                            .statusCode())
                    .isGreaterThanOrEqualTo(500);

            eventually(() -> assertThat(browser.seen("header .alert").get(0))
                    .startsWith("Out of date: The store refuses changes"));
            assertThat(browser.seen(".pulse")).isEmpty();
        }
    }

    @Test
    void worksByKeyboardAlone() throws IOException {
        browser.open(example());

        // The units, four links to sections, three tools that need attention, and then the picture.
        browser.press(
                Keys.TAB,
                Keys.ARROW_RIGHT,
                Keys.TAB,
                Keys.TAB,
                Keys.TAB,
                Keys.TAB,
                Keys.TAB,
                Keys.TAB,
                Keys.TAB,
                Keys.TAB);
        assertThat(browser.focus()).isEqualTo("drawn-T1.0412");
        browser.press(Keys.ARROW_DOWN);
        assertThat(browser.focus()).isEqualTo("drawn-T7.0519");
        browser.press(Keys.HOME, Keys.ARROW_RIGHT, Keys.ENTER);
        assertThat(browser.seen("dialog h2")).containsExactly("T2 Carbide end mill 12, 4 flutes");
        assertThat(browser.seen("dialog tbody tr"))
                .contains("Cutting diameter max in, DC 0.4717 within 0.4705 0.4724 0.4724");
        browser.press(Keys.ESCAPE);
        assertThat(browser.seen("dialog")).isEmpty();
        assertThat(browser.focus()).isEqualTo("drawn-T2.0877");
        browser.press(Keys.TAB);
        assertThat(browser.focus()).isEqualTo("filter");
        browser.press(Keys.TAB, Keys.TAB, Keys.ENTER, "/", "mill");
        assertThat(browser.seen("td.state")).containsExactly("Unusable", "Life warning", "Ready", "Ready", "Ready");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void readsWithScriptsOff() throws IOException {
        browser.scripts(false);
        browser.open(example());

        assertThat(browser.seen(IDS)).hasSize(8);
        assertThat(browser.seen("#filter, .sheet")).isEmpty();
        browser.click("label[for=inch]");
        assertThat(browser.seen("[id='row-T3.0153'] .number")).containsExactly("0.375", "4");
        browser.click("[id='listed-T6.0044']");
        long scrolled = browser.number("scrollY");
        assertThat(browser.seen(".sheet h2")).containsExactly("T6 Reamer 16 H7");
        browser.click(".sheet:target .close");
        assertThat(browser.seen(".sheet")).isEmpty();
        assertThat(browser.number("scrollY")).isPositive().isEqualTo(scrolled);
    }

    @Test
    void hostileTextDoesNothingAndFitsAPhone() throws IOException {
        browser.width(360);
        browser.open(report(Pages.withTextEverywhere(Pages.HOSTILE + "W".repeat(3000))));

        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
        browser.click(".pot a");
        assertThat(browser.seen("dialog dd")).anyMatch(text -> text.startsWith(Pages.HOSTILE));
        assertThat(browser.number("document.querySelector('dialog').scrollWidth"))
                .isLessThanOrEqualTo(360);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void thePolicyStopsWhatIsNotThePagesOwn() throws IOException {
        try (Serving elsewhere = new Serving()) {
            browser.open(example());

            browser.run("new Image().src = arguments[0]", elsewhere.url(0) + "/probe");
            browser.run(
                    "document.body.append(Object.assign(document.createElement('script'), {text: 'document.title = 1'}))");

            List<String> complaints = new ArrayList<>();
            eventually(() -> {
                complaints.addAll(browser.complaints());
                assertThat(String.join("\n", complaints)).contains("img-src", "script-src");
            });
            assertThat(browser.run("return document.title")).isEqualTo("Tools of mill-1");
        }
    }

    @Test
    void aFullBufferFitsAPhoneAndPaper() throws IOException {
        browser.width(360);
        browser.open(report(Pages.manyTools(1024)));

        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
        assertThat(browser.number("document.querySelectorAll('.pot a').length")).isEqualTo(1024);
        assertThat(browser.seen(".attention li")).hasSize(8);
        browser.run(
                "Object.assign(document.getElementById('filter'), {value: 'pot 10'}).dispatchEvent(new Event('input', {bubbles: true}))");
        assertThat(browser.seen("td.who")).containsExactly("T10");

        browser.width(700);
        browser.media("print");
        assertThat(browser.seen(".attention li")).hasSize(70);
        assertThat(browser.seen("#shown, #filter, nav")).containsExactly("1 of 1024 shown: “pot 10”");
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(700);
    }

    @Test
    void aServedPageStaysCurrentAndKeepsTheReadersPlace() throws IOException {
        try (Serving serving = new Serving("--allow-put", save(folder, "tools.xml", Pages.manyTools(200)))) {
            browser.open(serving.url(0));
            eventually(() -> assertThat(browser.seen(".pulse")).containsExactly("Live"));
            browser.click("label[for=inch]");
            browser.click("#unfold-attention");
            browser.click("#sort-lasts");
            filter("available");
            browser.click("#listed-T50");
            String top = "document.getElementById('row-T50').getBoundingClientRect().top";
            long before = browser.number(top);

            // They lengthen the list of attention, far above what is on the screen.
            Pages.put(serving.url(0), "T1", numbered(1, "BROKEN", 1));
            Pages.put(serving.url(0), "T2", numbered(2, "AVAILABLE", 99));
            Pages.put(serving.url(0), "T50", numbered(50, "AVAILABLE", 50).replace(">12<", ">12.7<"));

            eventually(
                    () -> assertThat(browser.seen("dialog td[data-name=value]")).containsExactly("50", "0.5"));
            assertThat(browser.seen("td.who")).hasSize(199).startsWith("T2", "T96");
            assertThat(browser.seen(".attention li")).hasSize(16);
            assertThat(browser.number(top)).isBetween(before - 12, before + 12);
            browser.press(Keys.ESCAPE);
            assertThat(browser.focus()).isEqualTo("listed-T50");

            Pages.put(serving.url(0), "T50", numbered(50, "AVAILABLE", 0));
            eventually(() -> assertThat(browser.seen("td.who")).endsWith("T50", "T97", "T194"));
            assertThat(browser.focus()).isEqualTo("listed-T50");

            browser.press("/", Keys.HOME, "pot 3");
            Pages.put(serving.url(0), "T3", numbered(3, "BROKEN AVAILABLE", 3));
            browser.press(" ");
            eventually(() -> assertThat(browser.seen("td.state")).containsExactly("Unusable"));
            browser.press("broken ");
            assertThat(browser.seen("#shown")).containsExactly("1 of 200 shown: “pot 3 broken available”");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void aMachineThatFallsSilentLosesItsGreenUntilItIsBack() throws IOException {
        String lathe = save(folder, "lathe.xml", Pages.manyTools(2).replace("'mill'", "'lathe'"));
        Serving first = new Serving(lathe);
        String url = first.url(0);
        try (first;
                Serving mill = new Serving(save(folder, "mill.xml", Pages.manyTools(1)));
                Serving plant = new Serving(url, mill.url(0))) {
            browser.open(plant.url(0));
            eventually(() -> assertThat(browser.seen(".pulse, .cards .contact, td.state"))
                    .containsExactly("Live", "In contact", "In contact", "Ready", "Ready", "Ready"));

            first.close();

            eventually(() -> assertThat(browser.seen(".pulse, #attention h2, td.state"))
                    .containsExactly("1 of 2 in contact", "1 machine is silent", "Not known", "Not known", "Ready"));
            assertThat(browser.seen("td.who")).containsExactly("T1", "T2", "T1");
            assertThat(browser.seen(".silence li"))
                    .singleElement()
                    .asString()
                    .startsWith("lathe No contact, last heard ");
            assertThat(browser.seen("#machine-lathe :is(.ready, [href='#shape-ready'])"))
                    .isEmpty();

            try (Serving again =
                    new Serving("--port", Integer.toString(URI.create(url).getPort()), lathe)) {
                assertThat(again.url(0)).isEqualTo(url);
                eventually(() -> assertThat(browser.seen(".pulse, td.state"))
                        .containsExactly("Live", "Ready", "Ready", "Ready"));
            }
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void aServedPageSaysThatItHasLostTheServerUntilItIsBack() throws IOException {
        int port;
        try (Serving serving = new Serving("--allow-put", Run.TOOL_LIST)) {
            port = URI.create(serving.url(0)).getPort();
            browser.open(serving.url(0) + "/#tool-T2.0877");
            eventually(() -> assertThat(browser.seen(".pulse")).containsExactly("Live"));
            eventually(() -> assertThat(browser.seen("dialog .badge")).containsExactly("Life warning"));
        }
        eventually(
                () -> assertThat(browser.seen(".alert")).hasSize(2).allMatch(text -> text.startsWith("Out of date")));
        assertThat(browser.seen(".pulse")).isEmpty();

        try (Serving again = new Serving(
                "--allow-put", "--port", Integer.toString(port), save(folder, "one.xml", Pages.manyTools(1)))) {
            assertThat(again.url(0)).endsWith(":" + port);
            eventually(() -> assertThat(browser.seen(".pulse")).containsExactly("Live"));
            eventually(() -> assertThat(browser.seen("td.who")).containsExactly("T1"));
            assertThat(browser.seen(".alert")).containsOnly("");
            assertThat(browser.seen("dialog article p")).containsExactly("The server no longer has this tool.");
        }
    }
}
