package io.github.mtassets.examples;

import static io.github.mtassets.testing.AssetAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.testing.StandInAgent;
import io.github.mtassets.testing.junit.AssetResource;
import io.github.mtassets.validation.RuleIds;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Unit tests as a user of {@code asset-testing} would write them. */
class WithTheKitTest {
    @Test
    void theDrillIsNew(@AssetResource("drill.xml") CuttingTool drill) {
        assertThat(drill).isValid().hasStatus(Status.NEW);
    }

    @Test
    void thePresetterSendsAUsableTool(@AssetResource("drill.xml") CuttingTool tool) {
        assertThat(tool)
                .isValid()
                .hasStatus(Status.AVAILABLE)
                .hasMeasurementCloseTo(MeasurementType.FUNCTIONAL_LENGTH, 100, within(0.05));
    }

    @Test
    void aToolCannotBeBothNewAndUsed() {
        CuttingTool tool = SampleAssets.stepDrill().toBuilder()
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.USED))
                .build();
        assertThat(tool).hasOnlyFindings(RuleIds.STATUS_NEW_CONFLICT);
    }

    @Test
    void theClientGetsWhatTheAgentHolds() throws IOException {
        try (StandInAgent agent = StandInAgent.start(SampleAssets.faceMill())) {
            ReadResult result = AssetClient.of(agent.getUri()).read();
            assertThat(result).hasSize(1).cuttingTool("FM63.1").isInPot(12);
        }
    }
}
