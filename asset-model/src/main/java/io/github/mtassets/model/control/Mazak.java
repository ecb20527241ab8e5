package io.github.mtassets.model.control;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import java.math.BigDecimal;
import java.util.Optional;

/** See {@link ControlConvention#mazak}. */
final class Mazak {
    private Mazak() {}

    static CuttingTool standardize(CuttingTool tool) {
        CuttingTool changed = ToolEdits.eachLife(tool, Mazak::life);
        return tool.getPot()
                .filter(pot -> pot > 0 && tool.getProgramToolNumber().isEmpty())
                .map(pot -> changed.toBuilder()
                        .editLifeCycle(cycle -> cycle.programToolNumber(pot.toString()))
                        .build())
                .orElse(changed);
    }

    private static Life life(Life life) {
        BigDecimal percent = life.getWarning().orElse(null);
        if (percent == null
                || !life.getCountDirection().equals(Optional.of(CountDirection.UP))
                || life.getMalformedValues().containsKey("limit")) {
            return life;
        }
        return life.toBuilder()
                .warning(life.getLimit()
                        .filter(limit -> limit.signum() != 0)
                        .map(limit -> Arithmetic.tidy(limit.multiply(percent).movePointLeft(2)))
                        .orElse(null))
                .build();
    }
}
