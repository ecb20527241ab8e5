package io.github.mtassets.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.traversal.Traversal;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import tools.jackson.databind.json.JsonMapper;

class GeneratedAssetsTest {
    private static final List<Mapper> MAPPERS = List.of(new Mapper.Two(), new Mapper.Three());
    private static final JsonMapper WITHOUT_THE_MODULE = new JsonMapper();

    @Provide
    Arbitrary<Asset> assets() {
        Arbitrary<Asset> valid = AssetArbitraries.assets();
        return Arbitraries.oneOf(
                valid, AssetArbitraries.withVendorContent(AssetArbitraries.withMalformedValues(valid)));
    }

    @Property(seed = "13")
    void everyAssetAndEveryPartComesBack(@ForAll("assets") Asset asset) throws IOException {
        List<Object> parts = Traversal.walk(asset)
                .flatMap(field -> field.getValue().stream())
                .filter(value -> value.getClass().getName().startsWith("io.github.mtassets."))
                .toList();
        for (Mapper mapper : MAPPERS) {
            assertThat(mapper.read(mapper.write(asset), Asset.class)).isEqualTo(asset);
            for (Object part : parts) {
                String json = mapper.write(part);
                assertThat(mapper.read(json, part.getClass())).as(json).isEqualTo(part);
            }
        }
    }

    @Property(seed = "13")
    void aMapperThatKnowsOnlyGettersComesToAnEnd(@ForAll("assets") Asset asset) {
        assertThat(WITHOUT_THE_MODULE.writeValueAsString(asset)).contains("\"assetType\":");
    }
}
