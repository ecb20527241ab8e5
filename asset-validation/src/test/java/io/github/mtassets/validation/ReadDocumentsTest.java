package io.github.mtassets.validation;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadDocumentsTest {
    private static final AssetValidator STANDARD = AssetValidator.standard();

    private static final String TOOLS = """
            <MTConnectAssets xmlns="urn:mtconnect.org:MTConnectAssets:1.5">
              <Assets>
                <CuttingTool assetId="A" toolId="a b" serialNumber="1" deviceUuid="d" timestamp="2024-05-11T13:55:22Z">
                  <CuttingToolLifeCycle>
                    <Measurements><Weight>1,250</Weight></Measurements>
                    <Location type="STANDBY" toolRack="R">1</Location>
                    <CutterStatus><Status>NEW</Status><Status>USED</Status></CutterStatus>
                  </CuttingToolLifeCycle>
                </CuttingTool>
              </Assets>
              <Header creationTime="2024-05-11T13:55:22Z" sender="s" version="1" instanceId="1" assetBufferSize="0" assetCount="1"/>
            </MTConnectAssets>
            """;

    @Test
    void readingAndRuleFindingsComeOnceEachInSourceOrder() {
        assertThat(STANDARD.validate(AssetXml.reader().parse(TOOLS)).getFindings())
                .extracting(finding -> finding.getPosition().orElseThrow().getLine() + " " + finding.getRuleId())
                .containsExactly(
                        "3 identifier.token",
                        "5 value.malformed",
                        "6 version.unsupported",
                        "7 status.new-conflict",
                        "11 header.range");
    }

    @Test
    void aGivenVersionReplacesTheDeclaredOne() {
        ReadResult read = AssetXml.reader().parse(TOOLS);

        assertThat(STANDARD.withVersion(SchemaVersion.of("1.5")).validate(read)).isEqualTo(STANDARD.validate(read));
        assertThat(STANDARD.withVersion(SchemaVersion.of("2.0"))
                        .validate(read)
                        .getFindings(RuleIds.VERSION_UNSUPPORTED))
                .extracting(Finding::getPath)
                .containsExactly("assets[0].lifeCycle.location.type", "header.deviceModelChangeTime");
    }

    @Test
    void realMachinesGiveSevenWarningsAndNothingElse() throws IOException {
        Report report = STANDARD.validate(corpus("machines/mazak-okuma-2.0.xml"));

        assertThat(report.getFindings())
                .extracting(Finding::getRuleId, Finding::getSeverity)
                .isEqualTo(Stream.concat(
                                Collections.nCopies(4, tuple("life.start-without-limit", Severity.WARNING)).stream(),
                                Collections.nCopies(3, tuple("life.warning-level", Severity.WARNING)).stream())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "standard/example-c2.xml",
                "standard/example-c3.xml",
                "standard/example-c4.xml",
                "standard/example-c5.xml",
                "samples/draft-part-1.2.xml",
                "samples/draft-task-archetype.xml"
            })
    void theStandardsExamplesAndOldDraftsHaveNoError(String file) throws IOException {
        ReadResult read = corpus(file);

        assertThat(read.getAssets()).isNotEmpty();
        assertThat(STANDARD.validate(read).getErrors()).isEmpty();
    }

    private static ReadResult corpus(String file) throws IOException {
        return AssetXml.reader().read(shared("corpus/" + file));
    }
}
