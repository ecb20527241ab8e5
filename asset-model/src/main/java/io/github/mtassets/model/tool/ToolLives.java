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

    /** A life that cannot be read may be the shortest, so then only a spent one settles the matter. */
    static Optional<BigDecimal> remaining(List<Life> all, LifeType type) {
        List<Life> lives = all.stream().filter(life -> mayBe(life, type)).toList();
        boolean open = lives.stream()
                .anyMatch(life -> !life.is(type) || life.getRemaining().isEmpty());
        return lives.stream()
                .filter(life -> life.is(type) && (!open || life.isSpent()))
                .flatMap(life -> life.getRemaining().stream())
                .min(Comparator.naturalOrder());
    }

    /** Whether the life may limit the tool in this way. */
    private static boolean mayBe(Life life, LifeType type) {
        return !life.isUnlimited() && (life.is(type) || mayBeOfAnyType(life));
    }

    /** Whether it has no type, or a misspelt one. */
    static boolean mayBeOfAnyType(Life life) {
        return life.getType().filter(own -> own.isKnown() || own.isExtension()).isEmpty();
    }

    static Optional<BigDecimal> fractionUsed(List<Life> lives) {
        if (lives.stream().anyMatch(Life::isSpent)) {
            return Optional.of(BigDecimal.ONE);
        }
        List<Optional<BigDecimal>> fractions = lives.stream()
                .filter(life -> !life.isUnlimited())
                .map(Life::getFractionUsed)
                .toList();
        return fractions.contains(Optional.empty())
                ? Optional.empty()
                : fractions.stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
    }
}
