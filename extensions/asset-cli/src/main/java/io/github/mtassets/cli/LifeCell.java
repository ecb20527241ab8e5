package io.github.mtassets.cli;

import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The life left of a tool, as a bar, a percentage, and what remains of each kind of life. */
final class LifeCell {
    private static final int BAR = 10;
    private static final Map<LifeType, String> UNITS =
            Map.of(LifeType.MINUTES, "min", LifeType.PART_COUNT, "pcs", LifeType.WEAR, "mm wear");

    private LifeCell() {}

    static String text(CuttingTool tool) {
        List<Life> lives = Stream.concat(
                        tool.getLifeCycle().stream().flatMap(cycle -> cycle.getLives().stream()),
                        tool.getCuttingItems().stream().flatMap(item -> item.getLives().stream()))
                .toList();
        String remaining = amounts(tool::getRemainingLife);
        Optional<String> bar = tool.getLifeFractionUsed().map(used -> bar(BigDecimal.ONE.subtract(used)));
        if (bar.isPresent()) {
            return (bar.get() + " " + remaining + (tool.isLifeAtWarning() ? " !" : "")).strip();
        }
        if (!remaining.isEmpty()) {
            return remaining + (tool.isLifeAtWarning() ? " !" : "");
        }
        if (lives.stream().anyMatch(LifeCell::isUnreadable)) {
            return ToolCells.UNREADABLE;
        }
        String used = amounts(type -> mostUsed(lives, type));
        return lives.isEmpty() ? "" : used.isEmpty() ? "no limit" : "no limit, used " + used;
    }

    private static boolean isUnreadable(Life life) {
        boolean known = life.getType().filter(LifeType::isKnown).isPresent();
        return !life.getMalformedValues().isEmpty()
                || life.getLimit().filter(limit -> limit.signum() != 0).isPresent()
                || (known
                        && life.getCountDirection()
                                .filter(CountDirection::isKnown)
                                .isEmpty());
    }

    private static Optional<BigDecimal> mostUsed(List<Life> lives, LifeType type) {
        return lives.stream()
                .filter(life -> life.getType().equals(Optional.of(type))
                        && life.getCountDirection().equals(Optional.of(CountDirection.UP)))
                .flatMap(life -> life.getValue().stream())
                .filter(value -> value.signum() > 0)
                .max(Comparator.naturalOrder());
    }

    private static String amounts(Function<LifeType, Optional<BigDecimal>> amount) {
        return LifeType.values().stream()
                .flatMap(type -> amount
                        .apply(type)
                        .map(number -> ToolCells.number(
                                        type.equals(LifeType.MINUTES) ? number.setScale(1, RoundingMode.DOWN) : number)
                                + " " + UNITS.getOrDefault(type, type.getName()))
                        .stream())
                .collect(Collectors.joining(", "));
    }

    /** Only a new tool shows as full, and only a spent one as empty. */
    private static String bar(BigDecimal left) {
        int filled = share(left, BAR);
        return String.format(
                Locale.ROOT, "[%s%s] %3d%%", "#".repeat(filled), ".".repeat(BAR - filled), share(left, 100));
    }

    private static int share(BigDecimal fraction, int whole) {
        int rounded = fraction.multiply(BigDecimal.valueOf(whole))
                .setScale(0, RoundingMode.HALF_UP)
                .intValue();
        boolean partly = fraction.signum() > 0 && fraction.compareTo(BigDecimal.ONE) < 0;
        return partly ? Math.max(1, Math.min(whole - 1, rounded)) : rounded;
    }

    static Colour colour(CuttingTool tool) {
        if (tool.isLifeSpent()) {
            return Colour.RED;
        }
        if (tool.isLifeAtWarning()) {
            return Colour.YELLOW;
        }
        return tool.getLifeFractionUsed().isPresent() ? Colour.GREEN : Colour.NONE;
    }
}
