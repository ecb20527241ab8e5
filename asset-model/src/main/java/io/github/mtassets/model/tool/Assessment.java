package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.MeasurementTables.LimitedValueFields;
import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything in one tool's data that speaks against using it. {@link CuttingTool#getReadiness} states the rules. */
final class Assessment {
    private static final Set<Status> FATAL = Set.of(Status.BROKEN, Status.TAGGED_OUT, Status.NOT_REGISTERED);
    private static final Set<LocationType> FOR_THE_UNFIT = Set.of(LocationType.EXPIRED_POT, LocationType.REJECT);

    /** Elements that say something about use, and that a reader keeps aside when one comes twice or out of place. */
    private static final Set<String> DECISIVE = Set.of(
            "CuttingToolLifeCycle",
            "CutterStatus",
            "Status",
            "ReconditionCount",
            "ToolLife",
            "ItemLife",
            "Location",
            "Measurements",
            "CuttingItems",
            "CuttingItem");

    /** What is wrong with the tool itself. */
    private final List<String> faults = new ArrayList<>();

    /** What keeps a sound tool from use. */
    private final List<String> holds = new ArrayList<>();

    private final List<String> doubts = new ArrayList<>();
    private final List<String> spentEdges = new ArrayList<>();
    private final List<String> withheldEdges = new ArrayList<>();
    private boolean hasFreshEdge;
    private boolean hasUsableEdge;

    Assessment(CuttingToolLifeCycle cycle) {
        List<Status> own = statuses(cycle.getCutterStatus());
        checkStatuses("it", own, cycle);
        if (own.contains(Status.EXPIRED)) {
            faults.add("it is EXPIRED");
        }
        if (own.contains(Status.UNAVAILABLE)) {
            holds.add("it is UNAVAILABLE");
        }
        faults.addAll(checkLives("its", cycle.getLives()));
        cycle.getReconditionCount().ifPresent(this::checkCount);
        checkSizes(cycle);
        cycle.getCuttingItems().forEach(this::checkItem);
        (hasFreshEdge ? doubts : faults).addAll(spentEdges);
        (hasUsableEdge ? doubts : holds).addAll(withheldEdges);
        checkAvailability(own, cycle.getCuttingItems());
        cycle.getLocation()
                .flatMap(Location::getType)
                .filter(FOR_THE_UNFIT::contains)
                .ifPresent(type -> holds.add("its place is of the type " + type));
    }

    static Readiness of(CuttingTool tool) {
        Assessment found = new Assessment(tool.getLifeCycle()
                .orElseGet(() -> CuttingToolLifeCycle.builder().build()));
        found.checkRepeats("it", tool);
        if (tool.isRemoved()) {
            found.holds.add("it has been removed");
        } else if (tool.getMalformedValues().containsKey("removed")) {
            found.doubts.add("it is not clear whether it has been removed");
        }
        List<String> against =
                Stream.concat(found.faults.stream(), found.holds.stream()).toList();
        if (!against.isEmpty()) {
            return new Readiness(Readiness.State.UNUSABLE, against);
        }
        return new Readiness(found.doubts.isEmpty() ? Readiness.State.READY : Readiness.State.UNKNOWN, found.doubts);
    }

    /** The reasons that a release would not cure. */
    List<String> faults() {
        return faults;
    }

    /** The spent edges of a tool that has fresh ones too. */
    List<String> spentBesideFresh() {
        return hasFreshEdge ? spentEdges : List.of();
    }

    boolean hasFreshEdge() {
        return hasFreshEdge;
    }

    static List<Status> statuses(Optional<CutterStatus> status) {
        return status.map(CutterStatus::getStatuses).orElse(List.of());
    }

    private void checkStatuses(String subject, List<Status> statuses, ModelElement owner) {
        for (Status status : statuses) {
            if (FATAL.contains(status)) {
                faults.add(subject + " is " + status);
            } else if (!status.isKnown() && !status.isExtension()) {
                doubts.add(subject + " has the status " + Text.quote(status.getName()) + ", which no standard has");
            }
        }
        if (statuses.contains(Status.UNKNOWN) && statuses.contains(Status.AVAILABLE)) {
            doubts.add(subject + " is both AVAILABLE and UNKNOWN");
        }
        checkRepeats(subject, owner);
    }

    private void checkRepeats(String subject, ModelElement owner) {
        Extensions aside = owner.getExtensions();
        if (aside.isEmpty()) {
            return;
        }
        Stream.concat(Stream.of(aside), aside.getNested().values().stream())
                .flatMap(each -> each.getElements().stream())
                .filter(Assessment::isDecisive)
                .forEach(element -> doubts.add(subject + " has a second or misplaced "
                        + element.getName().getLocalPart()));
    }

    private static boolean isDecisive(ElementNode element) {
        String name = element.getName().getLocalPart();
        boolean hasLimits = element.getAttribute("minimum").isPresent()
                || element.getAttribute("maximum").isPresent();
        return element.getName().getNamespaceURI().isEmpty()
                && (DECISIVE.contains(name)
                        || (hasLimits && MeasurementType.of(name).isKnown()));
    }

    /** Returns the words for those that are spent. */
    private List<String> checkLives(String whose, List<Life> lives) {
        List<String> spent = new ArrayList<>();
        for (Life life : lives) {
            String doubt = doubt(life);
            if (doubt != null || life.isSpent()) {
                String name = whose
                        + life.getType()
                                .map(type -> " " + Text.brief(type.getName()))
                                .orElse("") + " life ";
                (doubt != null ? doubts : spent).add(name + (doubt != null ? doubt : "is spent"));
            }
        }
        return spent;
    }

    /** What is left of a life of no known type cannot be held to a need, and must not pass for no limit. */
    private static @Nullable String doubt(Life life) {
        String doubt = new Counter(life).doubt();
        return doubt == null && !life.isUnlimited() && !life.isSpent() && ToolLives.mayBeOfAnyType(life)
                ? "does not say what it counts"
                : doubt;
    }

    private void checkCount(ReconditionCount count) {
        Integer times = count.getValue().orElse(null);
        Integer most = count.getMaximumCount().orElse(null);
        if (times != null && most != null && most >= 0 && times >= 0) {
            if (times > most) {
                faults.add("its recondition count of " + times + " is above the maximum of " + most);
            }
        } else if (most != null || count.getMalformedValues().containsKey("maximumCount")) {
            doubts.add("its recondition count cannot be compared with the maximum");
        }
    }

    private void checkItem(CuttingItem item) {
        String name = name(item);
        List<Status> statuses = statuses(item.getCutterStatus());
        checkStatuses(name, statuses, item);
        List<String> spent = checkLives(name + "'s", item.getLives());
        if (spent.isEmpty() && statuses.contains(Status.EXPIRED)) {
            spent.add(name + " is EXPIRED");
        }
        spentEdges.addAll(spent);
        // An item that gives only a shape says nothing of whether an edge is left.
        boolean fresh =
                spent.isEmpty() && !(statuses.isEmpty() && item.getLives().isEmpty());
        hasFreshEdge |= fresh;
        if (fresh && statuses.contains(Status.UNAVAILABLE)) {
            withheldEdges.add(name + " is UNAVAILABLE");
        } else {
            hasUsableEdge |= fresh;
        }
    }

    private static String name(CuttingItem item) {
        return item.getIndices()
                .map(indices -> "item " + Text.brief(indices.toString()))
                .orElse("an item");
    }

    private void checkAvailability(List<Status> own, List<CuttingItem> items) {
        if (own.contains(Status.AVAILABLE) || !spentEdges.isEmpty() || !withheldEdges.isEmpty()) {
            return;
        }
        List<CuttingItem> silent = items.stream()
                .filter(item -> !statuses(item.getCutterStatus()).contains(Status.AVAILABLE))
                .toList();
        if (silent.size() == items.size()) {
            doubts.add("no status says that it is AVAILABLE");
        } else {
            silent.forEach(item -> doubts.add("no status says that " + name(item) + " is AVAILABLE"));
        }
    }

    private void checkSizes(CuttingToolLifeCycle cycle) {
        Set<Measurement> judged = new HashSet<>();
        for (Size.Kind kind : Size.Kind.values()) {
            for (Size.Held each : new Size(kind, cycle).heldToLimitsElsewhere()) {
                judged.add(each.limits());
                if (each.size() == null) {
                    doubts.add("its " + each.limits().getType() + " cannot be compared with its limits");
                } else {
                    checkTolerance(
                            "its", each.limits().toBuilder().value(each.size()).build());
                }
            }
        }
        checkTolerances("its", cycle.getMeasurements(), judged);
        for (CuttingItem item : cycle.getCuttingItems()) {
            checkTolerances(name(item) + "'s", item.getMeasurements(), judged);
        }
    }

    private void checkTolerances(String whose, List<Measurement> measurements, Set<Measurement> judged) {
        for (Measurement each : measurements) {
            if (!each.isWithinTolerance() && Measurements.hasLimits(each) && !judged.contains(each)) {
                checkTolerance(whose, each);
            }
        }
    }

    /** A size that nobody has given is no reason: an archetype has limits for more than a presetter measures. */
    private void checkTolerance(String whose, Measurement measurement) {
        String name = whose + " " + Text.brief(measurement.getType().getName());
        if (measurement.isOutOfTolerance()) {
            BigDecimal value = measurement.getValue().orElseThrow();
            BigDecimal minimum = Placeholders.fact(measurement, LimitedValueFields.MINIMUM);
            String units = StatedUnits.other(measurement);
            faults.add(name + " of " + number(value) + (units == null ? "" : " " + Text.brief(units))
                    + (minimum != null && value.compareTo(minimum) < 0
                            ? " is below the minimum of " + number(minimum)
                            : " is above the maximum of "
                                    + number(measurement.getMaximum().orElseThrow())));
        } else if (!measurement.isWithinTolerance()) {
            if (Placeholders.isGiven(measurement, LimitedValueFields.VALUE)) {
                doubts.add(name + " cannot be compared with its limits, as one of them is no number");
            } else if (measurement.getValue().isPresent()) {
                doubts.add(name + " has limits, but is 0 and so not measured");
            }
        }
    }

    private static String number(BigDecimal number) {
        return Text.brief(Decimals.print(number));
    }
}
