package io.github.mtassets.testing.jqwik;

import static io.github.mtassets.testing.AssetAssertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.physical.PhysicalAsset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;

/** Maven runs this module's tests on the module path, where the annotation is needed. */
@GeneratedAssets
class GeneratedAssetsTest {
    @Property(seed = "1", tries = 20)
    void aToolComesBesideWhatJqwikGenerates(@ForAll CuttingTool tool, @ForAll @IntRange(min = 1, max = 60) int pot) {
        assertThat(tool.moveTo(Location.pot(pot))).isValid().isInPot(pot);
    }

    @Property(seed = "2", tries = 60)
    void anAbstractClassGivesEachOfItsKinds(@ForAll PhysicalAsset asset) {
        Statistics.collect(asset.getAssetType());
        Statistics.coverage(kinds -> List.of("Pallet", "Fixture", "PhysicalAsset")
                .forEach(kind -> kinds.check(kind).count(count -> count > 0)));
    }

    @Property(seed = "3", tries = 10)
    void listsAndDocumentsAreGenerated(@ForAll @Size(2) List<? extends Asset> assets, @ForAll AssetDocument document) {
        assertThat(assets).hasSize(2).allSatisfy(asset -> assertThat(asset).isValid());
        assertThat(document).isValid();
    }
}
