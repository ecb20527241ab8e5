package io.github.mtassets.model.tool;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A tool lasts as long as the shortest of its lives, whether the control keeps it on the tool or on an item. */
final class ToolLives {
    private ToolLives() {}

    static Stream<Life> of(CuttingToolLifeCycle cycle) {
        return Stream.concat(
                cycle.getLives().stream(), cycle.getCuttingItems().stream().flatMap(item -> item.getLives().stream()));
    }

    static Optional<BigDecimal> remaining(List<Life> lives) {
        return certain(lives).flatMap(life -> life.getRemaining().stream()).min(Comparator.naturalOrder());
    }

    static Optional<BigDecimal> fractionUsed(List<Life> lives) {
        return certain(lives)
                .flatMap(life -> life.isSpent() ? Stream.of(BigDecimal.ONE) : life.getFractionUsed().stream())
                .max(Comparator.naturalOrder());
    }

    /** A life that cannot be read may be the shortest, so then only a spent one settles the matter. */
    private static Stream<Life> certain(List<Life> lives) {
        return lives.stream().anyMatch(Life::isUnreadable) ? lives.stream().filter(Life::isSpent) : lives.stream();
    }
}
