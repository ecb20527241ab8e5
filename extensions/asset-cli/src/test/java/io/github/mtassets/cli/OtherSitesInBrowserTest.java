package io.github.mtassets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.mtassets.agent.internal.Arguments;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real browser does with another site's page, and with a script in an asset. */
@Tag("slow")
@EnabledIfSystemProperty(named = Browser.CHROMIUM, matches = ".+")
class OtherSitesInBrowserTest {
    private static Browser browser;
    private static HttpServer otherSite;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        otherSite = HttpServer.create(new InetSocketAddress(Arguments.loopback(), 0), 0);
        otherSite.createContext("/", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("<p>Another site".getBytes(UTF_8));
            }
        });
        otherSite.start();
    }

    @AfterAll
    static void stop() {
        otherSite.stop(0);
        browser.close();
    }

    private static String tool(String status, String more) {
        return "<CuttingTool assetId='T1' toolId='T1' serialNumber='1'><CuttingToolLifeCycle><CutterStatus><Status>"
                + status + "</Status></CutterStatus></CuttingToolLifeCycle>" + more + "</CuttingTool>";
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anotherSitesPageChangesAToolOnlyIfItIsAllowed(boolean allowed) {
        String origin = "http://127.0.0.1:" + otherSite.getAddress().getPort();
        try (Serving serving =
                new Serving("--allow-put", "--allow-origin", allowed ? origin : "https://crib.example")) {
            Pages.put(serving.url(0), "T1", tool("EXPIRED", ""));
            browser.open(origin);
            browser.run(
                    "return fetch(arguments[0], {method: 'POST', mode: 'no-cors', body: arguments[1]}).then(() => 0, () => 0)",
                    serving.url(0) + "/asset/T1",
                    tool("AVAILABLE", ""));
            assertThat(Run.of("show", serving.url(0)).out().contains("EXPIRED")).isEqualTo(!allowed);
        }
    }

    @Test
    void aScriptInAnAssetIsKeptAndDoesNotRun() {
        String script =
                "<h:script xmlns:h='http://www.w3.org/1999/xhtml'>document.documentElement.setAttribute('ran', '')</h:script>";
        try (Serving serving = new Serving("--allow-put")) {
            Pages.put(serving.url(0), "T1", tool("AVAILABLE", script));
            browser.open(serving.url(0) + "/assets");
            assertThat(browser.number("document.getElementsByTagName('h:script').length"))
                    .isEqualTo(1);
            assertThat(browser.run("return document.documentElement.hasAttribute('ran')"))
                    .isEqualTo(false);
        }
    }
}
