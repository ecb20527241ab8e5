package io.github.mtassets.cli.internal.cells;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The cells of a tool's sizes, in one unit of length. The empty string stands for a size that the tool does not have. */
public record SizeCells(Units units) {
    public String unitName() {
        return units.equals(Units.INCH) ? "in" : "mm";
    }

    public String diameter(CuttingTool tool) {
        return cell(tool.getDiameter(), tool.getNominalDiameter(), diameters(tool));
    }

    public String length(CuttingTool tool) {
        String length = cell(tool.getFunctionalLength(), tool.getNominalFunctionalLength(), lengths(tool));
        return !length.isEmpty()
                ? length
                : tool.getMeasurement(MeasurementType.OVERALL_TOOL_LENGTH)
                        .map(overall -> cell(
                                overall.getValue(Units.MILLIMETER).filter(SizeCells::isSet),
                                overall.getNominal(Units.MILLIMETER).filter(SizeCells::isSet),
                                List.of(overall)))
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

    /** The measurements that may give the tool's diameter, that of the assembly first. */
    public static List<Measurement> diameters(CuttingTool tool) {
        return measurements(tool, MeasurementType.CUTTING_DIAMETER_MAX, MeasurementType.CUTTING_DIAMETER);
    }

    /** Likewise for its length. */
    public static List<Measurement> lengths(CuttingTool tool) {
        return measurements(tool, MeasurementType.FUNCTIONAL_LENGTH, MeasurementType.FUNCTIONAL_LENGTH);
    }

    private static List<Measurement> measurements(
            CuttingTool tool, MeasurementType onAssembly, MeasurementType onItems) {
        return Stream.concat(
                        tool.getMeasurement(onAssembly).stream(),
                        tool.getCuttingItems().stream()
                                .flatMap(item -> item.getMeasurements().stream())
                                .filter(measurement -> measurement.getType().equals(onItems)))
                .toList();
    }

    /** A nominal is marked, so that nobody takes it for an offset. */
    private String cell(Optional<BigDecimal> value, Optional<BigDecimal> nominal, List<Measurement> given) {
        if (value.isPresent()) {
            return size(value.get());
        }
        if (given.stream()
                .anyMatch(each -> each.getMalformedValues().containsKey("value")
                        || each.getValueUnits().isEmpty())) {
            return ToolCells.UNREADABLE;
        }
        return nominal.map(size -> number(size) + " nom").orElse("");
    }
}
