package io.github.mtassets.cli;

import static io.github.mtassets.cli.Pages.numbered;
import static io.github.mtassets.cli.Pages.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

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
