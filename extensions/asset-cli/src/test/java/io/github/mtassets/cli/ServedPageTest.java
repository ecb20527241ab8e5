package io.github.mtassets.cli;

import static io.github.mtassets.cli.Pages.numbered;
import static io.github.mtassets.cli.Pages.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.cli.internal.page.ServedPage;
import io.github.mtassets.model.shop.Contact;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServedPageTest {
    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,image/webp,*/*;q=0.8";

    private static HttpRequest.Builder get(String url, String accept) {
        return HttpRequest.newBuilder(URI.create(url)).header("Accept", accept);
    }

    @Test
    void aBrowserGetsThePageAndLearnsCheaplyThatItIsCurrent() {
        try (Serving serving = new Serving("--allow-put", "--magazine-size=20", Run.TOOL_LIST)) {
            String url = serving.url(0) + "/";
            HttpResponse<String> first = Pages.send(get(url, BROWSER));
            Document page = Jsoup.parse(first.body());
            HttpRequest.Builder again = get(url, BROWSER)
                    .header("If-None-Match", first.headers().firstValue("ETag").orElseThrow());

            assertThat(first.headers().firstValue("Content-Type")).hasValue("text/html; charset=utf-8");
            assertThat(first.headers().firstValue("Content-Security-Policy").orElseThrow())
                    .isEqualTo(page.select("meta[http-equiv]").attr("content"))
                    .contains("default-src 'none'", "connect-src 'self'");
            assertThat(page.select(".picture").html())
                    .isEqualTo(Jsoup.parse(Run.of("report", "--magazine-size=20", Run.TOOL_LIST)
                                    .out())
                            .select(".picture")
                            .html());
            assertThat(Pages.send(again).statusCode()).isEqualTo(304);

            Pages.put(serving.url(0), "T9", numbered(9, "BROKEN", 0));

            assertThat(texts(Jsoup.parse(Pages.send(again).body()), "#row-T9 .state"))
                    .containsExactly("Unusable");
        }
    }

    @Test
    void anEmptyServerWaitsAndNoServerMissesAHeader() {
        try (Serving serving = new Serving("--allow-put")) {
            assertThat(Pages.served(serving).select("main").text())
                    .startsWith("Tools No cutting tools yet; the server waits for them")
                    .doesNotContain("Header");

            Pages.put(serving.url(0), "T1", numbered(1, "AVAILABLE", 0));

            assertThat(Pages.served(serving).select(".findings")).isEmpty();
        }
    }

    @Test
    void filesThatNothingCanChangeAreNotCalledLive() {
        try (Serving serving = new Serving(Run.TOOL_LIST)) {
            assertThat(texts(Pages.served(serving), ".pulse")).containsExactly("Snapshot");
        }
    }

    @Test
    void aSilentMachineIsNamedOnceAndNoneOfItsToolsIsGreen() throws IOException {
        AssetBuffer buffer = AssetBuffer.builder().build();
        Stream.of(
                        numbered(1, "AVAILABLE", 0),
                        numbered(2, "AVAILABLE", 95),
                        numbered(3, "AVAILABLE", 50).replace("'mill'", "'lathe'"))
                .map(Pages::parsed)
                .forEach(buffer::put);
        Instant heard = Instant.parse("2030-01-05T09:00:00Z");
        ServedPage served = Pages.servedPage(buffer, null);
        buffer.setContact("lathe", Contact.live(heard));
        buffer.setContact("mill", Contact.live(heard));
        byte[] live = served.of(Optional.empty());
        buffer.setContact("mill", Contact.live(heard.plusSeconds(1)));
        assertThat(served.of(Optional.empty())).isSameAs(live);
        assertThat(texts(Pages.edition(served), ".pulse, .next"))
                .containsExactly(
                        "Live", "Least life left: T3 · POT 3 50% 50 min", "Least life left: T2 · POT 2 5% 5 min");

        buffer.setContact("mill", Contact.unreachable(heard));
        buffer.setContact("saw", Contact.unavailable(null));
        Document page = Pages.edition(served);

        assertThat(texts(page, ".pulse, .silence h2, .silence li, .why"))
                .containsExactly(
                        "1 of 3 in contact",
                        "2 machines are silent",
                        "mill No contact, last heard 2030-01-05 09:00:00 UTC",
                        "saw Unavailable, not heard yet",
                        "When last heard: Its life has reached the warning level.");
        assertThat(texts(page, "td.state")).containsExactly("Ready", "Not known", "Not known");
        assertThat(page.select("#machine-mill, #row-T1, #tool-T1").select(".ready, [href=#shape-ready]"))
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void aLargePlantHasAPageForEachMachine(@TempDir Path folder) throws IOException {
        String[] tools = IntStream.rangeClosed(1, 2001)
                .mapToObj(n -> n == 7
                        ? numbered(n, "BROKEN", 0).replace("'mill'", "'a+b &amp; \u00e9'")
                        : numbered(n, "AVAILABLE", 0))
                .toArray(String[]::new);
        try (Serving serving = new Serving(Documents.save(folder, "plant.xml", Documents.document(tools)))) {
            Document overview = Pages.served(serving);
            String[] link = overview.expectFirst(".attention a").attr("href").split("#", -1);
            Document machine = Pages.served(serving, link[0]);

            assertThat(overview.select("main > section").eachAttr("id")).containsExactly("attention", "machines");
            assertThat(texts(overview, ".tally li")).containsExactly("1 Unusable", "2,000 Ready");
            assertThat(machine.select(".sheet").eachAttr("id")).containsExactly(link[1]);
            assertThat(texts(machine, "nav a")).startsWith("All machines");
            assertThat(Pages.served(serving, "?machine=none").title()).isEqualTo(overview.title());
        }
    }

    @Test
    void everyOtherClientGetsWhatAnAgentGives() {
        try (Serving serving = new Serving(Run.TOOL_LIST)) {
            String url = serving.url(0);
            List<HttpRequest.Builder> requests = List.of(
                    HttpRequest.newBuilder(URI.create(url + "/")),
                    get(url + "/", "*/*"),
                    get(url + "/", "text/*"),
                    get(url + "/", "text/html;q=0"),
                    get(url + "/", "text/html;q=0.5, application/xml"),
                    get(url + "/", "text/html, image/gif, image/jpeg, */*; q=0.2"),
                    get(url + "/?format=xml", BROWSER),
                    get(url + "/", BROWSER).DELETE(),
                    get(url + "/index.html", BROWSER));

            assertThat(requests.stream().map(Pages::send)).allSatisfy(reply -> {
                assertThat(reply.statusCode()).isEqualTo(404);
                assertThat(reply.body()).contains("<MTConnectError", "INVALID_URI");
            });
            assertThat(Pages.send(get(url + "/assets", BROWSER)).body()).contains("<MTConnectAssets");
        }
    }

    @Test
    void thePageIsCompressedForThoseWhoAsk() throws IOException {
        try (Serving serving = new Serving()) {
            URLConnection connection = URI.create(serving.url(0) + "/").toURL().openConnection();
            connection.setRequestProperty("Accept", "text/html");
            connection.setRequestProperty("Accept-Encoding", "gzip");

            try (InputStream page = new GZIPInputStream(connection.getInputStream())) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("No cutting tools");
            }
        }
    }

    @Test
    void aReportOfAnAgentNamesItsHostAlone() {
        try (Serving serving = new Serving(Run.TOOL_LIST)) {
            Document page = Jsoup.parse(
                    Run.of("report", serving.url(0) + "/assets?count=2").out());

            assertThat(page.select(".heading .note").text()).matches("2 tools in 127\\.0\\.0\\.1:\\d+ · .*");
        }
    }
}
