package io.github.mtassets.systemtests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.systemtests.GeneratedInput;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Where each target starts from. As a program, it writes one target's seeds and dictionary into a folder. */
public final class Seeds {
    /** Values at the edges of each kind of field, as XML has them. */
    static final List<String> VALUES = List.of(
            "0",
            "1",
            "-1",
            "2",
            "007",
            "12.5",
            "-0.0",
            "1,5",
            "1,500",
            "1e400",
            "0e-400",
            "9E+99",
            "2147483648",
            "9223372036854775807",
            "NaN",
            "UNAVAILABLE",
            "true",
            "TRUE",
            "false",
            " ",
            "&#160;",
            "&#160;1",
            "a&#10;b",
            "a&#13;",
            "1 2 3",
            "1-4,6",
            "4-1",
            "a,b",
            ",",
            "NEW",
            "used",
            "x:WORN",
            "POT",
            "MINUTES",
            "INCH",
            "x:y",
            "FLUTE: 1-2, ROW: 3",
            "2024-05-11T13:55:22Z",
            "2024-05-11T13:55:22.123456789+02:00",
            "2024-05-11",
            "9999-12-31T24:00:00Z",
            "2024/5/1 7:05",
            "PT1H",
            "&lt;a/&gt;",
            "\uFF11\uFF0E\uFF15",
            "\uD83D\uDD27");

    /** Tools have the most fields and rules, and so come more than once. */
    private static final List<Class<? extends Asset>> TYPES = Stream.<Class<? extends Asset>>concat(
                    Stream.of(CuttingTool.class, CuttingTool.class), GeneratedInput.STANDARD_TYPES.stream())
            .toList();

    private static final String TOOL = """
            <CuttingTool assetId="T1" toolId="1" serialNumber="1" deviceUuid="m1"><CuttingToolLifeCycle>\
            <CutterStatus><Status>NEW</Status></CutterStatus><ToolLife type="MINUTES" countDirection="UP">1</ToolLife>\
            <Measurements><OverallToolLength nominal="80">80.1</OverallToolLength></Measurements>\
            </CuttingToolLifeCycle></CuttingTool>""";

    private static final List<String> MARKUP = List.of(
            "<!DOCTYPE a [<!ELEMENT a ANY><!-- ' -->]><a assetId='1'><![CDATA[<&]]]><?p q?>&#x41;&lt;\r\n</a >",
            "<x:a xmlns:x='urn:example:a' x:b='x:c' assetId = \"1\"><b xmlns=''/><!-- c --><y:d/></x:a>",
            "<?xml version='1.0' encoding='Shift_JIS'?><File assetId='1'/>",
            "<MTConnectError><Errors><Error errorCode='X'>no</Error></Errors></MTConnectError>",
            TOOL);

    private static final List<String> LOGS = List.of(
            "2024-05-11T13:55:22Z|@ASSET@|T1|CuttingTool|" + TOOL
                    + "\n|@UPDATE_ASSET@|T1|OverallToolLength|79.6|ToolLife@type=MINUTES|2|CutterStatus|USED,AVAILABLE\n",
            "* device: mill\r\n|@ASSET@|@1|CuttingTool|--multiline--AB\r\n" + TOOL
                    + "\r\n--multiline--AB\r\n|@REMOVE_ASSET@|@1\r\n",
            "* PONG 10000\n|avail|AVAILABLE\n|mill:@ASSET@|\"P|1\"|Odd|<Odd a='\\|'>b</Odd>\n|@REMOVE_ALL_ASSETS@|Odd\n",
            "|@ASSET@|T1|CuttingTool|" + TOOL + "\n|@UPDATE_ASSET@|T1|<Location type='POT'>3</Location>\n");

    private static final List<String> REQUESTS = List.of(
            "GET\n/assets?type=CuttingTool&count=2&removed=true&pretty=false\ntext/xml;q=0.5, */*",
            "GET\n/mill/assets?device=m1&format=json\napplication/json",
            "HEAD\n/asset/T1;a%2Fb;%E5%B7%A5",
            "PUT\n/asset/T1?device=mill&type=CuttingTool\n\ntext/xml; charset=utf-8\n" + TOOL,
            "POST\n/mill/assets\napplication/json\napplication/json\n{\"File\":{\"assetId\":\"F1\"}}",
            "DELETE\n/assets?type=RawMaterial");

    private static final List<String> SYNTAX = List.of(
            "<![CDATA[",
            "]]>",
            "<!--",
            "-->",
            "<?",
            "?>",
            "&#x",
            "&amp;",
            " xmlns='",
            " xmlns:x='urn:example:a'",
            "<x:a/>",
            "\\u0000",
            "\\ud800",
            "null",
            "[]",
            "{}",
            "#text",
            "%2F",
            "%00",
            "|@UPDATE_ASSET@|",
            "--multiline--");

    private Seeds() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        int number = 0;
        for (byte[] seed : of(arguments[0])) {
            Files.write(corpus.resolve("seed-" + number++), seed);
        }
        Files.write(
                folder.resolve("dictionary"),
                Stream.of(SYNTAX, VALUES, Alterations.NAMES)
                        .flatMap(List::stream)
                        .map(word -> '"' + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(UTF_8)) + '"')
                        .toList());
    }

    static List<byte[]> of(String target) {
        return switch (target) {
            case "xml" ->
                Stream.of(bytes(written(AssetXml.writer())), bytes(MARKUP), List.of(TOOL.getBytes(UTF_16)))
                        .flatMap(List::stream)
                        .toList();
            case "tree" -> decisions();
            case "json" ->
                Stream.of(AssetJson.writer(), AssetJson.version1Writer())
                        .flatMap(writer -> bytes(written(writer.withIndent(false))).stream())
                        .toList();
            case "shdr" -> bytes(LOGS);
            case "indices", "values" -> bytes(VALUES);
            case "request" -> bytes(REQUESTS);
            case "program" -> bytes(ProgramTarget.SEEDS);
            case "part21", "fusion", "din4000" -> CatalogueTargets.seeds(target);
            case "heidenhain", "linuxcnc", "g10", "csv" -> bytes(TableTargets.seeds(target));
            default -> throw new IllegalArgumentException("There is no target " + target);
        };
    }

    /** Documents and bare assets of every type, in old versions and new. */
    static List<String> written(AssetWriter writer) {
        List<Asset> assets = new ArrayList<>(SampleAssets.document().getAssets());
        Random random = new Random(1);
        for (Class<? extends Asset> type : TYPES) {
            AssetArbitraries.assets(type).generator(1).stream(random)
                    .limit(4)
                    .forEach(sample -> assets.add(sample.value()));
        }
        List<SchemaVersion> versions = SchemaVersion.values();
        List<String> texts = new ArrayList<>();
        for (Asset asset : assets) {
            AssetWriter versioned = writer.withVersion(versions.get(texts.size() % versions.size()));
            AssetDocument document = texts.size() % 4 == 0
                    ? AssetDocument.bare(asset)
                    : AssetDocument.of("cell", Instant.EPOCH, List.of(asset));
            texts.add(versioned.format(document).getText());
        }
        return texts;
    }

    private static List<byte[]> decisions() {
        Random random = new Random(1);
        List<byte[]> all = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            byte[] bytes = new byte[2 + random.nextInt(60)];
            random.nextBytes(bytes);
            all.add(bytes);
        }
        return all;
    }

    private static List<byte[]> bytes(List<String> texts) {
        return texts.stream().map(text -> text.getBytes(UTF_8)).toList();
    }
}
