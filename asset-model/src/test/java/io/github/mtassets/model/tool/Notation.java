package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.ElementNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.namespace.QName;

/**
 * A life cycle on one line, for tables of cases. Semicolons part its facts, and a slash starts a cutting item:
 *
 * <pre>
 * USED AVAILABLE; POT 5 above=1; MINUTES UP 10 limit=60; LF 100.2 min=100 / 1-2: NEW; DC 10 nominal=10
 * </pre>
 *
 * <p>A fact is a list of statuses, a location, a life ({@code LIFE} for one of no type), {@code COUNT} for the
 * recondition count, {@code T} for the T number, {@code SPEED}, {@code FEED}, a measurement by its ISO 13399 code ({@code DCX} for the assembly's
 * diameter), or {@code <Name>} for an element that no field holds. A word in place of a number is malformed text.
 */
public final class Notation {
    private static final Map<String, MeasurementType> MEASUREMENTS = Map.of(
            "DCX", MeasurementType.CUTTING_DIAMETER_MAX,
            "DC", MeasurementType.CUTTING_DIAMETER,
            "LF", MeasurementType.FUNCTIONAL_LENGTH,
            "OAL", MeasurementType.OVERALL_TOOL_LENGTH,
            "RE", MeasurementType.CORNER_RADIUS,
            "Runout", MeasurementType.of("Runout"));

    private final List<String> words = new ArrayList<>();
    private final Map<String, String> named = new HashMap<>();

    private Notation(String fact) {
        for (String word : fact.strip().split(" +", -1)) {
            int sign = word.indexOf('=');
            if (sign < 0) {
                words.add(word);
            } else {
                named.put(word.substring(0, sign), word.substring(sign + 1));
            }
        }
    }

    public static CuttingTool tool(String text) {
        return CuttingTool.builder().assetId("T1").lifeCycle(lifeCycle(text)).build();
    }

    public static CuttingToolArchetype archetype(String text) {
        return CuttingToolArchetype.builder().lifeCycle(lifeCycle(text)).build();
    }

    static Measurement measurement(String text) {
        return lifeCycle(text).getMeasurements().get(0);
    }

    static CuttingToolLifeCycle lifeCycle(String text) {
        String[] parts = text.split("(^| )/ ", -1);
        CuttingToolLifeCycle.Builder cycle = facts(parts[0]).toBuilder();
        for (int i = 1; i < parts.length; i++) {
            int colon = parts[i].indexOf(':');
            CuttingToolLifeCycle facts = facts(parts[i].substring(colon + 1));
            cycle.addCuttingItem(CuttingItem.builder()
                    .indices(colon == 0 ? null : Indices.of(parts[i].substring(0, colon)))
                    .cutterStatus(facts.getCutterStatus().orElse(null))
                    .lives(facts.getLives())
                    .measurements(facts.getMeasurements())
                    .programToolGroup(facts.getProgramToolGroup().orElse(null))
                    .extensions(facts.getExtensions())
                    .build());
        }
        return cycle.build();
    }

    private static CuttingToolLifeCycle facts(String text) {
        CuttingToolLifeCycle.Builder cycle = CuttingToolLifeCycle.builder();
        for (String fact : text.isBlank() ? new String[0] : text.split(";", -1)) {
            Notation notation = new Notation(fact);
            notation.addTo(cycle);
            if (!notation.named.isEmpty()) {
                throw new IllegalArgumentException("Not understood in \"" + fact + "\": " + notation.named);
            }
        }
        return cycle.build();
    }

    private void addTo(CuttingToolLifeCycle.Builder cycle) {
        String kind = words.get(0);
        if (MEASUREMENTS.containsKey(kind)) {
            cycle.addMeasurement(measurement(MEASUREMENTS.get(kind)));
        } else if (kind.matches("MINUTES|PART_COUNT|WEAR|HOURS|x:HOLES|LIFE")) {
            cycle.addLife(life(kind));
        } else if (LocationType.of(kind).isKnown()) {
            cycle.location(location(LocationType.of(kind)));
        } else if (kind.startsWith("<")) {
            ElementNode.Builder element = ElementNode.builder(QName.valueOf(kind.replaceAll("[<>]", "")));
            List.copyOf(named.keySet()).forEach(name -> element.attribute(name, named.remove(name)));
            cycle.addExtension(element.build());
        } else {
            switch (kind) {
                case "COUNT" -> cycle.reconditionCount(count());
                case "T" -> cycle.programToolNumber(word(1));
                case "GROUP" -> cycle.programToolGroup(word(1));
                case "SPEED" ->
                    cycle.processSpindleSpeed(
                            limited(ProcessSpindleSpeed.builder()).build());
                case "FEED" ->
                    cycle.processFeedRate(limited(ProcessFeedRate.builder()).build());
                default ->
                    cycle.cutterStatus(
                            CutterStatus.of(words.stream().map(Status::of).toList()));
            }
        }
    }

    private Measurement measurement(MeasurementType type) {
        return limited(Measurement.builder()
                        .type(type)
                        .code(named.remove("code"))
                        .units(units("units"))
                        .alreadyConvertedFrom(units("native")))
                .build();
    }

    private Units units(String name) {
        return named.containsKey(name) ? Units.of(named.remove(name)) : null;
    }

    private <B extends LimitedValue.Builder<B>> B limited(B builder) {
        number(builder, "value", word(1), builder::value);
        number(builder, "nominal", named.remove("nominal"), builder::nominal);
        number(builder, "minimum", named.remove("min"), builder::minimum);
        number(builder, "maximum", named.remove("max"), builder::maximum);
        return builder.extensionAttribute(new QName("units"), named.remove("units"));
    }

    private Life life(String type) {
        boolean directed = words.contains("UP") || words.contains("DOWN");
        Life.Builder life = Life.builder()
                .type(type.equals("LIFE") ? null : LifeType.of(type))
                .countDirection(directed ? CountDirection.of(word(1)) : null)
                .extensionAttribute(new QName("units"), named.remove("units"));
        number(life, "value", word(directed ? 2 : 1), life::value);
        number(life, "initial", named.remove("initial"), life::initial);
        number(life, "warning", named.remove("warning"), life::warning);
        number(life, "limit", named.remove("limit"), life::limit);
        return life.build();
    }

    private Location location(LocationType type) {
        Location.Builder location = Location.of(type, word(1)).toBuilder()
                .toolMagazine(named.remove("magazine"))
                .turret(named.remove("turret"))
                .toolRack(named.remove("rack"))
                .toolBar(named.remove("bar"))
                .automaticToolChanger(named.remove("changer"));
        number(location, "negativeOverlap", named.remove("below"), n -> location.negativeOverlap(n.intValueExact()));
        number(location, "positiveOverlap", named.remove("above"), n -> location.positiveOverlap(n.intValueExact()));
        return location.build();
    }

    private ReconditionCount count() {
        ReconditionCount.Builder count = ReconditionCount.builder();
        number(count, "value", word(1), n -> count.value(n.intValueExact()));
        number(count, "maximumCount", named.remove("max"), n -> count.maximumCount(n.intValueExact()));
        return count.build();
    }

    private String word(int position) {
        return position < words.size() ? words.get(position) : null;
    }

    private static void number(ModelElement.Builder<?> owner, String property, String text, Consumer<BigDecimal> set) {
        if (text != null && text.matches("-?[0-9.]+")) {
            set.accept(new BigDecimal(text));
        } else if (text != null) {
            owner.malformedValue(property, text);
        }
    }
}
