package io.github.mtassets.model.measurement;

import static io.github.mtassets.model.measurement.MeasurementType.FUNCTIONAL_LENGTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.namespace.QName;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitedValueTest {
    private static Measurement.Builder length() {
        return Measurement.builder().type(FUNCTIONAL_LENGTH);
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    @Test
    void deviationIsExact() {
        assertThat(length().nominal(80).value(number("79.85")).build().getDeviation())
                .contains(number("-0.15"));
        assertThat(length().nominal(80).build().getDeviation()).isEmpty();
        assertThat(length().value(80).malformedValue("nominal", "abc").build().getDeviation())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1.0, 2, true, false",
        "1, 2.00, 2, true, false",
        "1, 0.999, 2, false, true",
        "1, 2.001, 2, false, true",
        ", -5, 2, true, false",
        "1, 500, , true, false",
        ", 5, , false, false",
        "1, , 2, false, false"
    })
    void tolerance(BigDecimal minimum, BigDecimal value, BigDecimal maximum, boolean within, boolean out) {
        Measurement measurement =
                length().minimum(minimum).value(value).maximum(maximum).build();

        assertThat(measurement.isWithinTolerance()).isEqualTo(within);
        assertThat(measurement.isOutOfTolerance()).isEqualTo(out);
    }

    @Test
    void malformedLimitLeavesToleranceOpenUnlessTheOtherIsBroken() {
        Measurement.Builder builder = length().minimum(1).malformedValue("maximum", "1,250");

        assertThat(builder.value(2).build().isWithinTolerance()).isFalse();
        assertThat(builder.value(2).build().isOutOfTolerance()).isFalse();
        assertThat(builder.value(number("0.5")).build().isOutOfTolerance()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # type | nominal | minimum | value | maximum | deviation | within | out
            CuttingDiameter  | 8.5 | 8.4 | 0   | 8.6 |      | false | false
            FunctionalLength | 0   |     | 120 |     |      | false | false
            FunctionalLength |     | 0   | 120 | 0   |      | false | false
            FunctionalLength |     | 99  | 120 | 0   |      | true  | false
            FunctionalLength |     | 0   | -17 |     |      | false | true
            CornerRadius     | 0.4 | 0.3 | 0   | 0.5 | -0.4 | false | true
            CornerRadius     | 0   |     | 0.1 | 0   | 0.1  | false | true
            ToolLeadAngle    | 0   | -1  | 0   | 0   | 0    | true  | false
            ToolLeadAngle    |     | 0   | 3   | 0   |      | false | false
            """)
    void zeroIsAFactOnlyWhereSomethingRealCanBeZero(
            String type,
            BigDecimal nominal,
            BigDecimal minimum,
            BigDecimal value,
            BigDecimal maximum,
            BigDecimal deviation,
            boolean within,
            boolean out) {
        Measurement measurement = Measurement.builder()
                .type(MeasurementType.of(type))
                .nominal(nominal)
                .minimum(minimum)
                .value(value)
                .maximum(maximum)
                .build();

        assertThat(measurement.getDeviation().orElse(null)).isEqualTo(deviation);
        assertThat(measurement.isWithinTolerance()).isEqualTo(within);
        assertThat(measurement.isOutOfTolerance()).isEqualTo(out);
        assertThat(measurement.getValue()).contains(value);
    }

    @Test
    void numberUnderAnotherUnitThanTheFixedOneHasNoAnswerInAnyUnit() {
        QName units = new QName("units");
        for (LimitedValue labelled : List.of(
                length().value(4).nominal(3).units(Units.INCH).build(),
                length().value(4).nominal(3).units(Units.of("mm?")).build(),
                length().value(4)
                        .extensionAttribute(new QName("urn:x", "Unit", "x"), "in")
                        .build(),
                ProcessFeedRate.builder()
                        .value(4)
                        .extensionAttribute(units, "INCH/MINUTE")
                        .build(),
                ProcessSpindleSpeed.builder()
                        .value(4)
                        .extensionAttribute(units, "FOOT/MINUTE")
                        .build())) {
            assertThat(labelled.getValue()).contains(number("4"));
            assertThat(labelled.getValueUnits()).isEmpty();
            assertThat(labelled.getValue(Units.MILLIMETER)).isEmpty();
            assertThat(labelled.getValue(Units.INCH)).isEmpty();
            assertThat(labelled.getDeviation(Units.MILLIMETER)).isEmpty();
        }
        assertThat(ProcessSpindleSpeed.builder()
                        .value(4)
                        .extensionAttribute(units, "rpm")
                        .build()
                        .getValueUnits())
                .contains(Units.REVOLUTION_PER_MINUTE);
        assertThat(length().value(4).units(Units.INCH).buildFrom(Units.INCH).getValue(Units.MILLIMETER))
                .contains(number("101.6"));
    }

    @Test
    void allNumbersAreConvertedFromNativeUnitsAndBack() {
        Measurement measurement = length().value(number("0.375"))
                .nominal(1)
                .minimum(number("0.25"))
                .maximum(2)
                .buildFrom(Units.INCH);

        assertThat(measurement)
                .isEqualTo(length().value(number("9.525"))
                        .nominal(number("25.4"))
                        .minimum(number("6.35"))
                        .maximum(number("50.8"))
                        .alreadyConvertedFrom(Units.INCH)
                        .build());
        assertThat(measurement.getValue(Units.INCH)).contains(number("0.375"));
        assertThat(measurement.getNominal(Units.INCH)).contains(number("1"));
        assertThat(measurement.getMinimum(Units.INCH)).contains(number("0.25"));
        assertThat(measurement.getMaximum(Units.INCH)).contains(number("2"));
        assertThat(measurement.getDeviation(Units.INCH)).contains(number("-0.625"));
    }

    @Test
    void ownUnitIsNotRecordedAsNative() {
        assertThat(Measurement.of(FUNCTIONAL_LENGTH, "12", Units.MILLIMETER))
                .isEqualTo(Measurement.of(FUNCTIONAL_LENGTH, "12"));
    }

    @Test
    void wrongDimensionIsRefusedAndUnknownUnitGivesNoAnswer() {
        assertThatIllegalArgumentException().isThrownBy(() -> Measurement.of(FUNCTIONAL_LENGTH, "1", Units.POUND));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Measurement.of(FUNCTIONAL_LENGTH, "1").getValue(Units.POUND));
        assertThat(Measurement.of(MeasurementType.of("Runout"), "1").getValue(Units.INCH))
                .isEmpty();
        assertThat(PhysicalMeasurement.of(PhysicalMeasurementType.LENGTH, BigDecimal.ONE, Units.FOOT)
                        .getValue(Units.INCH))
                .contains(number("12"));
        assertThat(PhysicalMeasurement.of(PhysicalMeasurementType.LENGTH, BigDecimal.ONE, Units.of("x:CUBIT"))
                        .getValue(Units.INCH))
                .isEmpty();
    }

    @Test
    void speedsAndFeedsComeFromShopUnits() {
        assertThat(ProcessFeedRate.ofPerRevolution(number("0.01"), Units.INCH_PER_REVOLUTION, number("3000"))
                        .getValue())
                .contains(number("12.7"));
        assertThat(ProcessSpindleSpeed.of(number("50"), Units.REVOLUTION_PER_SECOND)
                        .getValue())
                .contains(number("3000"));
        assertThat(ProcessSpindleSpeed.ofSurfaceSpeed(number("100"), Units.FOOT_PER_MINUTE, number("25.4"))
                        .getValue())
                .contains(number("381.9718634205488"));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> ProcessSpindleSpeed.ofSurfaceSpeed(number("100"), Units.FOOT_PER_MINUTE, number("0")));
    }

    @Property(seed = "4")
    void whatIsPutInIsShownAgain(@ForAll @LongRange(max = 9_999_999_999L) long digits) {
        BigDecimal given = BigDecimal.valueOf(digits, 4);

        for (Units units : new Units[] {Units.INCH_PER_MINUTE, Units.MILLIMETER_PER_MINUTE}) {
            assertThat(ProcessFeedRate.of(given, units).getValue(units).orElseThrow())
                    .isEqualByComparingTo(given);
        }
        assertThat(Measurement.of(MeasurementType.POINT_ANGLE, given, Units.RADIAN)
                        .getValue(Units.RADIAN)
                        .orElseThrow())
                .isEqualByComparingTo(given);
    }
}
