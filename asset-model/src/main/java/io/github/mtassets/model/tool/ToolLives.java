package io.github.mtassets.model.tool;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A tool lasts as long as the shortest of its lives, whether the control keeps it on the tool or on an item. */
final class ToolLives {
    private ToolLives() {}

    static List<Life> of(CuttingToolLifeCycle cycle) {
        List<Life> lives = new ArrayList<>(cycle.getLives());
        for (CuttingItem item : cycle.getCuttingItems()) {
            item.getLives().forEach(lives::add);
        }
        return Collections.unmodifiableList(lives);
    }

    /** A life that cannot be read may be the shortest, so then only a spent one settles the matter. */
    static Optional<BigDecimal> remaining(List<Life> all, LifeType type) {
        BigDecimal least = null;
        boolean open = false;
        boolean spent = false;
        for (Life life : all) {
            if (mayBe(life, type)) {
                BigDecimal left = life.is(type) ? life.getRemaining().orElse(null) : null;
                if (left == null) {
                    open = true;
                } else {
                    least = least == null ? left : least.min(left);
                    spent |= life.isSpent();
                }
            }
        }
        return open && !spent ? Optional.empty() : Optional.ofNullable(least);
    }

    /** Whether the life may limit the tool in this way. */
    static boolean mayBe(Life life, LifeType type) {
        return !life.isUnlimited() && (life.is(type) || mayBeOfAnyType(life));
    }

    /** Whether it has no type, or a misspelt one. */
    static boolean mayBeOfAnyType(Life life) {
        return life.getType().filter(own -> own.isKnown() || own.isExtension()).isEmpty();
    }

    static Optional<BigDecimal> fractionUsed(List<Life> lives) {
        BigDecimal most = null;
        boolean open = false;
        for (Life life : lives) {
            if (life.isSpent()) {
                return Optional.of(BigDecimal.ONE);
            }
            BigDecimal used = life.getFractionUsed().orElse(null);
            if (used == null) {
                open |= !life.isUnlimited();
            } else {
                most = most == null ? used : most.max(used);
            }
        }
        return open ? Optional.empty() : Optional.ofNullable(most);
    }
}
