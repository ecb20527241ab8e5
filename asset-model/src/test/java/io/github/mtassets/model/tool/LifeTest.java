package io.github.mtassets.model.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # direction | initial | warning | limit | value | remaining | used | at warning | spent
            UP   | 0   | 270 | 300  | 75    | 225  | 0.25 | false | false
            UP   |     | 270 | 300  | 270   | 30   | 0.9  | true  | false
            UP   | 100 |     | 300  | 150   | 150  | 0.25 | false | false
            UP   | 100 |     | 300  | 50    | 250  | 0    | false | false
            UP   | 0   | 270 | 300  | 300.0 | 0.0  | 1    | true  | true
            UP   | 0   |     | 300  | 450   | 0    | 1    | false | true
            UP   | 0   |     | 0.3  | 0.1   | 0.2  | 0.3333333333333333 | false | false
            UP   | 0   | 80  | 0    | 95    |      |      | false | false
            UP   | 0   | 0   | 10   | 5     | 5    | 0.5  | false | false
            UP   | 0   | 80  |      | 95    |      |      | true  | false
            UP   | 0   | 8   | 10   |       |      |      | false | false
            UP   | 10  |     | 10   | 10    | 0    |      | false | true
            DOWN | 200 | 20  | 0    | 50    | 50   | 0.75 | false | false
            DOWN | 210 | 20  | 10   | 20    | 10   | 0.95 | true  | false
            DOWN | 200 | 0   | 0    | 0     | 0    | 1    | true  | true
            DOWN | 200 |     | 0    | -3    | 0    | 1    | false | true
            DOWN |     |     | 0    | 50    | 50   |      | false | false
            DOWN | 200 |     |      | 50    | 50   | 0.75 | false | false
            DOWN | 0   | 0   | 0    | 0     |      |      | false | false
            DOWN | 0   |     | 0    | 50    | 50   |      | false | false
            DOWN |     |     | 0    | 0     | 0    |      | false | true
            UP   | 20  | 15  | 0    | 19    |      |      | false | false
            DOWN |     |     | 300  | 200   | 0    |      | false | true
            DOWN | 0   |     | -0.2 | -0.05 | 0.15 | 0.25 | false | false
            x:IN | 0   | 5   | 10   | 20    |      |      | false | false
            """)
    void answersFromItsNumbers(
            String direction,
            BigDecimal initial,
            BigDecimal warning,
            BigDecimal limit,
            BigDecimal value,
            BigDecimal remaining,
            BigDecimal used,
            boolean atWarning,
            boolean spent) {
        for (LifeType type : LifeType.values()) {
            Life life = Life.builder()
                    .type(type)
                    .countDirection(CountDirection.of(direction))
                    .initial(initial)
                    .warning(warning)
                    .limit(limit)
                    .value(value)
                    .build();

            assertThat(life.getRemaining().orElse(null)).isEqualTo(remaining);
            assertThat(life.getFractionUsed().orElse(null)).isEqualTo(used);
            assertThat(life.isAtWarning()).isEqualTo(atWarning);
            assertThat(life.isSpent()).isEqualTo(spent);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # type | direction | initial | limit | value | remaining | unlimited | reading after a use of 0.1
            WEAR       | UP   |      | 0.3  | -0.35 | 0    | false | -0.45
            WEAR       | UP   | 0    | -0.3 | 0     | 0.3  | false | -0.1
            WEAR       | UP   | 0    | -0.3 | 0.1   | 0.2  | false | 0.2
            WEAR       | DOWN | 0    | -0.2 | 0.25  | 0    | false | 0.35
            WEAR       | DOWN | -0.3 | 0    | -0.2  | 0.2  | false | -0.1
            WEAR       | DOWN | 0.3  | 0    | -0.1  | 0    | false | -0.2
            WEAR       | DOWN | 0    | 0    | 0     |      | true  | 0
            MINUTES    | UP   | 0    | 0    | 0     |      | true  | 0.1
            MINUTES    | UP   |      | 100  | -50   |      | false | -50
            MINUTES    | UP   |      | -1   | 5     |      | false | 5
            PART_COUNT | UP   | 20   | 0    | 19    |      | false | 19.1
            PART_COUNT | UP   | 20   |      | 19    |      | false | 19.1
            PART_COUNT | x:IN |      |      | 19    |      | false | 19
            """)
    void signsAndZerosMeanWhatControlsMeanByThem(
            String type,
            String direction,
            BigDecimal initial,
            BigDecimal limit,
            BigDecimal value,
            BigDecimal remaining,
            boolean unlimited,
            BigDecimal afterUse) {
        Life life = Life.builder()
                .type(LifeType.of(type))
                .countDirection(CountDirection.of(direction))
                .initial(initial)
                .limit(limit)
                .value(value)
                .build();

        assertThat(life.getRemaining().orElse(null)).isEqualTo(remaining);
        assertThat(life.isUnlimited()).isEqualTo(unlimited);
        assertThat(new Counter(life).advancedBy(new BigDecimal("0.1")).getValue())
                .contains(afterUse);
    }

    @Test
    void counterThatRunsDownToAllZerosIsSpentAndNotUnused() {
        Life life = Life.builder()
                .type(LifeType.MINUTES)
                .countDirection(CountDirection.DOWN)
                .initial(0)
                .limit(0)
                .value(1)
                .build();

        assertThat(life.restarted()).isEqualTo(life);
        assertThat(new Counter(life).advancedBy(BigDecimal.ONE).isSpent()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"SECOND, false", "minutes, true"})
    void counterInAnotherUnitSaysNothing(String units, boolean known) {
        Life life = Tools.rising(LifeType.MINUTES, 60, 600).toBuilder()
                .extensionAttribute(new QName("units"), units)
                .build();

        assertThat(life.getRemaining().isPresent()).isEqualTo(known);
        assertThat(life.isUnlimited()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"value", "limit", "initial"})
    void malformedNumberGivesNoAnswer(String property) {
        Life life = Life.builder()
                .countDirection(CountDirection.UP)
                .limit(10)
                .value(10)
                .malformedValue(property, "1,250")
                .build();

        assertThat(life.getFractionUsed()).isEmpty();
        assertThat(life.isSpent()).isEqualTo(property.equals("initial"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # life, in Notation                   | remaining | used
            WEAR DOWN -0.1 limit=-0.4             | 0.3 |
            WEAR DOWN -0.2 initial=-0.1 limit=-0.3 | 0.1 | 0.5
            WEAR DOWN -0.2 initial=-0.3 limit=-0.1 | 0.1 | 0.5
            WEAR DOWN 0 initial=0.2 limit=-0.2    | 0.2 | 0.5
            WEAR DOWN 0.2 initial=0.3 limit=0.1   | 0.1 | 0.5
            WEAR DOWN 0.2 limit=0                 | 0.2 |
            """)
    void wearThatCountsDownRunsFromItsStartToItsLimit(String text, BigDecimal remaining, BigDecimal used) {
        Life life = Notation.lifeCycle(text).getLives().get(0);

        assertThat(life.getRemaining()).contains(remaining);
        assertThat(life.getFractionUsed().orElse(null)).isEqualTo(used);
    }
}
