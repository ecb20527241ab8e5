package io.github.mtassets.examples;

import static io.github.mtassets.testing.AssetAssertions.assertThat;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import io.github.mtassets.validation.RuleIds;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Property tests as a user of {@code asset-testing} would write them. */
class GeneratedToolsTest {
    @Property(tries = 25, seed = "1")
    void aToolThatBreaksIsStillValidData(@ForAll CuttingTool tool) {
        assertThat(tool.markBroken()).isValid().doesNotHaveStatus(Status.AVAILABLE);
    }

    @Property(tries = 25, seed = "2")
    void aWornOutToolIsNeverReady(@ForAll("wornOut") CuttingTool tool) {
        assertThat(tool.getReadiness().isReady()).isFalse();
    }

    @Provide
    Arbitrary<CuttingTool> wornOut() {
        return AssetArbitraries.cuttingToolsBreaking(RuleIds.LIFE_SPENT);
    }
}
