package io.github.mtassets.agent.shdr;

import static io.github.mtassets.agent.Fixtures.gauge;
import static io.github.mtassets.agent.Fixtures.ids;
import static io.github.mtassets.agent.Fixtures.tool;
import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.Fixtures;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShdrReaderTest {
    private static final ShdrReader READER = ShdrReader.standard().withClock(Fixtures.CLOCK);
    private static final String TIME = "2029-03-02T08:14:30Z";
    private static final String GOOD = TIME + "|@ASSET@|good|Gauge|<Gauge>größe</Gauge>\n";

    private final AssetBuffer buffer = AssetBuffer.create();
    private final List<Finding> findings = new ArrayList<>();

    private long feed(ShdrReader reader, InputStream log) throws IOException {
        try (log) {
            return reader.feed(log, buffer, findings::add);
        }
    }

    private long feedCase(String name) throws IOException {
        return feed(READER, Files.newInputStream(shared("cases/" + name + ".shdr")));
    }

    /** The findings, but for the warning that every Gauge gets for its type. */
    private static List<Finding> faults(ReadResult result) {
        return result.getFindings().stream()
                .filter(finding -> !finding.getRuleId().equals("structure.unknown"))
                .toList();
    }

    private static List<String> brief(ReadResult result) {
        return faults(result).stream()
                .map(finding -> finding.getPosition().orElseThrow() + " " + finding.getRuleId())
                .toList();
    }

    private static List<String> texts(ReadResult result) {
        return result.getAssets(GenericAsset.class).stream()
                .map(GenericAsset::getText)
                .toList();
    }

    @Test
    void aRealMachineLeaves17LiveTools() throws IOException {
        Path log = shared("corpus/machines/okuma.shdr");
        feed(READER, Files.newInputStream(log));
        assertThat(buffer.getCountsByType()).isEqualTo(Map.of("CuttingTool", 17));
        ReadResult result = READER.read(log);
        assertThat(ids(result.getAssets())).isEqualTo(ids(Fixtures.everything(buffer)));
        assertThat(result.getAssets())
                .allMatch(asset ->
                        asset.getHash().isEmpty() && asset.getDeviceUuid().isEmpty());
        assertThat(findings).isEmpty();
    }

    @Test
    void addedThenChanged() throws IOException {
        List<AssetEvent.Kind> kinds = new ArrayList<>();
        buffer.subscribe(event -> kinds.add(event.getKind()), Runnable::run);
        feedCase("added-then-changed");
        assertThat(kinds).containsExactly(AssetEvent.Kind.ADDED, AssetEvent.Kind.CHANGED);
    }

    @Test
    void countAfterRemoval() throws IOException {
        assertThat(feedCase("count-after-removal")).isEqualTo(4);
        assertThat(buffer.getCount()).isZero();
        assertThat(buffer.getCountsByType()).isEmpty();
    }

    @Test
    void removeTwice() throws IOException {
        assertThat(feedCase("remove-twice"))
                .as("changes made by three commands")
                .isEqualTo(2);
        assertThat(buffer.get("R1").orElseThrow().getTimestamp()).contains(Instant.parse("2030-01-05T08:00:01Z"));
    }

    @Test
    void multilineUpdateRemoveAll() throws IOException {
        feedCase("multiline-update-remove-all");
        CuttingTool tool = buffer.get("R1", CuttingTool.class).orElseThrow();
        assertThat(tool.getMeasurement(MeasurementType.OVERALL_TOOL_LENGTH)
                        .orElseThrow()
                        .getValue())
                .contains(new BigDecimal("79.6"));
        assertThat(tool.isRemoved()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false"})
    void readsALogAsPeopleSaveIt(String charset, boolean mark) throws IOException {
        String log = GOOD + "* PONG 1000\n\n" + TIME
                + "|Xact|1.5\n|@ASSET@|G2|Gauge|--multiline--A\n<Gauge removed='maybe'>\nü</Gauge>\n--multiline--A\n|@REMOVE_ASSET@|good";
        ReadResult clean = READER.parse(log);
        assertThat(texts(clean)).containsExactly("\nü", "größe");
        for (String lineBreak : List.of("\r\n", "\r")) {
            byte[] bytes =
                    ((mark ? "\uFEFF" : "") + log.replace("\n", lineBreak) + "\0\0").getBytes(Charset.forName(charset));
            ReadResult saved = READER.read(new ByteArrayInputStream(bytes));
            assertThat(saved.getDocument()).isEqualTo(clean.getDocument());
            assertThat(brief(saved)).containsExactly("6:1 value.malformed");
            assertThat(ShdrReader.looksLikeShdr(bytes)).isTrue();
        }
    }

    @Test
    void findingsAndPositionsAreTheLogsOwn() {
        String tool =
                "<CuttingTool toolId=\"t\"><CuttingToolLifeCycle><ToolLife>abc</ToolLife></CuttingToolLifeCycle></CuttingTool>";
        List<String> lines = List.of(
                "|@ASSET@|T1|CuttingTool|" + tool,
                "|@ASSET@|T2|CuttingTool|  " + tool,
                "|@ASSET@|T3|CuttingTool|\"" + tool.replace("\"", "\\\"") + "\"",
                TIME + "|@ASSET@|T1|CuttingTool|--multiline--A",
                "",
                "* PONG 5",
                "  " + tool,
                "--multiline--A");
        ReadResult result = READER.parse(String.join("\n", lines));
        List<Position> lives = Stream.of(2, 3, 7)
                .map(line -> Position.of(line, lines.get(line - 1).indexOf("<ToolLife") + 1))
                .toList();
        assertThat(faults(result))
                .extracting(finding -> finding.getPosition().orElseThrow())
                .isEqualTo(lives);
        assertThat(faults(result))
                .extracting(finding -> finding.getAssetId().orElseThrow() + " " + finding.getPath())
                .containsExactly(
                        "T2 assets[2].lifeCycle.lives[0].value",
                        "T3 assets[1].lifeCycle.lives[0].value",
                        "T1 assets[0].lifeCycle.lives[0].value");
        assertThat(result.getPosition("assets[0].lifeCycle.lives[0]")).contains(lives.get(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "|@ASSET@~shdr.line",
                "|@ASSET@|G1|<Gauge/>~shdr.line",
                "|@REMOVE_ASSET@|~shdr.line",
                "@REMOVE_ASSET@|good~shdr.line",
                "|@UPDATE_ASSET@|good~shdr.line",
                "|avail|AVAILABLE|@REMOVE_ASSET@|good~shdr.line",
                "|@ASSET@|good|Gauge|<Gauge><a></Gauge>~shdr.body",
                "|@ASSET@|good|Gauge|words~shdr.body",
                "|@ASSET@||Gauge|<Gauge/>~required.missing",
                "|@UPDATE_ASSET@|good|Weight|1~shdr.update",
                "noon|@REMOVE_ALL_ASSETS@|File~shdr.timestamp",
                "|@ASSET@|G1|Gauge|--multiline--lost~shdr.line"
            })
    void oneBadLineCostsNothingElse(String bad, String ruleId) {
        ReadResult result = READER.parse(GOOD + bad + "\n" + GOOD.replace("good", "later"));
        assertThat(result.getAssets())
                .isEqualTo(READER.parse(GOOD + GOOD.replace("good", "later")).getAssets());
        assertThat(brief(result)).singleElement().asString().startsWith("2:").endsWith(ruleId);
    }

    @Test
    void aBlockThatLostItsEndSwallowsNoOther() {
        String opening = "|@ASSET@|%s|Gauge|--multiline--A\n";
        ReadResult result = READER.parse(opening.formatted("cut") + "<Gauge><a>\n" + opening.formatted("unclosed")
                + "<Gauge>1</Gauge>\n" + opening.formatted("whole") + "<Gauge>2</Gauge>\n--multiline--A\n");
        assertThat(ids(result.getAssets())).containsExactly("whole", "unclosed");
        assertThat(brief(result)).containsExactly("1:20 shdr.line", "3:25 shdr.line");
        assertThat(READER.parse((opening.formatted("G") + "<Gauge>\n").repeat(500) + GOOD)
                        .getAssets())
                .hasSize(1);
    }

    @Test
    void textStaysText() {
        ReadResult result = READER.parse(GOOD
                + "|@ASSET@|G1|Gauge|--multiline--A\n<Gauge>\n|@REMOVE_ASSET@|good\n* device: x</Gauge>\n--multiline--A\n"
                + "|@ASSET@|G2|Gauge|<Gauge>a|b --multiline--</Gauge>|\n"
                + "|@ASSET@|G3|Gauge|\"<Gauge>a\\|\\\\b</Gauge>\"\n");
        assertThat(texts(result))
                .containsExactly("a|\\b", "a|b --multiline--", "\n|@REMOVE_ASSET@|good\n* device: x", "größe");
        assertThat(result.getAssets()).noneMatch(Asset::isRemoved);
        assertThat(faults(result)).isEmpty();
    }

    @Test
    void bytesThatAreNoUtf8AreReadOnlyAsDeclared() throws IOException {
        String log =
                "|@ASSET@|G1|Gauge|<Gauge>ü</Gauge>\n|@ASSET@|G2|Gauge|<?xml version='1.0' encoding='ISO-8859-1'?><Gauge>ü</Gauge>\n|@ASSET@|ü|Gauge|<Gauge/>\n|msg|ü\n";
        ReadResult result = READER.read(new ByteArrayInputStream(log.getBytes(ISO_8859_1)));
        assertThat(texts(result)).containsExactly("ü");
        assertThat(faults(result)).extracting(Finding::getRuleId).containsExactly("shdr.body", "shdr.line");
    }

    @Test
    void holdsItsLimits() {
        ShdrReader reader =
                READER.withLimits(Limits.defaults().withMaxAssetSize(100).withMaxDocumentSize(30_000));
        ReadResult result = reader.parse("|@ASSET@|G1|Gauge|<Gauge>" + "x".repeat(20_000)
                + "</Gauge>\n|@ASSET@|G2|Gauge|--multiline--A\n" + "<a/>\n".repeat(30) + "--multiline--A\n" + GOOD);
        assertThat(ids(result.getAssets())).containsExactly("good");
        assertThat(brief(result)).containsExactly("1:1 shdr.line", "2:19 shdr.line");
        assertThat(catchThrowableOfType(AssetReadException.class, () -> reader.parse("|x|1\n".repeat(7000)))
                        .getReason())
                .isEqualTo(AssetReadException.Reason.LIMIT);
    }

    @ParameterizedTest
    @CsvSource({
        "2029-03-02T08:14:30.25Z@1.5,2029-03-02T08:14:30.25Z,0",
        "2029-03-02T10:14:30+02:00,2029-03-02T08:14:30Z,1",
        "2029-03-02T08:14:30,2029-03-02T08:14:30Z,1",
        "'',2001-01-01T00:00:00Z,0",
        "1500,2001-01-01T00:00:00Z,0"
    })
    void theLinesTimeGoesBeforeTheBodys(String field, Instant expected, int warnings) {
        ReadResult result =
                READER.parse(field + "|@ASSET@|G1|Gauge|<Gauge deviceUuid='own' timestamp='2001-01-01T00:00:00Z'/>");
        assertThat(result.getAssets())
                .containsExactly(
                        gauge("G1", "own", null).toBuilder().timestamp(expected).build());
        assertThat(faults(result)).hasSize(warnings);
    }

    @Test
    void eachDeviceRemovesItsOwn() throws IOException {
        buffer.put(gauge("foreign", "saw-1", "ok"));
        String log =
                "|@ASSET@|@-G1|Gauge|<Gauge deviceUuid='own'/>\n|Lathe:@ASSET@|G2|Gauge|<Gauge/>\n|@REMOVE_ALL_ASSETS@\n* device: Lathe\n|@ASSET@|G3|Gauge|<Gauge/>\n|@REMOVE_ALL_ASSETS@|File\n";
        feed(
                READER.withDeviceUuid("mill-1").withDevice("Lathe", "lathe-1"),
                new ByteArrayInputStream(log.getBytes(UTF_8)));
        assertThat(Fixtures.everything(buffer))
                .extracting(asset -> asset.getAssetId().orElseThrow() + " "
                        + asset.getDeviceUuid().orElseThrow() + " " + asset.isRemoved())
                .containsExactly(
                        "G3 lathe-1 false", "G2 lathe-1 false", "mill-1-G1 mill-1 true", "foreign saw-1 false");

        ReadResult unknown = READER.parse(
                "|a:@ASSET@|G1|Gauge|<Gauge/>\n|b:@ASSET@|G2|Gauge|<Gauge/>\n|a:@REMOVE_ALL_ASSETS@|Gauge\n");
        assertThat(unknown.getAssets()).extracting(Asset::isRemoved).containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "2|Xact|1~true",
                "|@REMOVE_ASSET@|G1~true",
                "* PONG 1000~true",
                "* device: mill~true",
                "2029-03-02 08:14:30.1+02:00|a|b~true",
                "ool>|@ASSET@|G1~true",
                "''~false",
                "<a>|@ASSET@|</a>~false",
                "{\"a\": \"|@ASSET@|\"}~false",
                "name|value~false",
                "* a list in prose~false"
            })
    void tellsShdrFromOtherText(String start, boolean expected) {
        assertThat(ShdrReader.looksLikeShdr(start.getBytes(UTF_8))).isEqualTo(expected);
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(
                        "|@ASSET@|",
                        "|@UPDATE_ASSET@|",
                        "|@REMOVE_ALL_ASSETS@",
                        "|",
                        "|",
                        "\n",
                        "\"",
                        "\\",
                        "@",
                        "=",
                        " ",
                        "T",
                        "Weight",
                        "CutterStatus",
                        "<Weight>",
                        "<a/>",
                        "--multiline--",
                        "\u0001")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "6", tries = 1000)
    void noNoiseHidesTheNextCommand(@ForAll("noise") String noise) {
        String before = ShdrWriter.standard().format(tool("T")).getText();
        assertThat(ids(READER.parse(before + noise + "\n" + GOOD).getAssets())).startsWith("good");
        assertThat(ids(READER.parse(before + "|@UPDATE_ASSET@|T|" + noise + "\n" + GOOD)
                        .getAssets()))
                .startsWith("good");
    }
}
