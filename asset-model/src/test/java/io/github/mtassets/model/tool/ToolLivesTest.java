package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.LifeType.MINUTES;
import static io.github.mtassets.model.tool.LifeType.PART_COUNT;
import static io.github.mtassets.model.tool.LifeType.WEAR;
import static io.github.mtassets.model.tool.Tools.item;
import static io.github.mtassets.model.tool.Tools.rising;
import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolLivesTest {
    @Test
    void shortestLifeCountsWhereverItIsKept() {
        CuttingTool tool = tool(cycle -> cycle.addLife(rising(MINUTES, 10, 100))
                .addLife(rising(WEAR, 5, 0))
                .addCuttingItem(item("1").addLife(rising(MINUTES, 30, 60)).build())
                .addCuttingItem(item("2")
                        .addLife(
                                rising(PART_COUNT, 8, 10).toBuilder().warning(8).build())
                        .build()));

        assertThat(tool.getRemainingLife(MINUTES)).contains(new BigDecimal("30"));
        assertThat(tool.getRemainingLife(WEAR)).isEmpty();
        assertThat(tool.getLifeFractionUsed()).contains(new BigDecimal("0.8"));
        assertThat(tool.runsOutWithin(Duration.ofMinutes(30))).isTrue();
        assertThat(tool.runsOutWithin(Duration.ofMinutes(30).minusMillis(1))).isFalse();
        assertThat(tool.isLifeAtWarning()).isTrue();
        assertThat(tool.isLifeSpent()).isFalse();
    }

    @Test
    void noLimitGivesNoAnswer() {
        for (CuttingTool tool :
                List.of(CuttingTool.builder().build(), tool(cycle -> cycle.addLife(rising(MINUTES, 9, 0))))) {
            assertThat(tool.getRemainingLife(MINUTES)).isEmpty();
            assertThat(tool.getLifeFractionUsed()).isEmpty();
            assertThat(tool.runsOutWithin(Duration.ofDays(1))).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"10, ", "100, 0"})
    void unreadableLifeLeavesTheAnswerOpenUnlessAnotherIsSpent(long value, BigDecimal remaining) {
        Life unreadable = rising(MINUTES, 0, 60).toBuilder()
                .malformedValue("value", "1,250")
                .build();
        CuttingTool tool = tool(cycle -> cycle.addLife(rising(MINUTES, value, 100))
                .addCuttingItem(item("1").addLife(unreadable).build()));

        assertThat(tool.getRemainingLife(MINUTES).orElse(null)).isEqualTo(remaining);
        assertThat(tool.getLifeFractionUsed().isPresent()).isEqualTo(remaining != null);
    }
}
