package io.github.mtassets.systemtests;

import static io.github.mtassets.testing.AssetAssertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.testing.jqwik.GeneratedAssets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.domains.DomainContextBase;

/** On the class path, jqwik generates assets with no provider method and no annotation. */
class DefaultGeneratorsTest {
    @Property(seed = "1", tries = 10)
    void parametersAreFilled(@ForAll CuttingTool tool, @ForAll Asset asset, @ForAll AssetDocument document) {
        assertThat(tool).isValid();
        assertThat(asset).isValid();
        assertThat(document).isValid();
    }

    @Example
    void everyTypeHasADefault() {
        assertThat(GeneratedInput.STANDARD_TYPES)
                .allSatisfy(type -> assertThat(GeneratedInput.samples(Arbitraries.defaultFor(type), 2, 1))
                        .hasSize(2)
                        .hasOnlyElementsOfType(type));
    }

    @Property(seed = "2", tries = 20)
    void otherTypesAreLeftToJqwik(@ForAll Object anything, @ForAll List<?> list) {
        assertThat(anything).isNotInstanceOf(Asset.class);
        assertThat(list).noneMatch(Asset.class::isInstance);
    }

    static final class OnlyTheFaceMill extends DomainContextBase {
        @Provide
        Arbitrary<CuttingTool> faceMill() {
            return Arbitraries.just(SampleAssets.faceMill());
        }
    }

    @Property(seed = "3", tries = 20)
    @GeneratedAssets
    @Domain(OnlyTheFaceMill.class)
    void aGeneratorOfTheUsersOwnWins(@ForAll CuttingTool tool, @ForAll AssetDocument document) {
        assertThat(tool).isEqualTo(SampleAssets.faceMill());
        assertThat(document).isValid();
    }
}
