package io.github.mtassets.tooldata.internal.table;

import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.read.Notes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One register of a control, in millimetres: the geometry, and the wear that the control adds to it.
 *
 * @param sound whether each part that the source gives could be read
 * @param nativeUnits what the source wrote it in
 */
public record Offset(
        @Nullable BigDecimal geometry, @Nullable BigDecimal wear, boolean sound, Units nativeUnits, Position position) {

    /** From numbers in the source's unit. */
    public static Offset of(
            @Nullable BigDecimal geometry, @Nullable BigDecimal wear, boolean sound, Units units, Position position) {
        return new Offset(millimetres(geometry, units), millimetres(wear, units), sound, units, position);
    }

    public static @Nullable BigDecimal millimetres(@Nullable BigDecimal value, Units units) {
        return value == null ? null : Arithmetic.tidy(units.convert(value, Units.MILLIMETER));
    }

    /** A measurement with its code, of a value that is in the type's own unit already. */
    public static Measurement measurement(MeasurementType type, BigDecimal value, Units nativeUnits) {
        return Measurement.builder()
                .type(type)
                .code(type.getCode().filter(code -> !code.endsWith("x")).orElse(null))
                .alreadyConvertedFrom(
                        type.getUnits().filter(nativeUnits::equals).isPresent() ? null : nativeUnits)
                .value(Arithmetic.tidy(value))
                .build();
    }

    /** Whether it is anything but the zeros of a register that nobody has set. */
    public boolean isSet() {
        return !sound || (geometry != null && geometry.signum() != 0) || (wear != null && wear.signum() != 0);
    }

    /** Null unless it is a size: wear alone is a correction to one that only the CAM system knows. */
    public @Nullable BigDecimal size() {
        return sound && geometry != null && geometry.signum() > 0 && total().signum() > 0 ? total() : null;
    }

    private BigDecimal total() {
        return (geometry == null ? BigDecimal.ZERO : geometry).add(wear == null ? BigDecimal.ZERO : wear);
    }

    /** For a length that the caller has said starts at the gauge line. */
    public @Nullable Measurement gaugeLength(Notes notes) {
        BigDecimal size = size("length", "is no length from the gauge line", notes);
        return size == null ? null : measurement(MeasurementType.FUNCTIONAL_LENGTH, size, nativeUnits);
    }

    public @Nullable Measurement diameter(MeasurementType type, CutterSize stored, Notes notes) {
        boolean radius = stored == CutterSize.RADIUS;
        BigDecimal size = size(radius ? "radius" : "diameter", "is a correction and no size", notes);
        return size == null ? null : measurement(type, radius ? size.add(size) : size, nativeUnits);
    }

    private @Nullable BigDecimal size(String name, String verdict, Notes notes) {
        BigDecimal size = size();
        if (size == null && sound && geometry != null && geometry.signum() != 0) {
            String shown = Decimals.print(Arithmetic.tidy(Units.MILLIMETER.convert(total(), nativeUnits)));
            notes.warning(
                    ToolDataRuleIds.OFFSET_ONLY,
                    position,
                    shown,
                    "A " + name + " of " + shown + (nativeUnits.equals(Units.INCH) ? " in" : " mm")
                            + (wear == null || wear.signum() == 0 ? " " : ", with its wear, ") + verdict
                            + "; it is kept as an offset only");
        }
        return size;
    }
}
