package io.github.mtassets.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqualityTest {
    private static final Measurement WEIGHT = Measurement.of(MeasurementType.WEIGHT, "900");
    private static final Measurement SHORT = Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "80");
    private static final Measurement LONG = Measurement.of(MeasurementType.FUNCTIONAL_LENGTH, "90");

    private static void assertSame(Object one, Object other) {
        assertThat(one).isEqualTo(other).hasSameHashCodeAs(other);
    }

    private static CuttingToolLifeCycle measuring(Measurement... measurements) {
        return CuttingToolLifeCycle.builder()
                .measurements(List.of(measurements))
                .build();
    }

    private static CuttingItem living(Life... lives) {
        return CuttingItem.builder().lives(List.of(lives)).build();
    }

    @ParameterizedTest
    @CsvSource({"12.5, 12.50", "100, 1E+2", "0, -0.000", "1.5, 1.50000000000000000000"})
    void decimalsCompareByValueAndKeepTheirDigits(String one, String other) {
        Measurement measurement = Measurement.of(MeasurementType.WEIGHT, other);

        assertSame(Measurement.of(MeasurementType.WEIGHT, one), measurement);
        assertThat(measurement.getValue()).contains(new BigDecimal(other));
    }

    @Test
    void statusesAreASet() {
        assertSame(
                CutterStatus.of(Status.USED, Status.AVAILABLE),
                CutterStatus.of(Status.AVAILABLE, Status.USED, Status.USED));
    }

    @Test
    void livesHaveNoOrderButRepeatsCount() {
        Life minutes = Life.builder().type(LifeType.MINUTES).build();
        Life wear = Life.builder().type(LifeType.WEAR).build();

        assertSame(living(minutes, wear), living(wear, minutes));
        assertThat(living(minutes, wear, wear)).isNotEqualTo(living(minutes, minutes, wear));
    }

    @Test
    void measurementsHaveOrderWithinATypeOnly() {
        assertSame(measuring(WEIGHT, SHORT, LONG), measuring(SHORT, WEIGHT, LONG));
        assertThat(measuring(SHORT, LONG)).isNotEqualTo(measuring(LONG, SHORT));
    }

    @Test
    void cuttingItemsHaveOrder() {
        CuttingItem first = CuttingItem.builder().indices(Indices.of("1")).build();
        CuttingItem second = CuttingItem.builder().indices(Indices.of("2")).build();

        assertThat(CuttingToolLifeCycle.builder()
                        .cuttingItems(List.of(first, second))
                        .build())
                .isNotEqualTo(CuttingToolLifeCycle.builder()
                        .cuttingItems(List.of(second, first))
                        .build());
    }

    @Test
    void classesAndVocabulariesAreToldApart() {
        assertThat((Asset) CuttingTool.builder().build())
                .isNotEqualTo(CuttingToolArchetype.builder().build());
        assertSame(Status.of("x:WORN"), Status.of("x:WORN"));
        assertThat((Term) Status.of("x:WORN")).isNotEqualTo(LifeType.of("x:WORN"));
    }

    @Test
    void blanksAroundTextDoNotCount() {
        assertSame(
                CuttingTool.builder().toolId(" T1\n").build(),
                CuttingTool.builder().toolId("T1").build());
        assertSame(Description.of("\n  Drill "), Description.of("Drill"));
    }

    @Test
    void malformedTextIsKeptCountsAndIsReplacedByTheSetter() {
        Measurement malformed =
                WEIGHT.toBuilder().malformedValue("value", "1,250").build();

        assertThat(malformed.getValue()).isEmpty();
        assertThat(malformed.getMalformedValues()).isEqualTo(Map.of("value", "1,250"));
        assertSame(malformed, malformed.toBuilder().build());
        assertThat(malformed)
                .isNotEqualTo(WEIGHT.toBuilder().value(null).build())
                .isNotEqualTo(WEIGHT.toBuilder().malformedValue("value", "abc").build());
        assertSame(malformed.toBuilder().value(900).build(), WEIGHT);
    }

    @ParameterizedTest
    @CsvSource({"value, 12.5", "code, abc", "nothing, abc"})
    void onlyUnreadableTextOfATypedFieldCanBeMalformed(String property, String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> WEIGHT.toBuilder().malformedValue(property, text));
    }

    @Test
    void headerHoldsTheLargestInstanceId() {
        BigInteger largest = new BigInteger("18446744073709551615");

        assertThat(Header.builder().instanceId(largest).build().getInstanceId()).contains(largest);
    }
}
