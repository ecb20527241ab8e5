package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.document;
import static io.github.mtassets.xml.Documents.lifeCycle;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.refusal;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``|EMPTY|empty",
                "`  `|EMPTY|empty",
                "<MTConnectAssets><Assets><CuttingTool assetId='a|TRUNCATED|cut off",
                "<MTConnectAssets><Assets>|TRUNCATED|cut off",
                "<?xml version='1.0'?>|TRUNCATED|cut off",
                "<|TRUNCATED|cut off",
                "<CuttingTool><A></B></CuttingTool>|SYNTAX|</B>",
                "<CuttingTool/><CuttingTool/>|SYNTAX|roots",
                "<CuttingTool><a:b:c/></CuttingTool>|SYNTAX|a:b:c",
                "<MTConnectStreams/>|OTHER_DOCUMENT|MTConnectStreams",
                "<m:MTConnectDevices/>|OTHER_DOCUMENT|MTConnectDevices",
                "<!doctype html><p>|OTHER_DOCUMENT|web page",
                "<!-- c --><html>|OTHER_DOCUMENT|web page",
                "{}|OTHER_DOCUMENT|JSON",
                "<project/>|OTHER_DOCUMENT|project",
                "<!DOCTYPE a [<!ENTITY e 'x'>]><CuttingTool/>|ENTITY|entity"
            })
    void saysWhatTheInputIs(String input, Reason reason, String words) {
        AssetReadException refusal = refusal(input);
        assertThat(refusal.getReason()).isEqualTo(reason);
        assertThat(refusal).hasMessageContaining(words).hasMessageContaining("line 1");
    }

    @Test
    void anUnknownRootIsAnAssetWhereOneIsExpected() {
        assertThat(AssetXml.reader()
                        .withBareAssetExpected(true)
                        .parse("<Gauge>ok</Gauge>")
                        .getOnlyAsset(GenericAsset.class)
                        .getText())
                .isEqualTo("ok");
    }

    @Test
    void opensNothingThatADocumentNames(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'secret'>");
        String doctype = "<!DOCTYPE CuttingTool SYSTEM '" + dtd.toUri() + "'>";
        assertThat(read(doctype + "<CuttingTool/>").getAssets()).hasSize(1);
        assertThat(refusal(doctype + "<CuttingTool assetId='&e;'/>").getReason())
                .isEqualTo(Reason.SYNTAX);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Errors><Error errorCode='ASSET_NOT_FOUND'>No T9</Error></Errors>",
                "<Error errorCode='ASSET_NOT_FOUND'>No T9</Error>",
                "<Errors><AssetNotFound><AssetId>T9</AssetId><ErrorMessage>No T9</ErrorMessage></AssetNotFound></Errors>"
            })
    void carriesAnAgentsErrors(String errors) {
        AssetReadException refusal = refusal("<MTConnectError xmlns='urn:mtconnect.org:MTConnectError:2.6'><Header/>"
                + errors + "</MTConnectError>");
        assertThat(refusal.getAgentErrors()).containsExactly(AgentError.of("ASSET_NOT_FOUND", "No T9"));
        assertThat(refusal).hasMessageContaining("ASSET_NOT_FOUND: No T9");
    }

    static Stream<Arguments> limits() {
        Limits limits = Limits.defaults();
        int size = document("2.0", tool(STATUS).repeat(50)).length();
        return Stream.of(
                Arguments.of(limits.withMaxDocumentSize(size), limits.withMaxDocumentSize(size - 1)),
                Arguments.of(
                        limits.withMaxAssetSize(tool(STATUS).length()),
                        limits.withMaxAssetSize(tool(STATUS).length() - 1)),
                Arguments.of(limits.withMaxAssetNodes(13), limits.withMaxAssetNodes(9)),
                Arguments.of(limits.withMaxDepth(6), limits.withMaxDepth(5)));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void holdsEachLimit(Limits enough, Limits tooLittle) throws IOException {
        byte[] xml = document("2.0", tool(STATUS).repeat(50)).getBytes(StandardCharsets.UTF_8);
        assertThat(AssetXml.reader()
                        .withLimits(enough)
                        .read(new ByteArrayInputStream(xml))
                        .getAssets())
                .hasSize(50);
        assertThat(catchThrowableOfType(
                                AssetReadException.class,
                                () -> AssetXml.reader().withLimits(tooLittle).read(new ByteArrayInputStream(xml)))
                        .getReason())
                .isEqualTo(Reason.LIMIT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<CuttingTool><Description>",
                "<CuttingTool assetId='",
                "<CuttingTool><!--",
                "<CuttingTool><![CDATA[",
                "<!DOCTYPE a [<!--"
            })
    void stopsATokenWithoutEnd(String start) {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'a';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) 'a');
                return length;
            }
        };
        InputStream input =
                new SequenceInputStream(new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)), endless);
        AssetReader reader = AssetXml.reader().withLimits(Limits.defaults().withMaxAssetSize(1 << 20));
        assertThatThrownBy(() -> reader.read(input))
                .isInstanceOf(AssetReadException.class)
                .hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void namesAndAttributesHaveFixedLimits() {
        assertThat(read("<" + "N".repeat(1000) + " assetId='a'/>").getAssets()).hasSize(1);
        assertThat(refusal("<" + "N".repeat(1001) + " assetId='a'/>").getReason())
                .isEqualTo(Reason.LIMIT);
        String attributes =
                IntStream.range(1, 10_000).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
        assertThat(read("<G assetId='a'" + attributes + "/>").getAssets()).hasSize(1);
        assertThat(refusal("<G assetId='a' more=''" + attributes + "/>").getReason())
                .isEqualTo(Reason.LIMIT);
    }

    @Test
    void theDeepestAllowedNestingCanBeComparedAndWritten() {
        AssetReader reader = AssetXml.reader().withLimits(Limits.defaults().withMaxDepth(1024));
        Asset deep = reader.parse("<G assetId='g'>" + "<a>".repeat(1023) + "</a>".repeat(1023) + "</G>")
                .getAssets()
                .get(0);
        assertThat(reader.parse(AssetXml.writer().format(deep).getText())
                        .getAssets()
                        .get(0))
                .isEqualTo(deep)
                .hasSameHashCodeAs(deep);
    }

    @Test
    void oneAssetCannotHaveFindingsWithoutEnd() {
        ReadResult result = read(tool("<Odd/>".repeat(5000)));
        assertThat(result.getFindings()).hasSize(1001);
        assertThat(lifeCycle(result).getExtensions().getElements()).hasSize(5000);
    }
}
