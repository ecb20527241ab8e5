package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.MeasurementTables.MeasurementFields;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.validation.constraints.ValidUnits;

/** Checks {@link ValidUnits}. */
public final class UnitsValidator extends NamedValidator<ValidUnits> {
    public UnitsValidator() {}

    @Override
    boolean concerns(Finding finding, ModelElement element) {
        return isAbout(finding, MeasurementFields.UNITS.name())
                || isAbout(finding, MeasurementFields.NATIVE_UNITS.name());
    }

    /** A measurement of no particular type takes any unit that is known. A blank name is for @NotBlank to refuse. */
    @Override
    ModelElement wrap(Object plain) {
        String name = Text.strip(text(plain, ValidUnits.class, Units.class, Enum.class));
        return Measurement.builder()
                .type(MeasurementType.of("Value"))
                .units(name.isEmpty() ? null : Units.of(name))
                .build();
    }
}
