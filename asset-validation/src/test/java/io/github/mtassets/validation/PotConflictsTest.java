package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PotConflictsTest {
    private static final Pattern NAMED = Pattern.compile("\"T(\\d+)\"");

    record Placed(LocationType type, String device, boolean removed, int pot, int below, int above) {
        CuttingTool tool(int number) {
            Location location = Tools.pot(pot, below, above).toBuilder()
                    .type(type)
                    .toolMagazine("M")
                    .build();
            return Tools.at("T" + number, location).toBuilder()
                    .deviceUuid(device)
                    .removed(removed)
                    .build();
        }

        boolean isTooWide(int size) {
            return size > 0 && below + above + 1 > size;
        }

        boolean takesPart(int size) {
            return !removed && pot > 0 && (size == 0 || pot <= size) && !type.equals(LocationType.CRIB);
        }

        Set<Integer> span(int size) {
            return isTooWide(size)
                    ? Set.of(pot)
                    : IntStream.rangeClosed(pot - below, pot + above)
                            .mapToObj(place -> size == 0 ? place : Math.floorMod(place - 1, size) + 1)
                            .collect(Collectors.toSet());
        }
    }

    @Provide
    Arbitrary<List<Placed>> tools() {
        Arbitrary<Integer> overlap = Arbitraries.of(0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 7, 20);
        Arbitrary<LocationType> type = Arbitraries.frequency(
                Tuple.of(5, LocationType.POT), Tuple.of(4, LocationType.STATION), Tuple.of(1, LocationType.CRIB));
        return Combinators.combine(
                        type,
                        Arbitraries.integers().between(0, 9),
                        Arbitraries.integers().between(0, 30).withDistribution(RandomDistribution.uniform()),
                        overlap,
                        overlap)
                .as((kind, die, pot, below, above) ->
                        new Placed(kind, die == 8 ? "lathe" : "mill", die == 7, pot, below, above))
                .withoutEdgeCases()
                .list()
                .ofMaxSize(40)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    @Property(seed = "2", tries = 400)
    void rowAgreesWithComparingEveryPair(@ForAll("tools") List<Placed> placed) {
        compare(placed, 0, AssetValidator.standard());
    }

    @Property(seed = "3", tries = 1000)
    void ringAgreesWithComparingEveryPair(
            @ForAll("tools") List<Placed> placed, @ForAll @IntRange(min = 1, max = 32) int size) {
        compare(placed, size, AssetValidator.standard().withMagazineSize(null, "M", size));
    }

    private static void compare(List<Placed> placed, int size, AssetValidator validator) {
        Report report = validator.validate(IntStream.range(0, placed.size())
                .mapToObj(i -> placed.get(i).tool(i))
                .toList());
        for (int i = 0; i < placed.size(); i++) {
            Placed tool = placed.get(i);
            Optional<String> id = Optional.of("T" + i);
            Map<Boolean, List<Finding>> byRange = report.getFindings().stream()
                    .filter(finding -> finding.getAssetId().equals(id))
                    .collect(Collectors.partitioningBy(
                            finding -> finding.getRuleId().equals("location.range")));
            boolean outOfRange = size > 0
                    && tool.pot() > 0
                    && !tool.type().equals(LocationType.CRIB)
                    && (tool.pot() > size || tool.isTooWide(size));
            assertThat(byRange.get(true)).hasSize(outOfRange ? 1 : 0);

            Map<String, Set<Integer>> partners = partners(placed, i, size);
            List<String> worst = Stream.of("location.collision", "location.station-shared", "location.shared-clearance")
                    .filter(partners::containsKey)
                    .limit(1)
                    .toList();
            assertThat(byRange.get(false))
                    .extracting(Finding::getRuleId)
                    .as("T%d", i)
                    .isEqualTo(worst);
            for (Finding finding : byRange.get(false)) {
                Set<Integer> others = partners.get(finding.getRuleId());
                assertThat(NAMED.matcher(finding.getMessage()).results().map(name -> Integer.valueOf(name.group(1))))
                        .doesNotHaveDuplicates()
                        .isSubsetOf(others)
                        .hasSize(Math.min(3, others.size()));
                assertThat(finding.getMessage().contains("and more")).isEqualTo(others.size() > 3);
            }
        }
    }

    private static Map<String, Set<Integer>> partners(List<Placed> placed, int number, int size) {
        Map<String, Set<Integer>> byRule = new HashMap<>();
        Placed tool = placed.get(number);
        for (int i = 0; i < placed.size(); i++) {
            Placed other = placed.get(i);
            if (i != number
                    && tool.takesPart(size)
                    && other.takesPart(size)
                    && tool.type().equals(other.type())
                    && tool.device().equals(other.device())
                    && !Collections.disjoint(tool.span(size), other.span(size))) {
                String rule = "location.shared-clearance";
                if (tool.type().equals(LocationType.STATION) && tool.pot() == other.pot()) {
                    rule = "location.station-shared";
                } else if (tool.span(size).contains(other.pot())
                        || other.span(size).contains(tool.pot())) {
                    rule = "location.collision";
                }
                byRule.computeIfAbsent(rule, key -> new HashSet<>()).add(i);
            }
        }
        return byRule;
    }

    @Test
    void aMessageSaysWhoIsInTheWayAndWhere() {
        Report report = AssetValidator.standard()
                .withMagazineSize(64)
                .validate(List.of(Tools.at("mill", Tools.pot(64, 0, 1)), Tools.at("drill", Location.pot(1))));

        assertThat(report.getFindings().get(0).getMessage())
                .startsWith("The tool in POT 64, taking up 64 to 1, collides with \"drill\" in POT 1;");
    }

    @Test
    void theMostParticularSizeCounts() {
        AssetValidator validator = AssetValidator.standard()
                .withMagazineSize("mill", "left", 10)
                .withMagazineSize(null, "left", 20)
                .withMagazineSize("mill", 30)
                .withMagazineSize(40);

        assertThat(sizeAssumed(validator, "mill", "left")).isEqualTo(10);
        assertThat(sizeAssumed(validator, "lathe", "left")).isEqualTo(20);
        assertThat(sizeAssumed(validator, "mill", "right")).isEqualTo(30);
        assertThat(sizeAssumed(validator, "mill", null)).isEqualTo(30);
        assertThat(sizeAssumed(validator, null, null)).isEqualTo(40);
    }

    private static long sizeAssumed(AssetValidator validator, String device, String holder) {
        return IntStream.rangeClosed(1, 50)
                .mapToObj(pot -> Tools.at(
                        "T", Location.pot(pot).toBuilder().toolRack(holder).build()))
                .filter(tool -> validator
                        .validate(tool.toBuilder().deviceUuid(device).build())
                        .isValid())
                .count();
    }
}
