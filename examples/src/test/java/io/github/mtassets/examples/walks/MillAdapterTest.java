package io.github.mtassets.examples.walks;

import static io.github.mtassets.testing.AssetAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.examples.walks.MillAdapter.Row;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.testing.StandInAgent;
import java.io.IOException;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** The tests of docs/walks/test-an-adapter.md. */
class MillAdapterTest {
    @Test
    void aRowBecomesAValidToolInMillimetres() {
        CuttingTool tool = MillAdapter.toTool(new Row(1, 4, 5.875, 12.5, false));
        assertThat(tool)
                .hasNoFindings()
                .isReady()
                .isInPot(4)
                .hasMeasurementCloseTo(MeasurementType.FUNCTIONAL_LENGTH, 149.225, within(0.001));
    }

    @Test
    void aLockedToolMustNotBeUsed() {
        assertThat(MillAdapter.toTool(new Row(2, 5, 4, 0, true))).isUnusable();
    }

    @Test
    void aClientNoLongerSeesAToolThatLeftTheTable() throws IOException {
        Row first = new Row(1, 4, 5.875, 12.5, false);
        try (StandInAgent agent = StandInAgent.start()) {
            MillAdapter.publish(List.of(first, new Row(2, 5, 4, 0, true)), agent.getBuffer());
            MillAdapter.publish(List.of(first), agent.getBuffer());

            ReadResult seen = AssetClient.of(agent.getUri()).read();
            assertThat(seen).isValid().hasSize(1).cuttingTool("mill-1.T1").isInPot(4);
        }
    }

    @Test
    void theMachinesRawMaterialStays() {
        AssetBuffer buffer = AssetBuffer.create();
        buffer.put(RawMaterial.builder().assetId("bar").deviceUuid("mill-1").build());
        MillAdapter.publish(List.of(new Row(1, 4, 5.875, 12.5, false)), buffer);
        Assertions.assertThat(buffer.getCount("RawMaterial")).isEqualTo(1);
    }
}
