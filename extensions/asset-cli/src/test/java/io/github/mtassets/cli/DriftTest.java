package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Pages.diameter;
import static io.github.mtassets.cli.Pages.ready;
import static io.github.mtassets.cli.Pages.texts;
import static io.github.mtassets.cli.Pages.textsInInches;
import static io.github.mtassets.cli.Pages.used;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.cli.internal.page.ServedPage;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.jdbc.DurableBuffer;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteDataSource;

class DriftTest {
    @TempDir
    Path folder;

    private static String version(int minutes, String millimetres) {
        return ready("T1", used(minutes) + diameter(millimetres));
    }

    @Test
    void theServedPageAndAReportShowHowASizeHasChanged() {
        String store = folder.resolve("tools.db").toString();
        try (Serving serving = new Serving("--allow-put", "--store", store)) {
            Pages.put(serving.url(0), "T1", version(0, "5").replace("serialNumber='1'", "serialNumber='other'"));
            Pages.put(serving.url(0), "T1", version(0, "12.7"));
            Pages.put(serving.url(0), "T1", version(10, "12.70"));
            assertThat(texts(Pages.served(serving), "figcaption")).containsExactly("Diameter 12.7 mm, unchanged");

            Pages.put(serving.url(0), "T1", version(20, "0"));
            Pages.put(serving.url(0), "T1", version(30, "12.3"));
            Pages.put(serving.url(0), "T1", version(40, "12.1"));

            for (Document page :
                    List.of(Pages.served(serving), Pages.report(document(version(40, "12.1")), "--store", store))) {
                assertThat(texts(page, "figcaption, .drifts + p"))
                        .containsExactly("Diameter 12.7 → 12.1 mm (-0.6)", "From 5 stored versions.");
                assertThat(textsInInches(page, "figcaption")).containsExactly("Diameter 0.5 → 0.4764 in (-0.0236)");
                // The scale runs from the maximum of 12.7 at 20 down to the minimum of 11.9 at 84.
                assertThat(page.select(".limit").eachAttr("d")).containsExactly("M64 20h240", "M64 84h240");
                assertThat(page.select("polyline").attr("points")).isEqualTo("68,20 186,52 304,68");
            }
            Document strangers = Pages.report(
                    document(version(0, "12").replace("'mill'", "'lathe'"), ready("T2", "")), "--store", store);
            assertThat(texts(strangers, ".drifts + p")).hasSize(2).containsOnly("The store has no version of it.");
        }
    }

    @Test
    void itStartsAfreshWithTheNextToolOfAControlThatHasNoSerialNumbers() {
        try (Serving serving =
                new Serving("--allow-put", "--store", folder.resolve("tools.db").toString())) {
            for (String size : List.of("8.5'>8.5", "8.5'>8.49", "50'>50", "50'>49.9")) {
                String xml =
                        "<Measurements><CuttingDiameterMax nominal='" + size + "</CuttingDiameterMax></Measurements>";
                Pages.put(serving.url(0), "T1", ready("T1", xml).replace("serialNumber='1'", "serialNumber='0'"));
            }
            assertThat(texts(Pages.served(serving), "figcaption, .drifts + p"))
                    .containsExactly("Diameter 50 → 49.9 mm (-0.1)", "From 2 stored versions.");
        }
    }

    @Test
    void oneTypoDoesNotFlattenTheChartAndItsLimitsHaveNumbers() {
        try (Serving serving =
                new Serving("--allow-put", "--store", folder.resolve("tools.db").toString())) {
            for (String size : List.of("12.7", "12.5", "123", "12.1", "11.9")) {
                Pages.put(serving.url(0), "T1", version(0, size));
            }
            Document page = Pages.served(serving);

            assertThat(page.select("polyline").attr("points")).isEqualTo("68,20 127,36 186,0 245,68 304,84");
            assertThat(texts(page, ".of-limit.mm, .stray"))
                    .containsExactly("max 12.7", "min 11.9", "Off the scale: 123");
            assertThat(textsInInches(page, ".of-limit.in")).containsExactly("max 0.5", "min 0.4685");
        }
    }

    /** T1 has the more minutes left, but uses them up faster. */
    @Test
    void aToolIsShownWithTheTimeAtWhichItIsDue() throws IOException {
        Path file = folder.resolve("tools.db");
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + file);
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        for (int hour = 0; hour <= 2; hour++) {
            Clock clock = Clock.fixed(now.minus(2 - hour, ChronoUnit.HOURS), ZoneOffset.UTC);
            try (DurableBuffer durable = DurableBuffer.builder(source)
                    .settings(AssetBuffer.builder().clock(clock))
                    .open()) {
                durable.getBuffer()
                        .put(Pages.parsed(ready("T1", used(72 + 10 * hour))).toBuilder()
                                .timestamp(clock.instant())
                                .build());
                durable.getBuffer()
                        .put(Pages.parsed(ready("T2", used(95 + hour))).toBuilder()
                                .timestamp(clock.instant())
                                .build());
            }
        }
        try (Serving serving = new Serving("--store", file.toString())) {
            Document report = Jsoup.parse(
                    Run.of("report", "--store", file.toString(), serving.url(0)).out());

            for (Document page : List.of(Pages.served(serving), report)) {
                assertThat(page.select("#item-T1 .due time, #row-T1 .due time, #tool-T1 .due time")
                                .eachAttr("datetime"))
                        .hasSize(3)
                        .containsOnly(now.plus(48, ChronoUnit.MINUTES).toString());
                assertThat(texts(page, ".attention a")).containsExactly("T1", "T2");
            }
        }
    }

    @Test
    void aStoreThatIsNotThereGivesNoReportAndIsNotMade() {
        Path store = folder.resolve("none.db");

        Run.of("report", "--store", store.toString(), Run.TOOL_LIST).assertRefused("none.db");
        assertThat(store).doesNotExist();
    }

    @Test
    void theServedPageOutlivesItsStore() throws IOException {
        AtomicBoolean down = new AtomicBoolean();
        SQLiteDataSource source = new SQLiteDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                if (down.get()) {
                    throw new SQLException("down");
                }
                return super.getConnection();
            }
        };
        source.setUrl("jdbc:sqlite:" + folder.resolve("tools.db"));
        try (DurableBuffer durable = DurableBuffer.builder(source).open()) {
            durable.getBuffer().put(AssetXml.reader().parse(version(0, "12")).getOnlyAsset(CuttingTool.class));
            ServedPage served = Pages.servedPage(durable.getBuffer(), AssetHistory.open(source));
            down.set(true);

            Document page = Pages.edition(served);
            assertThat(texts(page, "td.state")).containsExactly("Ready");
            assertThat(texts(page, ".drifts + p")).containsExactly("Not known, as the store cannot be read.");
            down.set(false);
        }
    }
}
