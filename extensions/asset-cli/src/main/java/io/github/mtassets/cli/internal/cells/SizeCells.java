package io.github.mtassets.cli.internal.cells;

import io.github.mtassets.model.internal.number.UnitNames;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** The cells of a tool's sizes, in one unit of length. The empty string stands for a size that the tool does not have. */
public record SizeCells(Units units) {
    public String unitName() {
        return UnitNames.of(units);
    }

    public String diameter(CuttingTool tool) {
        return cell(tool.getDiameter(), tool.getNominalDiameter(), tool.isDiameterInDoubt());
    }

    public String length(CuttingTool tool) {
        String length =
                cell(tool.getFunctionalLength(), tool.getNominalFunctionalLength(), tool.isFunctionalLengthInDoubt());
        return !length.isEmpty()
                ? length
                : tool.getMeasurement(MeasurementType.OVERALL_TOOL_LENGTH)
                        .map(overall -> cell(
                                overall.getValue(Units.MILLIMETER).filter(SizeCells::isSet),
                                overall.getNominal(Units.MILLIMETER).filter(SizeCells::isSet),
                                overall.getMalformedValues().containsKey("value")
                                        || overall.getValueUnits().isEmpty()))
                        .filter(overall -> !overall.isEmpty())
                        .map(overall -> overall + " OAL")
                        .orElse("");
    }

    public String deviation(Optional<BigDecimal> millimetres) {
        return millimetres
                .map(this::number)
                .map(text -> text.startsWith("-") || text.equals("0") ? text : "+" + text)
                .orElse("");
    }

    public String number(BigDecimal millimetres) {
        return ToolCells.number(Units.MILLIMETER.convert(millimetres, units));
    }

    /** Rounded to 0, it would look like a size that is not measured. */
    public String size(BigDecimal millimetres) {
        String rounded = number(millimetres);
        return rounded.equals("0") && isSet(millimetres)
                ? Decimals.print(Units.MILLIMETER.convert(millimetres, units).round(new MathContext(1)))
                : rounded;
    }

    private static boolean isSet(BigDecimal size) {
        return size.signum() != 0;
    }

    /** A nominal is marked, so that nobody takes it for an offset. */
    private String cell(Optional<BigDecimal> value, Optional<BigDecimal> nominal, boolean inDoubt) {
        if (value.isPresent()) {
            return size(value.get());
        }
        if (inDoubt) {
            return ToolCells.UNREADABLE;
        }
        return nominal.map(size -> number(size) + " nom").orElse("");
    }
}
