package io.github.mtassets.model.material;

import static io.github.mtassets.model.measurement.Units.COUNT;
import static io.github.mtassets.model.measurement.Units.INCH;
import static io.github.mtassets.model.measurement.Units.LITER;
import static io.github.mtassets.model.measurement.Units.MILLIMETER;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RawMaterialTest {
    private static final Instant MONDAY = Instant.parse("2026-03-02T08:00:00Z");
    private static final Instant TUESDAY = Instant.parse("2026-03-03T08:00:00Z");

    private static Clock at(Instant time) {
        return Clock.fixed(time, ZoneOffset.UTC);
    }

    private static BigDecimal n(String number) {
        return new BigDecimal(number);
    }

    private static Dimensions size(String text) {
        if (text == null) {
            return null;
        }
        List<BigDecimal> sizes = Stream.of(text.split(" ")).map(BigDecimal::new).toList();
        return sizes.size() == 1
                ? Dimensions.of(sizes.get(0))
                : Dimensions.of(sizes.get(0), sizes.get(1), sizes.get(2));
    }

    private static RawMaterial.Builder bar(String initial, String current) {
        return RawMaterial.builder()
                .assetId("B1")
                .form(Form.BAR)
                .initialDimension(size(initial))
                .currentDimension(size(current));
    }

    @ParameterizedTest
    @CsvSource({
        ", 3000 50 50, 3000",
        ", 50 50 3000, 3000",
        ", 40 600 20, 600",
        ", 1840 200 50, 1840",
        ", 0 50 50, 0",
        ", 60 40 20,",
        ", 50 50 30,",
        ", 50 50 50,",
        ", 3000 50 0,",
        ", -5 50 50,",
        ", 2000 1000 5,",
        ", 50.8,",
        "50.8, 50.8,",
        ", 3000, 3000",
        "900, 400, 400",
        "3000 100 50, 30 100 50, 30",
        "3000 100 50, 3000 100 45, 3000",
        "200 150 40, 200 90 40, 90",
        "3000 50 50, 50 50 1800, 1800",
        "3000 50 50, , 3000",
        ",,"
    })
    void theLengthIsKnownOnlyWhereTheDataShowsIt(String initial, String current, BigDecimal length) {
        RawMaterial bar = bar(initial, current).build();
        assertThat(bar.getRemaining(MILLIMETER).orElse(null)).isEqualTo(length);
        assertThat(bar.countBlanks(ONE, ZERO, MILLIMETER).orElse(null))
                .isEqualTo(length == null ? null : length.longValue());
    }

    @Test
    void aSheetHasNoLength() {
        RawMaterial sheet = bar(null, "3000 50 50").form(Form.SHEET).build();
        assertThat(sheet.getRemaining(MILLIMETER)).isEmpty();
        assertThatIllegalStateException()
                .isThrownBy(() -> sheet.recordUse(ONE, INCH))
                .withMessageContaining("not BAR or FILAMENT");
    }

    @Test
    void theInitialAmountIsNoAnswerOnceTheStockWasUsed() {
        assertThat(bar("3000 50 50", null).lastUseDate(MONDAY).build().getRemaining(MILLIMETER))
                .isEmpty();
        assertThat(bar("3000 50 50", null)
                        .initialVolume(9)
                        .currentVolume(5)
                        .build()
                        .getRemaining(MILLIMETER))
                .isEmpty();
        assertThat(bar("3000 50 50", null)
                        .malformedValue("currentDimension", "half")
                        .build()
                        .getRemaining(MILLIMETER))
                .isEmpty();
        assertThat(bar("3000 50 50", null).hasMaterial(false).build().getRemaining(MILLIMETER))
                .contains(ZERO);
    }

    @ParameterizedTest
    @CsvSource({"203, , 2", "202.9, , 1", "99, , 0", "3000, , 29", "3000, 4, 116", "3000, 0, 0"})
    void theLastBlankOfEachPieceNeedsNoKerf(String length, Long pieces, long blanks) {
        RawMaterial bar = bar(null, length + " 20 20").currentQuantity(pieces).build();
        assertThat(bar.countBlanks(n("100"), n("3"), MILLIMETER)).contains(blanks);
    }

    @Test
    void blanksAreNotKnownWithoutTheNumberOfPieces() {
        assertThat(bar(null, "3000 20 20")
                        .initialQuantity(4)
                        .lastUseDate(MONDAY)
                        .build()
                        .countBlanks(ONE, ZERO, INCH))
                .isEmpty();
    }

    @Test
    void useShortensTheBarAndItsVolumeAndSetsTheDates() {
        RawMaterial fresh = bar("20 20 3000", null)
                .initialVolume(1_200_000)
                .initialQuantity(1)
                .hash("old")
                .build();
        RawMaterial used = fresh.recordUse(n("10"), INCH, at(MONDAY)).recordUse(n("0.4"), LITER, at(TUESDAY));
        assertThat(used)
                .isEqualTo(fresh.toBuilder()
                        .currentDimension(size("20 20 1746"))
                        .currentVolume(698_400)
                        .currentQuantity(1)
                        .hasMaterial(true)
                        .firstUseDate(MONDAY)
                        .lastUseDate(TUESDAY)
                        .timestamp(TUESDAY)
                        .hash(null)
                        .build());
        assertThat(used.getRemaining(Units.METER)).contains(n("1.746"));
        assertThat(used.recordUse(ZERO, INCH)).isSameAs(used);
    }

    @Test
    void theDatesStayTrueAndInOrder() {
        assertThat(bar("3000 20 20", "900 20 20").build().recordUse(ONE, INCH).getFirstUseDate())
                .isEmpty();
        RawMaterial late = bar("3000 20 20", null)
                .build()
                .recordUse(ONE, INCH, at(TUESDAY))
                .recordUse(ONE, INCH, at(MONDAY));
        assertThat(late.getFirstUseDate()).contains(MONDAY);
        assertThat(late.getLastUseDate()).contains(TUESDAY);
    }

    @Test
    void aBarCanBeSawnToItsEndAndNoFurther() {
        RawMaterial bar = bar(null, "1027 100 8").currentQuantity(1).build();
        for (long left = 10; left > 0; left--) {
            assertThat(bar.countBlanks(n("100"), n("3"), MILLIMETER)).contains(left);
            bar = bar.recordBlanks(1, n("100"), n("3"), MILLIMETER);
        }
        RawMaterial gone = bar;
        assertThat(gone.getCurrentDimension()).contains(size("0 100 8"));
        assertThat(gone.getCurrentQuantity()).contains(0L);
        assertThat(gone.getHasMaterial()).contains(false);
        assertThatIllegalStateException()
                .isThrownBy(() -> gone.recordBlanks(1, n("100"), n("3"), MILLIMETER))
                .withMessage("B1 gives 0 blanks of 100 MILLIMETER, not 1");
    }

    @Test
    void allThatIsLeftCanBeUsedInAnyUnit() {
        RawMaterial bar = bar(null, "3000 20 20").currentVolume(1_200_000).build();
        for (Units units : List.of(INCH, Units.FOOT, Units.CUBIC_FOOT)) {
            assertThat(bar.recordUse(bar.getRemaining(units).orElseThrow(), units)
                            .getHasMaterial())
                    .contains(false);
        }
    }

    @Test
    void wholePiecesAreUsedByCount() {
        RawMaterial bundle = bar(null, "3000 20 20")
                .currentQuantity(4)
                .currentVolume(4_800_000)
                .build();
        RawMaterial used = bundle.recordUse(n("3"), COUNT);
        assertThat(used.getRemaining(LITER)).contains(n("1.2"));
        assertThat(used.getRemaining(MILLIMETER)).contains(n("3000"));
        assertThat(used.recordUse(ONE, COUNT).isUsedUp()).isTrue();
        assertThatIllegalStateException()
                .isThrownBy(() -> bundle.recordUse(ONE, INCH))
                .withMessageContaining("several pieces");
    }

    @Test
    void whatCannotHaveHappenedIsRefused() {
        RawMaterial bar = bar(null, "254 20 20").build();
        assertThatIllegalStateException()
                .isThrownBy(() -> bar.recordUse(n("10.1"), INCH))
                .withMessage("B1 has 10 INCH left, so 10.1 INCH cannot be used");
        assertThatIllegalStateException()
                .isThrownBy(() -> bar.recordUse(ONE, LITER))
                .withMessageContaining("CurrentVolume");
        assertThatIllegalArgumentException().isThrownBy(() -> bar.recordUse(n("-1"), INCH));
        assertThatIllegalArgumentException().isThrownBy(() -> bar.recordUse(n("0.5"), COUNT));
        assertThatIllegalArgumentException().isThrownBy(() -> bar.recordUse(ONE, Units.GRAM));
        assertThatIllegalArgumentException().isThrownBy(() -> bar.countBlanks(ZERO, ONE, INCH));
    }
}
