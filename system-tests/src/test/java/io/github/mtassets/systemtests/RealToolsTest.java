package io.github.mtassets.systemtests;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.ToolTable;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The answers about the 49 tools of a real Mazak and the 17 of a real Okuma. */
class RealToolsTest {
    private static final String OKUMA = "OKUMA.123456";
    private static final ControlConvention BOTH = ControlConvention.okuma()
            .forDevice(OKUMA)
            .andThen(ControlConvention.mazak().forDevice("Mazak"));

    private ReadResult real;

    @BeforeEach
    void read() throws IOException {
        real = AssetXml.reader().read(shared("corpus/machines/mazak-okuma-2.0.xml"));
    }

    @Test
    void noDiameterIsZeroAndEachMazakToolHasANominal() {
        List<CuttingTool> mazak = ToolTable.of("Mazak", real.getAssets()).getTools();

        assertThat(mazak.stream().flatMap(tool -> tool.getDiameter().stream()))
                .hasSize(49 - 25)
                .allMatch(diameter -> diameter.signum() > 0);
        assertThat(mazak).allMatch(tool -> tool.getNominalDiameter().isPresent());
    }

    @Test
    void eachFindingNamesTheConventionThatExplainsIt() {
        List<Finding> findings = AssetValidator.standard().validate(real).getFindings();

        assertThat(findings.stream()
                        .collect(Collectors.groupingBy(
                                finding -> finding.getRuleId()
                                        + finding.getMessage().replaceFirst(".* the( \\w+) convention", "$1"),
                                Collectors.counting())))
                .isEqualTo(Map.of("life.start-without-limit Okuma", 4L, "life.warning-level Mazak", 3L));
        assertThat(AssetValidator.standard().validate(BOTH.applyTo(real)).getFindings())
                .isEmpty();
    }

    @Test
    void everyMazakToolIsReadyAndCanBeCalledByItsPot() {
        ToolTable table = ToolTable.of("Mazak", BOTH.applyTo(real).getAssets());

        assertThat(table.getTools()).hasSize(49).allSatisfy(tool -> {
            assertThat(tool.getReadiness().isReady()).isTrue();
            assertThat(table.check(ToolNeed.of(tool.getPot().orElseThrow())).getTools())
                    .containsExactly(tool);
        });
    }

    @Test
    void bothExpiredOkumaToolsAreDue() {
        assertThat(real.getAssets(CuttingTool.class).stream()
                        .filter(tool -> tool.runsOutWithin(Duration.ofMinutes(30)))
                        .flatMap(tool -> tool.getProgramToolNumber().stream()))
                .containsExactly("19", "20");
    }

    @Test
    void toolInPotZeroIsInTheMachineUnderTheOkumaConvention() {
        assertThat(ToolTable.of(OKUMA, real.getAssets())
                        .check(ToolNeed.of(8003))
                        .getVerdict())
                .isEqualTo(Verdict.UNKNOWN);
        assertThat(ToolTable.of(OKUMA, BOTH.applyTo(real).getAssets())
                        .check(ToolNeed.of(8003))
                        .getVerdict())
                .isEqualTo(Verdict.OK);
    }

    @Test
    void newerLengthOfAnItemIsNotHiddenByTheAssembly() {
        assertThat(ToolTable.of("Mazak", real.getAssets()).getTools())
                .allSatisfy(tool -> assertThat(tool.recordMeasurement(
                                        Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "150"))
                                .recordMeasurement(1, Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "149.5"))
                                .getFunctionalLength())
                        .contains(new BigDecimal("149.5")));
    }
}
