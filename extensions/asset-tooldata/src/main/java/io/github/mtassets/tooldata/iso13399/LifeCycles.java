package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.catalog.DataSheet;
import io.github.mtassets.tooldata.internal.catalog.Shelf;
import io.github.mtassets.tooldata.internal.catalog.Stated;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Makes the life cycle of one product from its own values. */
final class LifeCycles {
    private static final int MOST_ITEMS = 100;

    /** At the workpiece end, these describe what a holder takes and not its own shank. */
    private static final Set<String> OF_THE_MACHINE_END = Set.of("DF", "DMM", "DCONMS", "LS", "H", "CCMS");

    private final Product product;
    private final DataSheet sheet;
    private final Trust trust;
    private final List<CuttingItem> items = new ArrayList<>();
    private int count;

    private LifeCycles(Product product) {
        this.product = product;
        this.sheet = product.sheet;
        this.trust = new Trust(product);
    }

    static CuttingToolLifeCycle of(Product product) {
        return new LifeCycles(product).build();
    }

    private CuttingToolLifeCycle build() {
        CuttingToolLifeCycle.Builder cycle = CuttingToolLifeCycle.builder();
        Optional<String> connection = sheet.text(ofTheWhole("CCMS"));
        cycle.connectionCodeMachineSide(connection.orElse(null));
        sheet.number(
                        ofTheWhole("RPMX").stream()
                                .filter(value -> !value.isZero())
                                .toList(),
                        Units.REVOLUTION_PER_MINUTE)
                .ifPresent(top -> cycle.processSpindleSpeed(
                        ProcessSpindleSpeed.builder().maximum(top).build()));
        Set<String> steps = steps();
        addItems(steps);
        Dictionary.sizes().forEach((symbol, type) -> {
            if (type.isForAssembly() && !isOfTheItem(type)) {
                List<Stated> values = new ArrayList<>(ofTheWhole(symbol));
                if (symbol.equals("DMM") && connection.orElse("").startsWith("ZYL")) {
                    values.addAll(ofTheWhole("DCONMS"));
                }
                if (!steps.isEmpty() && symbol.equals("DC")) {
                    largestStep().ifPresent(cycle::addMeasurement);
                } else if (steps.isEmpty() || !symbol.equals("LF") || !hasIndex("LF")) {
                    sheet.nominal(type, values).ifPresent(cycle::addMeasurement);
                }
            }
        });
        return cycle.cuttingItems(items)
                .cuttingItemCount(items.isEmpty() ? null : count)
                .build();
    }

    private boolean isOfTheItem(MeasurementType type) {
        return !type.isForAssembly() || (type.equals(MeasurementType.WEIGHT) && product.isOnly(ProductKind.INSERT));
    }

    private List<Stated> ofTheWhole(String symbol) {
        List<Stated> all = trust.values(symbol);
        List<Stated> general = all.stream().filter(value -> !isAtSeat(value)).toList();
        return general.isEmpty() && !OF_THE_MACHINE_END.contains(symbol) ? all : general;
    }

    private static boolean isAtSeat(Stated value) {
        return value.location().startsWith("CSW");
    }

    private boolean hasIndex(String symbol) {
        return trust.values(symbol).stream().anyMatch(value -> !value.index().isEmpty());
    }

    /** Some writers leave the first value without an index. */
    private static String stepOf(Stated value) {
        return value.index().isEmpty() ? "1" : value.index();
    }

    /** An index may also count rival records, so only a step's own length or angle shows that there are steps. */
    private Set<String> steps() {
        Set<String> steps = new TreeSet<>(Comparator.comparing(String::length).thenComparing(String::compareTo));
        trust.values("DC").forEach(value -> steps.add(stepOf(value)));
        boolean stepped = !trust.values("SDL").isEmpty() || !trust.values("STA").isEmpty();
        return stepped && steps.size() > 1 ? steps : Set.of();
    }

    private Optional<Measurement> largestStep() {
        List<Measurement> diameters = items.stream()
                .flatMap(item -> item.getMeasurement(MeasurementType.CUTTING_DIAMETER).stream())
                .filter(diameter -> diameter.getNominal().isPresent())
                .toList();
        return diameters.size() < items.size()
                ? Optional.empty()
                : diameters.stream()
                        .max(Comparator.comparing(
                                diameter -> diameter.getNominal().orElseThrow()))
                        .map(largest -> largest.toBuilder()
                                .type(MeasurementType.CUTTING_DIAMETER_MAX)
                                .code("DC")
                                .build());
    }

    private void addItems(Set<String> steps) {
        if (product.isOnly(ProductKind.HOLDER)) {
            return;
        }
        Set<String> seats = sheet.all().stream()
                .filter(value -> isAtSeat(value) && describesAnItem(value.name()))
                .map(Stated::location)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (Math.max(steps.size(), seats.size()) > MOST_ITEMS) {
            throw Refusals.of(
                    Reason.LIMIT,
                    sheet.start(),
                    "The item " + Text.quote(product.id) + " has more steps or seats than the limit of " + MOST_ITEMS);
        }
        if (!steps.isEmpty()) {
            steps.forEach(step ->
                    addItem(symbol -> filter(symbol, value -> stepOf(value).equals(step)), 1, true));
        } else if (seats.size() > 1) {
            for (String seat : seats) {
                Predicate<Stated> isHere = value -> value.location().equals(seat);
                addItem(
                        symbol -> filter(symbol, isHere).isEmpty()
                                ? filter(symbol, value -> !isAtSeat(value))
                                : filter(symbol, isHere),
                        sheet.count(filter("CICT", isHere)).orElse(1),
                        false);
            }
        } else {
            addItem(trust::values, product.isOnly(ProductKind.INSERT) ? 1 : edges(), false);
        }
    }

    private static boolean describesAnItem(String symbol) {
        MeasurementType type = Dictionary.sizes().get(symbol);
        return symbol.equals("CICT") || (type != null && !type.isForAssembly());
    }

    /** The inserts of a body, or else the flutes of a solid tool. */
    private int edges() {
        return sheet.count(trust.values("CICT"))
                .or(() -> sheet.count(trust.values("NOF")))
                .or(() -> sheet.count(trust.values("ZEFP")))
                .orElse(1);
    }

    private List<Stated> filter(String symbol, Predicate<Stated> isWanted) {
        return trust.values(symbol).stream().filter(isWanted).toList();
    }

    private void addItem(Function<String, List<Stated>> values, int edges, boolean isStep) {
        List<Measurement> sizes = new ArrayList<>();
        if (isStep) {
            sheet.nominal(MeasurementType.CUTTING_DIAMETER, values.apply("DC")).ifPresent(sizes::add);
            if (hasIndex("LF")) {
                sheet.nominal(MeasurementType.FUNCTIONAL_LENGTH, values.apply("LF"))
                        .ifPresent(length ->
                                sizes.add(length.toBuilder().code("LFx").build()));
            }
        }
        Dictionary.sizes().forEach((symbol, type) -> {
            if (isOfTheItem(type)) {
                sheet.nominal(type, values.apply(symbol))
                        .map(size -> symbol.equals("RE") ? withDeviations(size, values) : size)
                        .ifPresent(sizes::add);
            }
        });
        sizes.replaceAll(this::numbered);
        Optional<String> grade = trust.grade();
        if (!sizes.isEmpty() || grade.isPresent() || edges > 1 || isStep) {
            items.add(CuttingItem.builder()
                    .indices(Shelf.indices(count, edges))
                    .itemId(product.isOnly(ProductKind.INSERT) ? Shelf.id(product.id, product.name) : null)
                    .grade(grade.orElse(null))
                    .measurements(sizes)
                    .build());
            count += edges;
        }
    }

    /** The x of a code such as DCx stands for the step. */
    private Measurement numbered(Measurement size) {
        String code = size.getCode().orElse("");
        return code.endsWith("x")
                ? size.toBuilder()
                        .code(code.replace("x", Integer.toString(items.size() + 1)))
                        .build()
                : size;
    }

    private Measurement withDeviations(Measurement radius, Function<String, List<Stated>> values) {
        Optional<BigDecimal> minimum =
                limit(radius, values.apply(Dictionary.RE_LOWER)).or(radius::getMinimum);
        Optional<BigDecimal> maximum =
                limit(radius, values.apply(Dictionary.RE_UPPER)).or(radius::getMaximum);
        if (minimum.isPresent() && maximum.isPresent() && minimum.get().compareTo(maximum.get()) > 0) {
            sheet.warn(
                    ToolDataRuleIds.IMPLAUSIBLE,
                    sheet.start(),
                    null,
                    "RE has a lower limit of " + Decimals.print(minimum.get()) + " mm, above its upper one of "
                            + Decimals.print(maximum.get()) + " mm, so neither is taken");
            return radius;
        }
        return minimum.isEmpty() && maximum.isEmpty()
                ? radius
                : radius.toBuilder()
                        .minimum(minimum.orElse(null))
                        .maximum(maximum.orElse(null))
                        .build();
    }

    private Optional<BigDecimal> limit(Measurement size, List<Stated> deviations) {
        return size.getNominal().flatMap(nominal -> sheet.deviation(deviations).map(nominal::add));
    }
}
