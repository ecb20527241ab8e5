package io.github.mtassets.agent;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import org.junit.jupiter.api.Test;

/** This lives outside the model, as a user's subclass would. */
class ForeignAssetTest {
    private static final class Gauge extends Asset {
        Gauge() {
            super(CuttingTool.builder());
        }

        @Override
        public Builder<?> toBuilder() {
            return CuttingTool.builder();
        }
    }

    @Test
    void aSubclassOfAssetIsSentToGenericAsset() {
        assertThatThrownBy(Gauge::new)
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("GenericAsset");
    }
}
