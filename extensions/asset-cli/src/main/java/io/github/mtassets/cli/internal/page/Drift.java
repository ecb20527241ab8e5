package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.internal.number.Placeholders;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How the diameter and the length of one tool have changed over its stored versions. Immutable. */
public final class Drift {
    static final Drift NO_STORE = new Drift("", List.of(), List.of());

    static final Drift UNREADABLE = new Drift("Not known, as the store cannot be read.", List.of(), List.of());

    private static final Drift NOT_ON_RECORD = new Drift("The store has no version of it.", List.of(), List.of());

    private final String remark;
    private final List<Reading> diameters;
    private final List<Reading> lengths;

    /** A tool as it was from some time on. */
    record Version(Instant time, CuttingTool tool) {}

    private record Reading(Instant time, BigDecimal size) {}

    private Drift(String remark, List<Reading> diameters, List<Reading> lengths) {
        this.remark = remark;
        this.diameters = diameters;
        this.lengths = lengths;
    }

    /**
     * Returns the drift over these versions, the oldest first.
     *
     * @param whole whether the store has no older ones
     */
    static Drift over(List<Version> versions, boolean whole) {
        List<Reading> diameters = changes(versions, CuttingTool::getDiameter);
        List<Reading> lengths = changes(versions, CuttingTool::getFunctionalLength);
        String span = (whole ? "" : "the newest ") + Parts.count(versions.size(), "stored version");
        if (versions.isEmpty()) {
            return NOT_ON_RECORD;
        }
        boolean measured = !diameters.isEmpty() || !lengths.isEmpty();
        return new Drift(
                (measured ? "From " : "No diameter or length is measured in ") + span + ".", diameters, lengths);
    }

    /** False if all that the store has under the tool's id is about another tool. */
    boolean isOnRecord() {
        return !equals(NOT_ON_RECORD);
    }

    /** Most versions only count the life on, so a size that stays as it was is no new reading. */
    private static List<Reading> changes(List<Version> versions, Function<CuttingTool, Optional<BigDecimal>> size) {
        List<Reading> readings = new ArrayList<>();
        for (Version version : versions) {
            size.apply(version.tool())
                    .filter(now -> readings.isEmpty() || last(readings).size().compareTo(now) != 0)
                    .ifPresent(now -> readings.add(new Reading(version.time(), now)));
        }
        return readings;
    }

    private static Reading last(List<Reading> readings) {
        return readings.get(readings.size() - 1);
    }

    /** The limits are those that the tool has now. */
    Tag section(CuttingTool tool) {
        if (remark.isEmpty()) {
            return fragment();
        }
        return fragment()
                .add(tag("h3").text("Drift"))
                .add(tag("div", "drifts")
                        .add(figure("Diameter", diameters, tool.getDiameterMeasurement()))
                        .add(figure("Length", lengths, tool.getFunctionalLengthMeasurement())))
                .add(tag("p", "note").text(remark));
    }

    private static Tag figure(String name, List<Reading> readings, Optional<Measurement> measurement) {
        if (readings.isEmpty()) {
            return fragment();
        }
        Reading first = readings.get(0);
        BigDecimal now = last(readings).size();
        Tag caption = tag("figcaption")
                .add(tag("b").text(name + " "))
                .add(Parts.inBothUnits(sizes -> readings.size() == 1
                        ? sizes.size(now) + " " + sizes.unitName() + ", unchanged"
                        : Parts.toldApart(sizes, first.size(), List.of(now)) + " → "
                                + Parts.toldApart(sizes, now, List.of(first.size())) + " " + sizes.unitName() + " ("
                                + Parts.difference(sizes, now.subtract(first.size())) + ")"));
        Tag period = tag("small")
                .text(readings.size() == 1 ? "since " : readings.size() + " readings, ")
                .add(Parts.time(first.time()))
                .addIf(
                        readings.size() > 1,
                        () -> fragment()
                                .text(" to ")
                                .add(Parts.time(last(readings).time())));
        return tag("figure")
                .add(caption)
                .addIf(
                        readings.size() > 1,
                        () -> new DriftChart(
                                        readings.stream().map(Reading::size).toList(),
                                        measurement.flatMap(each -> Placeholders.fact(each, "minimum")),
                                        measurement.flatMap(each -> Placeholders.fact(each, "maximum")))
                                .draw())
                .add(period);
    }
}
