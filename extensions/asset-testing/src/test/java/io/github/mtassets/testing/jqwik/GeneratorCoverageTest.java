package io.github.mtassets.testing.jqwik;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.DocumentTables.AssetDocumentFields;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.physical.Pallet;
import io.github.mtassets.model.physical.PhysicalAsset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.model.traversal.FieldValue;
import io.github.mtassets.model.traversal.Traversal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class GeneratorCoverageTest {
    private static final int DOCUMENTS = 1500;

    private static <T> List<T> samples(Arbitrary<T> arbitrary, int count) {
        return arbitrary.generator(count).stream(new Random(1))
                .limit(count)
                .map(Shrinkable::value)
                .toList();
    }

    @Test
    void validAssetsUseEveryFieldOfEveryShape() {
        Set<String> unused = new TreeSet<>();
        Set<Shape> seen = new HashSet<>();
        listFields(AssetDocumentFields.SHAPE, seen, unused);
        AssetShapes.NAMES.forEach(name -> listFields(AssetShapes.named(name), seen, unused));
        assertThat(unused).contains("Cell.key", "Task.subTasks", "Header.validation");

        for (AssetDocument document : samples(AssetArbitraries.documents(), DOCUMENTS)) {
            Traversal.walk(document)
                    .forEach(field ->
                            unused.remove(Composites.shape(field.getOwner()).name() + "." + field.getName()));
        }

        // A document with a header is not bare, and a generic asset keeps its children in its content.
        assertThat(unused)
                .containsExactly("GenericAsset.configuration", "GenericAsset.description", "MTConnectAssets.bare");
    }

    private static void listFields(Shape shape, Set<Shape> seen, Set<String> fields) {
        if (shape != null && seen.add(shape)) {
            for (Member member : shape.members()) {
                fields.add(shape.name() + "." + member.name());
                member.spellings().forEach(spelling -> listFields(spelling.shape(), seen, fields));
            }
        }
    }

    @Test
    void toolsUseEveryMeasurementStatusAndLocationType() {
        Set<Object> terms = new HashSet<>();
        for (CuttingTool tool : samples(AssetArbitraries.cuttingTools(), 500)) {
            Traversal.walk(tool).forEach(field -> field.getValue().ifPresent(terms::add));
        }

        assertThat(terms)
                .containsAll(MeasurementType.values())
                .containsAll(Status.values())
                .containsAll(LocationType.values());
    }

    @Test
    void anAbstractClassGivesEachOfItsSubclasses() {
        assertThat(samples(AssetArbitraries.assets(PhysicalAsset.class), 20))
                .extracting(Asset::getAssetType)
                .containsOnly("Pallet", "Fixture", "PhysicalAsset");
    }

    @Test
    void textIsAwkward() {
        assertThat(String.join("", samples(AssetArbitraries.texts(), 300)))
                .contains("<", "&", "\"", "'", "]]>", "\r\n", "\t", "|", "\\", Character.toString(0x1F529));
    }

    @Property(seed = "1")
    void textSurvivesABuilder(@ForAll("texts") String text) {
        assertThat(Pallet.builder().model(text).build().getModel()).contains(text);
    }

    @Property(seed = "2")
    void vendorContentIsAlwaysAdded(@ForAll("extended") Asset asset) {
        assertThat(asset.getExtensions().isEmpty()).isFalse();
    }

    @Property(seed = "3")
    void someValueIsAlwaysMalformed(@ForAll("malformed") Asset asset) {
        assertThat(Traversal.walk(asset)).anyMatch(FieldValue::isMalformed);
    }

    @Test
    void aToolShrinksToWhatMakesItFail() {
        Predicate<CuttingTool> fails = tool -> tool.getLocation().isPresent();
        Shrinkable<CuttingTool> smallest = AssetArbitraries.cuttingTools().generator(1).stream(new Random(4))
                .filter(tool -> fails.test(tool.value())
                        && tool.value().getCuttingItems().size() > 1)
                .findFirst()
                .orElseThrow();

        for (Optional<Shrinkable<CuttingTool>> next = Optional.of(smallest); next.isPresent(); ) {
            smallest = next.get();
            next = smallest.shrink().filter(tool -> fails.test(tool.value())).findFirst();
        }

        assertThat(smallest.value().getCuttingItems()).isEmpty();
        assertThat(smallest.value().getMeasurements()).isEmpty();
        assertThat(smallest.value().getDescription()).isEmpty();
        assertThat(smallest.value().getToolId()).contains("T0");
    }

    @Provide
    Arbitrary<String> texts() {
        return AssetArbitraries.texts();
    }

    @Provide
    Arbitrary<Asset> extended() {
        return AssetArbitraries.withVendorContent(AssetArbitraries.assets());
    }

    @Provide
    Arbitrary<Asset> malformed() {
        return AssetArbitraries.withMalformedValues(AssetArbitraries.assets());
    }
}
