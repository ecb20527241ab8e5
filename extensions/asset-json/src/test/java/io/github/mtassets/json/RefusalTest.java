package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AgentError;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is no document of assets, or too much. */
class RefusalTest {
    private static final AssetReader READER = AssetJson.reader();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "` `|EMPTY|empty",
                "<?xml version='1.0'?><MTConnectAssets/>|OTHER_DOCUMENT|looks like XML",
                "<!DOCTYPE html><html>|OTHER_DOCUMENT|web page",
                "Not found|OTHER_DOCUMENT|Not found",
                "[{}]|OTHER_DOCUMENT|array",
                "{}|OTHER_DOCUMENT|empty",
                "{'name': 'a', 'size': 2}|OTHER_DOCUMENT|name",
                "{'settings': {}}|OTHER_DOCUMENT|settings",
                "{'Part': [{}, {}]}|OTHER_DOCUMENT|one asset",
                "{'MTConnectAssets': []}|OTHER_DOCUMENT|not an object",
                "{'MTConnectStreams': {'Header'|OTHER_DOCUMENT|observations",
                "{'MTConnectDevices': {}}|OTHER_DOCUMENT|machines",
                "{'Part': {'a': 1,}}|SYNTAX|not well-formed",
                "{'Part': {'a': NaN}}|SYNTAX|NaN",
                "{'Part': {]}|SYNTAX|expected '}'",
                "{'Part': {'a': +1}}|SYNTAX|plus sign",
                "{'Part': \u001e {}}|SYNTAX|white space",
                "{/* a */}|SYNTAX|comment",
                "{'Part': {}} {}|SYNTAX|more follows",
                "{'MTConnectAssets': {'Header': {}, 'Assets': [{'Part': {}}]}} x|SYNTAX|more follows",
                "{'Part': {'xmlns:xmlns': 'a', 'xmlns': 'http://www.w3.org/2000/xmlns/'}}|SYNTAX|cannot be bound"
            })
    void saysWhatTheInputIs(String input, AssetReadException.Reason reason, String words) {
        AssetReadException refusal = Json.refusal(READER, input);

        assertThat(refusal.getReason()).isEqualTo(reason);
        assertThat(refusal.getProblem()).contains(words).doesNotContain("Feature", "Source:");
    }

    @Test
    void aSyntaxErrorHasItsPosition() {
        assertThat(Json.refusal(READER, "{'Part':\n  {'a' 1}}").getPosition()).isEqualTo(Position.of(2, 8));
        assertThat(Json.refusal(READER, "{'Part':\r\n {'a': 'b\\x'}}").getPosition())
                .isEqualTo(Position.of(2, 11));
        assertThat(Json.refusal(READER, "{'Part': {}}\n ]").getPosition()).isEqualTo(Position.of(2, 2));
    }

    @Test
    void aMessageCannotSteerATerminal() {
        assertThat(Json.refusal(READER, "{'Part': {'a': no\u001b\u202e}}").getProblem())
                .contains("no\\u001B\\u202E");
    }

    @Test
    void aDocumentThatIsCutOffAnywhereSaysSo() {
        String whole =
                "{'MTConnectAssets': {'Header': {'testIndicator': true}, 'Assets': [{'File': {'size': -1.5e2, 'name': '\\u0041', 'a': null}}]}}";

        for (int length = 1; length < whole.length(); length++) {
            assertThat(Json.refusal(READER, whole.substring(0, length)).getReason())
                    .as(whole.substring(0, length))
                    .isEqualTo(AssetReadException.Reason.TRUNCATED);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'Error': {'value': 'gone', 'errorCode': 'ASSET_NOT_FOUND'}}, {'Error': {'value': 'bad', 'errorCode': 'INVALID_URI'}}]",
                "{'Error': [{'value': 'gone', 'errorCode': 'ASSET_NOT_FOUND'}, {'value': 'bad', 'errorCode': 'INVALID_URI'}]}",
                "[{'AssetNotFound': {'AssetId': 'T9', 'ErrorMessage': 'gone'}}, {'InvalidURI': {'ErrorMessage': 'bad', 'errorCode': 'INVALID_URI'}}]",
                "{'AssetNotFound': [{'AssetId': 'T9', 'ErrorMessage': 'gone'}], 'InvalidURI': [{'ErrorMessage': 'bad'}]}"
            })
    void anAgentsErrorsAreHandedOn(String errors) {
        AssetReadException refusal =
                Json.refusal(READER, "{'MTConnectError': {'jsonVersion': 2, 'Header': {}, 'Errors': " + errors + "}}");

        assertThat(refusal.getAgentErrors())
                .containsExactly(AgentError.of("ASSET_NOT_FOUND", "gone"), AgentError.of("INVALID_URI", "bad"));
    }

    @Test
    void badBytesAreNamed() {
        byte[] latin = Json.json("{'Part': {'revision': '\u00d8 12'}}").getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> READER.read(new ByteArrayInputStream(latin)))
                .isInstanceOf(AssetReadException.class)
                .hasMessageContaining("0xD8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "{'Pa", "{'Part': {'a': 12", "{'Part': {'a': tr", "{'Part': {}} "})
    void aBadByteHasItsPositionWhereverItStands(String before) {
        byte[] latin = Json.json(" ".repeat(9000) + before + "\u00d8 12").getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> READER.read(new ByteArrayInputStream(latin)))
                .hasMessageContaining("0xD8")
                .extracting("position")
                .isEqualTo(Position.of(1, 9001 + before.length()));
    }

    @Test
    void aStrictReaderRefusesADuplicateKey() {
        assertThat(Json.refusal(READER.withStrict(true), "{'Part': {'revision': 1, 'revision': 2}}")
                        .getFindings())
                .hasSize(1);
    }

    @Test
    void eachLimitHoldsWhereItIsSet() {
        String asset = "{'A': {'B': 'text'}, 'assetId': '1'}";
        String json = "{'MTConnectAssets': {'Assets': {'Part': [" + (asset + ", ").repeat(9) + asset + "]}}}";
        Limits limits = Limits.defaults();

        assertLimit(json, json.length(), limits::withMaxDocumentSize, "document is larger");
        assertLimit(json, asset.length(), limits::withMaxAssetSize, "An asset, or another part");
        assertLimit(json, 5, limits::withMaxAssetNodes, "nodes");
        assertLimit(json, 5, limits::withMaxDepth, "nesting");
        assertLimit("{'Probe': {'assetId': '1', 'value': '<a><b/></a>'}}", 3, limits::withMaxDepth, "nesting");
    }

    @Test
    void theFixedLimitsAreThoseOfXml() {
        String attributes = IntStream.rangeClosed(0, 10_000)
                .mapToObj(i -> "'a" + i + "': 1")
                .collect(Collectors.joining(", "));
        String name = "N".repeat(1001);

        assertThat(Json.refusal(READER, "{'Part': {" + attributes + "}}").getProblem())
                .contains("10000 attributes");
        assertThat(Json.refusal(READER, "{'Part': {'" + name + "': 1}}").getProblem())
                .contains("1000 characters");
        assertThat(Json.refusal(READER, "{'Probe': {'assetId': '1', 'value': '<" + name + "/>'}}")
                        .getProblem())
                .contains("1000 characters");
    }

    private static void assertLimit(String json, int needed, IntFunction<Limits> limits, String words) {
        assertThat(READER.withLimits(limits.apply(needed))
                        .parse(Json.json(json))
                        .getAssets())
                .isNotEmpty();
        AssetReadException refusal = Json.refusal(READER.withLimits(limits.apply(needed - 1)), json);
        assertThat(refusal.getReason()).isEqualTo(AssetReadException.Reason.LIMIT);
        assertThat(refusal.getProblem()).contains(words);
    }

    @Test
    void theDeepestAssetThatALimitAllowsIsReadAndWritten() {
        AssetReader deep = READER.withLimits(Limits.defaults().withMaxDepth(1024));
        String json = "{'Part': " + "{'list': ['a', {'N': ".repeat(1023) + "{}" + "}]}".repeat(1023) + "}";
        Asset asset = Json.asset(deep.parse(Json.json(json.replaceFirst("'a', ", ""))));

        for (AssetWriter writer : Json.WRITERS) {
            String written = writer.format(asset).getText();
            assertThat(writer.format(Json.asset(deep.parse(written))).getText()).isEqualTo(written);
        }
    }
}
