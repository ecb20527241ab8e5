package io.github.mtassets.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Status;
import org.junit.jupiter.api.Test;

/** Calls that must go on compiling without a cast. */
class BuilderUseTest {
    @Test
    void aPlainNullClearsAnOverloadedField() {
        CuttingItem item = CuttingItem.builder()
                .indices(Indices.of(1))
                .manufacturers("A", "B")
                .build();
        assertThat(item.getManufacturers()).containsExactly("A", "B");
        assertThat(item.toBuilder().indices(null).manufacturers(null).build())
                .isEqualTo(CuttingItem.builder().build());
    }

    @Test
    void anAssetOfUnknownClassCanBeChanged() {
        Asset asset = CuttingTool.builder().manufacturers("A").build();
        Asset changed = asset.toBuilder()
                .manufacturers(null)
                .assetId("T1")
                .removed(true)
                .build();
        assertThat(changed)
                .isEqualTo(CuttingTool.builder().assetId("T1").removed(true).build());
    }

    @Test
    void aToolGivesBackTheStatusesThatItWasBuiltWith() {
        assertThat(CuttingTool.builder().build().getStatuses()).isEmpty();
        assertThat(CuttingTool.builder()
                        .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.AVAILABLE))
                        .build()
                        .getStatuses())
                .containsExactly(Status.NEW, Status.AVAILABLE);
    }
}
