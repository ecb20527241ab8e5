package io.github.mtassets.model.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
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
            DOWN | 200 |     |      | 50    |      |      | false | false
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
}
