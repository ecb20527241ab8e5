package io.github.mtassets.model.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

class AssetDiffTest {
    private static final QName COOLANT = new QName("urn:example:shop", "Coolant", "x");
    private static final Life MINUTES =
            Life.builder().type(LifeType.MINUTES).value(5).build();
    private static final Life WEAR = Life.builder().type(LifeType.WEAR).value(0).build();

    private static CuttingTool tool(String id, Consumer<CuttingToolLifeCycle.Builder> cycle) {
        return CuttingTool.builder().assetId(id).editLifeCycle(cycle).build();
    }

    private static CuttingTool inPot(String id, int pot) {
        return tool(id, cycle -> cycle.location(Location.pot(pot)));
    }

    private static List<String> lines(
            Consumer<CuttingToolLifeCycle.Builder> before, Consumer<CuttingToolLifeCycle.Builder> after) {
        return AssetDiff.between(tool("T1", before), tool("T1", after))
                .toString()
                .lines()
                .toList();
    }

    private static AssetDocument document(Asset... assets) {
        return AssetDocument.builder().assets(List.of(assets)).build();
    }

    @Test
    void changeHasItsAssetPathAndValues() {
        assertThat(AssetDiff.between(inPot("T1", 4), inPot("T1", 9)).getChanges())
                .extracting(
                        AssetChange::getAssetId,
                        AssetChange::getPath,
                        AssetChange::getOldValue,
                        AssetChange::getNewValue)
                .containsExactly(
                        tuple(Optional.of("T1"), "lifeCycle.location.value", Optional.of("4"), Optional.of("9")));
    }

    @Test
    void whatDoesNotCountInEqualityIsNoChange() {
        assertThat(lines(
                        cycle -> cycle.status(Status.USED, Status.AVAILABLE).lives(List.of(MINUTES, WEAR)),
                        cycle -> cycle.status(Status.AVAILABLE, Status.USED)
                                .lives(List.of(
                                        WEAR,
                                        MINUTES.toBuilder()
                                                .value(new BigDecimal("5.00"))
                                                .build()))))
                .containsExactly("no changes");
    }

    @Test
    void unorderedItemsAreMatchedByType() {
        assertThat(lines(
                        cycle -> cycle.status(Status.NEW).lives(List.of(MINUTES, WEAR)),
                        cycle -> cycle.status(Status.USED, Status.MEASURED)
                                .lives(List.of(
                                        WEAR,
                                        MINUTES.toBuilder()
                                                .malformedValue("value", "1,250")
                                                .build()))
                                .addMeasurement(Measurement.of(MeasurementType.WEIGHT, "900"))
                                .addMeasurement(Measurement.builder()
                                        .type(MeasurementType.WEIGHT)
                                        .build())))
                .containsExactly(
                        "T1: lifeCycle.cutterStatus.statuses: NEW -> USED, MEASURED",
                        "T1: lifeCycle.lives[MINUTES].value: 5 -> 1,250",
                        "T1: lifeCycle.measurements[Weight].value: (none) -> 900",
                        "T1: lifeCycle.measurements[Weight#2]: (none) -> Weight");
    }

    @Test
    void oneItemTakenOutDoesNotShiftTheRest() {
        List<CuttingItem> items = Stream.of("1", "2", "3", "4")
                .map(index -> CuttingItem.builder().indices(Indices.of(index)).build())
                .toList();

        assertThat(lines(cycle -> cycle.cuttingItems(items), cycle -> cycle.cuttingItems(items.subList(1, 4))))
                .containsExactly("T1: lifeCycle.cuttingItems[0].indices: 1 -> (none)");
    }

    @Test
    void vendorContentIsComparedInside() {
        ElementNode coolant = ElementNode.builder(COOLANT)
                .attribute("bar", "20")
                .addElement(ElementNode.of(new QName("Kind"), "oil"))
                .build();
        ElementNode changed = coolant.toBuilder()
                .attribute("bar", "70")
                .content(List.of(ElementNode.of(new QName("Kind"), "air"), ElementNode.of(new QName("Kind"), "mist")))
                .build();
        Extensions nested = Extensions.builder()
                .nested(
                        "Measurements",
                        Extensions.builder().attribute(new QName("by"), "probe").build())
                .build();

        assertThat(lines(
                        cycle -> cycle.addExtension(coolant),
                        cycle -> cycle.extensions(nested).addExtension(changed)))
                .containsExactly(
                        "T1: lifeCycle.extensions.x:Coolant.@bar: 20 -> 70",
                        "T1: lifeCycle.extensions.x:Coolant.Kind: oil -> air",
                        "T1: lifeCycle.extensions.x:Coolant.Kind#2: (none) -> <Kind>mist</Kind>",
                        "T1: lifeCycle.extensions.Measurements.@by: (none) -> probe");
    }

    @Test
    void documentsAreMatchedByIdWhateverTheirOrderAndHeader() {
        AssetDocument before = AssetDocument.of(
                "one", Instant.EPOCH, List.of(inPot("A", 1), inPot("B", 2), inPot("C", 3), inPot("E", 5)));
        AssetDocument after = document(
                inPot("D", 4),
                inPot("B", 7),
                inPot("A", 1),
                RawMaterial.builder().assetId("E").build());

        assertThat(AssetDiff.between(before, after).toString().lines())
                .containsExactly(
                        "B: lifeCycle.location.value: 2 -> 7",
                        "C: deleted CuttingTool",
                        "E: assetType: CuttingTool -> RawMaterial",
                        "D: added CuttingTool");
    }

    @Test
    void assetsOfOneIdOrNoneAreAllCompared() {
        AssetDocument before = document(inPot("A", 1), inPot("A", 2), inPot(null, 3), inPot(null, 4));

        assertThat(AssetDiff.between(before, document(inPot(null, 4), inPot("A", 2), inPot(null, 3), inPot("A", 1)))
                        .isEmpty())
                .isTrue();
        assertThat(AssetDiff.between(before, document(inPot("A", 2), inPot(null, 4), inPot(null, 5)))
                        .toString()
                        .lines())
                .containsExactly("A: deleted CuttingTool", "(no id): lifeCycle.location.value: 3 -> 5");
    }

    @Test
    void longTextIsShownWhereItDiffersAndNeverSteersATerminal() {
        String start = "x".repeat(1000);
        AssetDiff diff = AssetDiff.between(
                CuttingTool.builder().descriptionText(start + "old").build(),
                CuttingTool.builder().descriptionText(start + "\033[2J\nnew").build());

        assertThat(diff.toString())
                .hasSizeLessThan(200)
                .contains("xold -> ...x")
                .endsWith("x\\u001B[2J\\nnew");
        assertThat(diff.getChanges().get(0).getOldValue()).contains(start + "old");
    }
}
