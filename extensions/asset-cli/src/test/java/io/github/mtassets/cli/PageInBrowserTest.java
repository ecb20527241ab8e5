package io.github.mtassets.cli;

import static io.github.mtassets.cli.Browser.eventually;
import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.save;
import static io.github.mtassets.cli.Pages.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        assertThat(browser.seen("#shown")).containsExactly("0 of 8 shown: “0.375”");
        browser.click("label[for=inch]");
        assertThat(browser.seen("td.number")).containsExactly("0.375", "4");
        filter("");
        browser.find("#only").sendKeys("Needs");
        assertThat(browser.seen(IDS)).containsExactly("T7.0519", "T2.0877", "T6.0044");
    }

    @Test
    void worksByKeyboardAlone() throws IOException {
        browser.open(example());

        // The units, three links to sections, three tools that need attention, and then the picture.
        browser.press(Keys.TAB, Keys.ARROW_RIGHT, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB);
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
        assertThat(browser.seen("td.state")).containsExactly("Unusable", "Life warning", "Ready", "Ready");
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
    void aServedPageSaysThatItHasLostTheServerUntilItIsBack() throws IOException {
        int port;
        try (Serving serving = new Serving(Run.TOOL_LIST)) {
            port = URI.create(serving.url(0)).getPort();
            browser.open(serving.url(0) + "/#tool-T2.0877");
            eventually(() -> assertThat(browser.seen(".pulse")).containsExactly("Live"));
            eventually(() -> assertThat(browser.seen("dialog .badge")).containsExactly("Life warning"));
        }
        eventually(
                () -> assertThat(browser.seen(".alert")).hasSize(2).allMatch(text -> text.startsWith("Out of date")));
        assertThat(browser.seen(".pulse")).isEmpty();

        try (Serving again =
                new Serving("--port", Integer.toString(port), save(folder, "one.xml", Pages.manyTools(1)))) {
            assertThat(again.url(0)).endsWith(":" + port);
            eventually(() -> assertThat(browser.seen(".pulse")).containsExactly("Live"));
            eventually(() -> assertThat(browser.seen("td.who")).containsExactly("T1"));
            assertThat(browser.seen(".alert")).containsOnly("");
            assertThat(browser.seen("dialog article p")).containsExactly("The server no longer has this tool.");
        }
    }
}
