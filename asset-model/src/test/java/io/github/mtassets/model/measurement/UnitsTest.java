package io.github.mtassets.model.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "0.375, INCH, 9.525, MILLIMETER",
        "9.525, MILLIMETER, 0.375, INCH",
        "0.12345678901234567891, INCH, 3.135802440913580244314, MILLIMETER",
        "10, MILLIMETER, 0.3937007874015748, INCH",
        "1, FOOT, 12, INCH",
        "5, MICROMETER, 0.005, MILLIMETER",
        "0, INCH, 0, MILLIMETER",
        "2, POUND, 907.18474, GRAM",
        "1.5, KILOGRAM, 1500000, MILLIGRAM",
        "1, RADIAN, 57.29577951308232, DEGREE",
        "180, DEGREE, 3.141592653589793, RADIAN",
        "1, RADIAN, 1000000, MICRO_RADIAN",
        "50, REVOLUTION/SECOND, 3000, REVOLUTION/MINUTE",
        "360, DEGREE/SECOND, 60, REVOLUTION/MINUTE",
        "720, DEGREE/MINUTE, 2, REVOLUTION/MINUTE",
        "1, RADIAN/SECOND, 9.54929658551372, REVOLUTION/MINUTE",
        "1, RADIAN/SECOND, 60, RADIAN/MINUTE",
        "30, INCH/MINUTE, 12.7, MILLIMETER/SECOND",
        "1, INCH/SECOND, 1524, MILLIMETER/MINUTE",
        "1, FOOT/SECOND, 60, FOOT/MINUTE",
        "1, FOOT/MINUTE, 5.08, MILLIMETER/SECOND",
        "0.01, INCH/REVOLUTION, 0.254, MILLIMETER/REVOLUTION",
        "20.0, CELSIUS, 20.0, CELSIUS"
    })
    void converts(BigDecimal value, String from, String expected, String to) {
        assertThat(Units.of(from).convert(value, Units.of(to))).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({"POUND, MILLIMETER", "INCH/REVOLUTION, INCH/MINUTE", "x:HAND, INCH", "CELSIUS, OHM"})
    void refusesAnotherDimension(String from, String to) {
        assertThat(Units.of(from).isConvertibleTo(Units.of(to))).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Units.of(from).convert(BigDecimal.ONE, Units.of(to)))
                .withMessage(from + " cannot be converted to " + to);
    }

    @Test
    void everyConstantHasADimension() {
        assertThat(Arrays.asList(Units.class.getFields()))
                .hasSize(32)
                .allSatisfy(field ->
                        assertThat(((Units) field.get(null)).getStandardUnits()).isPresent());
        assertThat(Units.POUND.getStandardUnits()).contains(Units.GRAM);
        assertThat(Units.of("OTHER").getStandardUnits()).isEmpty();
    }
}
