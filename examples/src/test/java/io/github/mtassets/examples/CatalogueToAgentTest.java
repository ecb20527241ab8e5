package io.github.mtassets.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import java.math.BigDecimal;
import java.net.URI;
import org.junit.jupiter.api.Test;

class CatalogueToAgentTest {
    @Test
    void theAgentServesTheMeasuredToolWithItsNominalsAndItsArchetype() throws Exception {
        try (RunningExample example = new RunningExample(CatalogueToAgent::main)) {
            AssetClient agent = AssetClient.of(URI.create(example.await("HTTP: ")));
            assertThat(example.lines())
                    .startsWith("Diameter less its nominal: -0.018", "Length less its nominal: 0.042");

            CuttingTool tool = (CuttingTool) agent.get("T12.0001").orElseThrow();
            Measurement diameter =
                    tool.getMeasurement(MeasurementType.CUTTING_DIAMETER_MAX).orElseThrow();
            assertThat(diameter.getValue()).contains(new BigDecimal("49.982"));
            assertThat(diameter.getMinimum()).contains(new BigDecimal("49.95"));
            assertThat(diameter.isWithinTolerance()).isTrue();
            assertThat(agent.get("Example.500475")).containsInstanceOf(CuttingToolArchetype.class);
        }
    }
}
