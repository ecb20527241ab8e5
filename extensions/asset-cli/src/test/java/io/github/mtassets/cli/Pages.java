package io.github.mtassets.cli;

import static io.github.mtassets.cli.Documents.document;
import static io.github.mtassets.cli.Documents.pot;
import static io.github.mtassets.cli.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.cli.internal.page.Page;
import io.github.mtassets.cli.internal.page.ServedPage;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Inputs for the page, and the page as a browser would parse it. */
final class Pages {
    static final String HOSTILE =
            "\"'></title></svg></style></script><img src=x onerror=alert(1)><script>alert(2)</script>&amp;";

    private Pages() {}

    static Document report(String input, String... options) {
        Run run = Run.withInput(
                input,
                Stream.concat(Stream.of("report", "-"), Stream.of(options)).toArray(String[]::new));
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        return Jsoup.parse(run.out());
    }

    static String ready(String id, String rest) {
        return tool(id, "AVAILABLE", rest);
    }

    static String place(String type, Object number, int below, int above) {
        return "<Location type='" + type + "' negativeOverlap='" + below + "' positiveOverlap='" + above + "'>" + number
                + "</Location>";
    }

    /** A life of 100 minutes, with its warning at 90. */
    static String used(Object minutes) {
        return "<ToolLife type='MINUTES' countDirection='UP' initial='0' warning='90' limit='100'>" + minutes
                + "</ToolLife>";
    }

    static String diameter(Object value) {
        return "<Measurements><CuttingDiameterMax nominal='12' minimum='11.9' maximum='12.7'>" + value
                + "</CuttingDiameterMax></Measurements>";
    }

    /** The tool {@code Tn} has the number n, and is in pot n. */
    static String numbered(int n, String status, int minutes) {
        return tool(
                "T" + n,
                status,
                used(minutes) + "<ProgramToolNumber>" + n + "</ProgramToolNumber>" + pot(n) + diameter(12));
    }

    static String manyTools(int count) {
        return document(IntStream.rangeClosed(1, count)
                .mapToObj(n -> numbered(n, "AVAILABLE", n % 97))
                .toArray(String[]::new));
    }

    /** It has the text wherever a document can. */
    static String withTextEverywhere(String text) {
        return document(
                """
                <CuttingTool assetId='@' toolId='@' serialNumber='@' deviceUuid='@' manufacturers='@' timestamp='@'>
                <Description>@</Description><CuttingToolLifeCycle><CutterStatus><Status>@</Status></CutterStatus>
                <ToolLife type='@' countDirection='@' limit='@' units='@'>@</ToolLife>
                <ProgramToolGroup>@</ProgramToolGroup><ProgramToolNumber>@</ProgramToolNumber>
                <Location type='POT' toolMagazine='@'>1</Location><ConnectionCodeMachineSide>@</ConnectionCodeMachineSide>
                <Measurements><FunctionalLength code='@' units='@' minimum='@'>@</FunctionalLength></Measurements>
                <CuttingItems count='1'><CuttingItem indices='@'><Measurements><CornerRadius>1</CornerRadius></Measurements>
                </CuttingItem></CuttingItems></CuttingToolLifeCycle></CuttingTool>
                <CuttingTool><CuttingToolLifeCycle><Location type='@'>@</Location></CuttingToolLifeCycle></CuttingTool>
                <RawMaterial assetId='@.' name='@' deviceUuid='@'/>
                """.replace("@", text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;")));
    }

    /** Stores a tool in a server that allows it. */
    static void put(String url, String id, String tool) {
        assertThat(send(HttpRequest.newBuilder(URI.create(url + "/asset/" + id))
                                .PUT(HttpRequest.BodyPublishers.ofString(tool)))
                        .statusCode())
                .isEqualTo(200);
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        return Client.INSTANCE
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private static final class Client {
        static final HttpClient INSTANCE = HttpClient.newHttpClient();
    }

    /** The page that a server gives to a browser. */
    static Document served(Serving serving) {
        return served(serving, "");
    }

    static Document served(Serving serving, String query) {
        return Jsoup.parse(send(HttpRequest.newBuilder(URI.create(serving.url(0) + "/" + query))
                        .header("Accept", "text/html"))
                .body());
    }

    static ServedPage servedPage(AssetBuffer buffer, AssetHistory history) {
        return new ServedPage(
                new Page(AssetValidator.standard(), Shop::builder, false), buffer, history, buffer::getContacts, true);
    }

    static Document edition(ServedPage page) throws IOException {
        return Jsoup.parse(new GZIPInputStream(new ByteArrayInputStream(page.of(Optional.empty()))), "UTF-8", "");
    }

    static CuttingTool parsed(String tool) {
        return AssetXml.reader().parse(tool).getOnlyAsset(CuttingTool.class);
    }

    /** The words of the elements, as they read in millimetres. */
    static List<String> texts(Element within, String selector) {
        return textsWithout(".in", within, selector);
    }

    static List<String> textsInInches(Element within, String selector) {
        return textsWithout(".mm", within, selector);
    }

    private static List<String> textsWithout(String hidden, Element within, String selector) {
        return within.select(selector).stream()
                .map(element -> {
                    Element copy = element.clone();
                    copy.select(hidden).remove();
                    return copy.text();
                })
                .toList();
    }
}
