package io.github.mtassets.tooldata;

import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** The two sizes that a presetter measures, each with its own register in the control. */
enum ToolSize {
    DIAMETER,
    LENGTH;

    String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    MeasurementType onAssembly() {
        return this == DIAMETER ? MeasurementType.CUTTING_DIAMETER_MAX : MeasurementType.FUNCTIONAL_LENGTH;
    }

    MeasurementType onItems() {
        return this == DIAMETER ? MeasurementType.CUTTING_DIAMETER : MeasurementType.FUNCTIONAL_LENGTH;
    }

    Optional<BigDecimal> of(CuttingTool tool) {
        return this == DIAMETER ? tool.getDiameter() : tool.getFunctionalLength();
    }

    Optional<Integer> offsetNumber(CuttingTool tool) {
        ToolData data = ToolData.of(tool);
        return (this == DIAMETER ? data.getCutterOffsetNumber() : data.getLengthOffsetNumber())
                .filter(number -> number > 0);
    }

    /** Offsets that the row lacks are cleared, as they would no longer add up to the size. */
    ToolData withOffsets(ToolData own, ToolData row) {
        if (this == LENGTH) {
            return own.toBuilder()
                    .lengthOffset(
                            row.getLengthGeometry().orElse(null),
                            row.getLengthWear().orElse(null))
                    .build();
        }
        CutterSize stored = row.getCutterSize().orElse(CutterSize.DIAMETER);
        return own.toBuilder()
                .cutterOffset(
                        stored,
                        row.getCutterGeometry(stored).orElse(null),
                        row.getCutterWear(stored).orElse(null))
                .build();
    }
}
