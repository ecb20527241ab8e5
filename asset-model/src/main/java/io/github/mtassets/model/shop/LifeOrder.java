package io.github.mtassets.model.shop;

import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sorts tools by which stops first. */
final class LifeOrder {
    private static final List<LifeType> COUNTED = List.of(LifeType.MINUTES, LifeType.PART_COUNT);

    private LifeOrder() {}

    /**
     * Minutes cannot be held against parts, but shares of a life can. So the tools that count in one unit deal their
     * shares out among themselves, the smallest to the one with the least left, and a tool goes by the smallest it gets.
     */
    static List<ShopTool> sort(List<ShopTool> tools, Map<String, Instant> due) {
        Map<ShopTool, BigDecimal> shares = new HashMap<>();
        Comparator<ShopTool> order = Comparator.comparing(
                        (ShopTool tool) -> !tool.getTool().hasRunOut())
                .thenComparing(shares::get);
        for (LifeType type : COUNTED) {
            Function<ShopTool, Optional<BigDecimal>> left =
                    tool -> tool.getTool().getRemainingLife(type);
            List<ShopTool> counting = sortedBy(
                    left,
                    tools.stream().filter(tool -> !tool.getTool().hasRunOut()).toList());
            Iterator<BigDecimal> dealt = counting.stream()
                    .map(tool -> share(tool).orElse(BigDecimal.ONE))
                    .sorted()
                    .iterator();
            counting.forEach(tool -> shares.merge(tool, dealt.next(), BigDecimal::min));
            order = order.thenComparing(
                    tool -> left.apply(tool).orElse(null), Comparator.nullsLast(Comparator.naturalOrder()));
        }
        tools.forEach(tool -> share(tool).ifPresent(share -> shares.putIfAbsent(tool, share)));
        return withDueTimesInOrder(
                tools.stream().filter(shares::containsKey).sorted(order).toList(), due);
    }

    private static Optional<BigDecimal> share(ShopTool tool) {
        return tool.getTool().hasRunOut()
                ? Optional.of(BigDecimal.ZERO)
                : tool.getTool().getLifeFractionUsed().map(BigDecimal.ONE::subtract);
    }

    /** The tools that have a time trade places among themselves, as it says nothing of the others. */
    private static List<ShopTool> withDueTimesInOrder(List<ShopTool> tools, Map<String, Instant> due) {
        Function<ShopTool, Optional<Instant>> time = tool ->
                tool.getAssetId().filter(id -> !tool.getTool().hasRunOut()).map(due::get);
        Iterator<ShopTool> soonest = sortedBy(time, tools).iterator();
        return tools.stream()
                .map(tool -> time.apply(tool).isPresent() ? soonest.next() : tool)
                .toList();
    }

    private static <T extends Comparable<T>> List<ShopTool> sortedBy(
            Function<ShopTool, Optional<T>> key, List<ShopTool> tools) {
        return tools.stream()
                .flatMap(tool -> key.apply(tool).map(value -> Map.entry(tool, value)).stream())
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
