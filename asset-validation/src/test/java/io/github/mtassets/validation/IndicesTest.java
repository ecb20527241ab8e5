package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.Indices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IndicesTest {
    private static final Pattern SYNTAX = Pattern.compile("[0-9]+(-[0-9]+)?(,[0-9]+(-[0-9]+)?)*");

    @Provide
    Arbitrary<List<String>> items() {
        Arbitrary<Integer> index = Arbitraries.integers().between(0, 30);
        Arbitrary<String> range = Combinators.combine(
                        index, Arbitraries.integers().between(-1, 6))
                .as((first, length) -> first + "-" + (first + length));
        Arbitrary<String> junk = Arbitraries.of("", "1 -2", "a", "+1", "1.0", "1-2-3", "-", "\u0663");
        Arbitrary<String> part = Arbitraries.oneOf(index.map(String::valueOf), range, range);
        return Arbitraries.oneOf(part, part, part, part, junk)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(parts -> String.join(",", parts))
                .list()
                .ofMaxSize(6);
    }

    @Property(seed = "1", tries = 2000)
    void agreesWithListingEveryIndex(
            @ForAll("items") List<String> items, @ForAll @IntRange(min = -1, max = 35) int count) {
        List<String> expected = new ArrayList<>();
        if (count < 1) {
            expected.add("lifeCycle.cuttingItemCount indices.count");
        }
        Set<Integer> named = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            for (String rule : breaches(items.get(i), count, named)) {
                expected.add("lifeCycle.cuttingItems[" + i + "].indices " + rule);
            }
        }

        assertThat(Tools.places(validate(count, items))).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static Set<String> breaches(String text, int count, Set<Integer> named) {
        if (!SYNTAX.matcher(text).matches()) {
            return Set.of("indices.syntax");
        }
        Set<String> rules = new HashSet<>();
        for (String part : text.split(",", -1)) {
            String[] ends = part.split("-", -1);
            int first = Integer.parseInt(ends[0]);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if (last < first) {
                rules.add("indices.descending");
            }
            for (int index = first; index <= last; index++) {
                if (!named.add(index)) {
                    rules.add("indices.overlap");
                }
                if (index == 0 || (count >= 1 && index > count)) {
                    rules.add("indices.count");
                }
            }
        }
        return rules;
    }

    @Test
    void manyHugeRangesGiveOneFindingEach() {
        Report report = validate(2_000_000_000, Collections.nCopies(50_000, "1-2000000000"));

        assertThat(report.getFindings(RuleIds.INDICES_OVERLAP)).hasSize(49_999).hasSameSizeAs(report.getFindings());
    }

    private static Report validate(int count, List<String> items) {
        return AssetValidator.standard().validate(Tools.tool(cycle -> {
            cycle.cuttingItemCount(count);
            items.forEach(text -> cycle.addCuttingItem(
                    CuttingItem.builder().indices(Indices.of(text)).build()));
        }));
    }
}
