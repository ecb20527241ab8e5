package io.github.mtassets.cli.internal.cells;

import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The life left of a tool, as a bar, a percentage, and what remains of each kind of life. */
public final class LifeCell {
    private static final int BAR = 10;

    private LifeCell() {}

    public static String text(CuttingTool tool, SizeCells sizes) {
        return Stream.of(
                        fractionLeft(tool).map(LifeCell::bar).orElse(""),
                        remaining(tool, sizes),
                        tool.isLifeAtWarning() && !tool.hasEndedEarly() ? "!" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** What the bar shows, from 0 to 1; empty if there is no bar. */
    public static Optional<BigDecimal> fractionLeft(CuttingTool tool) {
        return tool.hasEndedEarly()
                ? Optional.empty()
                : tool.getLifeFractionUsed().map(BigDecimal.ONE::subtract);
    }

    /** The words beside the bar. They end in {@link ToolCells#UNREADABLE} if a life is not known. */
    public static String remaining(CuttingTool tool, SizeCells sizes) {
        if (tool.hasEndedEarly()) {
            return "none";
        }
        List<Life> lives = tool.getAllLives();
        if (lives.stream().allMatch(Life::isUnlimited)) {
            String used = amounts(type -> mostUsed(lives, type), sizes);
            return lives.isEmpty() ? "" : used.isEmpty() ? "no limit" : "no limit, used " + used;
        }
        String remaining = amounts(tool::getRemainingLife, sizes);
        boolean unreadable = (tool.getLifeFractionUsed().isEmpty() && remaining.isEmpty())
                || lives.stream()
                        .anyMatch(life ->
                                !life.isUnlimited() && life.getRemaining().isEmpty());
        return unreadable ? (remaining + " " + ToolCells.UNREADABLE).strip() : remaining;
    }

    private static Optional<BigDecimal> mostUsed(List<Life> lives, LifeType type) {
        return lives.stream()
                .filter(life -> life.getType().equals(Optional.of(type))
                        && life.getCountDirection().equals(Optional.of(CountDirection.UP))
                        && !StatedUnits.isInDoubt(life))
                .flatMap(life -> life.getValue().stream())
                .filter(value -> value.signum() > 0)
                .max(Comparator.naturalOrder());
    }

    public static String amounts(Function<LifeType, Optional<BigDecimal>> amount, SizeCells sizes) {
        return Stream.of(
                        amount.apply(LifeType.MINUTES)
                                .map(minutes -> ToolCells.number(minutes.setScale(1, RoundingMode.DOWN)) + " min"),
                        amount.apply(LifeType.PART_COUNT).map(parts -> ToolCells.number(parts) + " pcs"),
                        amount.apply(LifeType.WEAR).map(wear -> sizes.number(wear) + " " + sizes.unitName() + " wear"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static String bar(BigDecimal left) {
        int filled = share(left, BAR);
        return String.format(
                Locale.ROOT, "[%s%s] %3d%%", "#".repeat(filled), ".".repeat(BAR - filled), share(left, 100));
    }

    /** Only a new tool shows as full, and only a spent one as empty. */
    public static int share(BigDecimal fraction, int whole) {
        int rounded = fraction.multiply(BigDecimal.valueOf(whole))
                .setScale(0, RoundingMode.HALF_UP)
                .intValue();
        boolean partly = fraction.signum() > 0 && fraction.compareTo(BigDecimal.ONE) < 0;
        return partly ? Math.max(1, Math.min(whole - 1, rounded)) : rounded;
    }

    public static Colour colour(CuttingTool tool) {
        if (tool.hasRunOut()) {
            return Colour.RED;
        }
        if (tool.isLifeAtWarning()) {
            return Colour.YELLOW;
        }
        return tool.getLifeFractionUsed().isPresent() ? Colour.GREEN : Colour.NONE;
    }
}
