package io.github.mtassets.tooldata.internal.csv;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.internal.csv.CsvFields.LifeFields;
import io.github.mtassets.tooldata.internal.csv.CsvFields.QuantityFields;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that we write for one tool or archetype. */
final class ExportedCells {
    private final CuttingToolAsset asset;
    private final Map<CsvField, String> cells = new HashMap<>();

    private ExportedCells(CuttingToolAsset asset) {
        this.asset = asset;
    }

    static Map<CsvField, String> of(CuttingToolAsset given, Shop shop) {
        ShopTool judged = given instanceof CuttingTool tool ? shop.getTool(tool) : null;
        CuttingToolAsset asset = judged == null ? ((CuttingToolArchetype) given).resolve() : judged.getTool();
        ExportedCells row = new ExportedCells(asset);
        row.identity(judged);
        asset.getLifeCycle().ifPresent(row::lifeCycle);
        Optional.ofNullable(judged).ifPresent(row::uncountedLimits);
        row.sizes();
        row.offsets(ToolData.of(asset));
        return row.cells;
    }

    private void identity(@Nullable ShopTool judged) {
        text(CsvFields.ASSET_ID, asset.getAssetId());
        text(CsvFields.TOOL_ID, asset.getToolId());
        text(CsvFields.SERIAL_NUMBER, asset.getSerialNumber());
        text(CsvFields.DEVICE, asset.getDeviceUuid());
        text(CsvFields.TIMESTAMP, asset.getTimestamp().map(Times::print));
        text(CsvFields.MANUFACTURERS, Optional.of(String.join(",", asset.getManufacturers())));
        text(
                CsvFields.REMOVED,
                Optional.of(
                        asset.isRemoved() ? "true" : asset.getMalformedValues().containsKey("removed") ? "?" : ""));
        text(
                CsvFields.DESCRIPTION,
                Stream.concat(asset.getDescription().stream(), items().flatMap(item -> item.getDescription().stream()))
                        .map(Description::getText)
                        .map(String::strip)
                        .filter(text -> !text.isEmpty())
                        .findFirst());
        if (judged != null) {
            text(
                    CsvFields.READINESS,
                    Optional.of(judged.getReadiness().getState().name()));
            // Some controls state availability on the items alone.
            if (judged.getReadiness().isReady() && !judged.getTool().hasStatus(Status.AVAILABLE)) {
                text(CsvFields.ITEM_STATUS, Optional.of(Status.AVAILABLE.getName()));
            }
        } else {
            text(CsvFields.ASSET_TYPE, Optional.of(asset.getAssetType()));
        }
    }

    private void lifeCycle(CuttingToolLifeCycle cycle) {
        text(CsvFields.TOOL_NUMBER, cycle.getProgramToolNumber());
        text(CsvFields.TOOL_GROUP, asset.getProgramToolGroup());
        text(CsvFields.CONNECTION, cycle.getConnectionCodeMachineSide());
        text(
                CsvFields.STATUS,
                cycle.getCutterStatus()
                        .map(status ->
                                status.getStatuses().stream().map(Term::getName).collect(Collectors.joining(" "))));
        cycle.getLocation().ifPresent(this::location);
        cycle.getProcessSpindleSpeed().ifPresent(speed -> quantity(CsvFields.SPINDLE_SPEED, speed));
        cycle.getProcessFeedRate().ifPresent(feed -> quantity(CsvFields.FEED_RATE, feed));
        cycle.getReconditionCount().ifPresent(count -> {
            number(CsvFields.RECONDITION_COUNT, count.getValue().map(BigDecimal::valueOf), count, "value");
            number(
                    CsvFields.RECONDITION_LIMIT,
                    count.getMaximumCount().map(BigDecimal::valueOf),
                    count,
                    "maximumCount");
        });
        for (LifeFields counter : CsvFields.COUNTERS) {
            asset.getAllLives().stream()
                    .filter(life -> life.getType().equals(Optional.of(counter.type())))
                    .min(Comparator.comparing((Life life) -> !life.isSpent())
                            .thenComparing(Life::isUnlimited)
                            .thenComparing(life -> life.getRemaining().orElse(BigDecimal.ZERO)))
                    .filter(shortest -> StatedUnits.other(shortest) == null)
                    .ifPresent(shortest -> life(counter, shortest));
        }
    }

    /** Without them, a tool that leaves a limit to its archetype would be read as having none. */
    private void uncountedLimits(ShopTool judged) {
        List<Life> designed =
                judged.getArchetype().map(CuttingToolArchetype::getAllLives).orElse(List.of());
        boolean unknown = judged.getReadiness().isReady()
                && judged.getArchetype().isEmpty()
                && asset.getAllLives().stream().allMatch(Life::isUnlimited);
        for (LifeFields counter : CsvFields.COUNTERS) {
            if (unknown && judged.getTool().mayBeLimitedBy(counter.type())) {
                cells.put(counter.limit(), "?");
            } else if (!cells.containsKey(counter.value()) && !cells.containsKey(counter.limit())) {
                designed.stream()
                        .filter(life -> !life.isUnlimited() && life.getType().equals(Optional.of(counter.type())))
                        .findFirst()
                        .ifPresent(life ->
                                life(counter, life.toBuilder().value(null).build()));
            }
        }
    }

    private void location(Location location) {
        text(CsvFields.LOCATION_TYPE, location.getType().map(Term::getName));
        text(CsvFields.LOCATION, location.getValue());
        number(
                CsvFields.NEGATIVE_OVERLAP,
                location.getNegativeOverlap().map(BigDecimal::valueOf),
                location,
                "negativeOverlap");
        number(
                CsvFields.POSITIVE_OVERLAP,
                location.getPositiveOverlap().map(BigDecimal::valueOf),
                location,
                "positiveOverlap");
        text(CsvFields.MAGAZINE, location.getToolMagazine());
        text(CsvFields.TURRET, location.getTurret());
        text(CsvFields.RACK, location.getToolRack());
        text(CsvFields.BAR, location.getToolBar());
        text(CsvFields.CHANGER, location.getAutomaticToolChanger());
    }

    private void life(LifeFields counter, Life life) {
        text(counter.direction(), life.getCountDirection().map(Term::getName));
        number(counter.value(), life.getValue(), life, "value");
        number(counter.initial(), life.getInitial(), life, "initial");
        number(counter.warning(), life.getWarning(), life, "warning");
        number(counter.limit(), life.getLimit(), life, "limit");
    }

    private void sizes() {
        Optional<CuttingTool> tool = asset instanceof CuttingTool physical ? Optional.of(physical) : Optional.empty();
        size(
                CsvFields.CUTTING_DIAMETER,
                asset.getDiameterMeasurement().or(() -> asset.getMeasurement(MeasurementType.CUTTING_DIAMETER_MAX)),
                tool.flatMap(CuttingTool::getDiameter),
                asset.getNominalDiameter());
        size(
                CsvFields.FUNCTIONAL_LENGTH,
                asset.getFunctionalLengthMeasurement()
                        .or(() -> asset.getMeasurement(MeasurementType.FUNCTIONAL_LENGTH)),
                tool.flatMap(CuttingTool::getFunctionalLength),
                asset.getNominalFunctionalLength());
        CsvFields.OTHER_MEASUREMENTS.forEach((type, quantity) -> {
            List<Measurement> given = type.isForAssembly()
                    ? asset.getMeasurement(type).stream().toList()
                    : ofItems(type).distinct().toList();
            if (given.size() == 1) {
                quantity(quantity, given.get(0));
            }
        });
    }

    /** The tool's own answers go first; the limits are those of the measurement that gave them. */
    private void size(
            QuantityFields quantity,
            Optional<Measurement> source,
            Optional<BigDecimal> value,
            Optional<BigDecimal> nominal) {
        source.ifPresent(measurement -> quantity(quantity, withoutPlaceholders(measurement)));
        // Of two rival values, the first would pass for the answer.
        if (value.isEmpty() && source.flatMap(Measurement::getValue).isPresent()) {
            cells.remove(quantity.value());
        }
        number(quantity.value(), value);
        number(quantity.nominal(), nominal);
    }

    /** A control's 0 means "not measured", and a spreadsheet would calculate with it. */
    private static Measurement withoutPlaceholders(Measurement size) {
        Measurement.Builder known = size.toBuilder();
        size.getValue().filter(Placeholders::isZero).ifPresent(zero -> known.value(null));
        size.getNominal().filter(Placeholders::isZero).ifPresent(zero -> known.nominal(null));
        return known.build();
    }

    private void offsets(ToolData data) {
        number(CsvFields.H_NUMBER, data.getLengthOffsetNumber().map(BigDecimal::valueOf));
        number(CsvFields.D_NUMBER, data.getCutterOffsetNumber().map(BigDecimal::valueOf));
        number(CsvFields.LENGTH, data.getLengthGeometry());
        number(CsvFields.LENGTH_WEAR, data.getLengthWear());
        data.getCutterSize().ifPresent(size -> {
            number(size == CutterSize.RADIUS ? CsvFields.RADIUS : CsvFields.DIAMETER, data.getCutterGeometry(size));
            number(
                    size == CutterSize.RADIUS ? CsvFields.RADIUS_WEAR : CsvFields.DIAMETER_WEAR,
                    data.getCutterWear(size));
        });
    }

    private Stream<CuttingItem> items() {
        return asset.getCuttingItems().stream();
    }

    private Stream<Measurement> ofItems(MeasurementType type) {
        return items().flatMap(item -> item.getMeasurements().stream())
                .filter(measurement -> measurement.getType().equals(type));
    }

    /** A number under the wrong unit would pass for one in the heading's. */
    private void quantity(QuantityFields quantity, LimitedValue limited) {
        if (limited.getValueUnits().isPresent()) {
            number(quantity.value(), limited.getValue(), limited, "value");
            number(quantity.nominal(), limited.getNominal(), limited, "nominal");
            number(quantity.minimum(), limited.getMinimum(), limited, "minimum");
            number(quantity.maximum(), limited.getMaximum(), limited, "maximum");
        }
    }

    /** The mark keeps a text such as 1,250 from being read as a number on its way back. */
    private void number(CsvField field, Optional<BigDecimal> number, ModelElement owner, String property) {
        text(
                field,
                Optional.ofNullable(owner.getMalformedValues().get(property))
                        .map(text -> text.endsWith("?") ? text : text + " ?"));
        number(field, number);
    }

    private void number(CsvField field, Optional<BigDecimal> number) {
        number.ifPresent(value -> cells.put(field, Decimals.print(value)));
    }

    private void text(CsvField field, Optional<String> text) {
        text.filter(value -> !value.isEmpty()).ifPresent(value -> cells.put(field, Formulas.guard(value)));
    }
}
