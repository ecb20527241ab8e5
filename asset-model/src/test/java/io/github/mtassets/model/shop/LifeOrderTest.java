package io.github.mtassets.model.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LifeOrderTest {
    private static final Shop SHOP = Shop.of(List.of(
            tool("fifteen minutes", left(LifeType.MINUTES, 15, 115)),
            tool("no life"),
            tool("many parts", left(LifeType.PART_COUNT, 900, 1000)),
            tool("three minutes", left(LifeType.MINUTES, 3, 10)),
            tool("one part", left(LifeType.MINUTES, 500, 600), left(LifeType.PART_COUNT, 1, 20)),
            tool("removed", left(LifeType.MINUTES, 1, 10)).toBuilder()
                    .removed(true)
                    .build(),
            tool("spent", left(LifeType.PART_COUNT, 0, 10))));

    private static Life left(LifeType type, int left, int of) {
        return Life.builder()
                .type(type)
                .countDirection(CountDirection.DOWN)
                .initial(BigDecimal.valueOf(of))
                .limit(BigDecimal.ZERO)
                .value(BigDecimal.valueOf(left))
                .build();
    }

    private static CuttingTool tool(String id, Life... lives) {
        return CuttingTool.builder()
                .assetId(id)
                .lifeCycle(CuttingToolLifeCycle.builder().lives(List.of(lives)).build())
                .build();
    }

    private static List<String> order(Map<String, Instant> due) {
        return SHOP.getToolsByLifeLeft(due).stream()
                .map(tool -> tool.getAssetId().orElseThrow())
                .toList();
    }

    @Test
    void amountsDecideWithinAUnitAndSharesBetweenUnits() {
        assertThat(order(Map.of()))
                .containsExactly("spent", "three minutes", "one part", "fifteen minutes", "many parts");
    }

    @Test
    void dueTimesDecideAmongTheToolsThatHaveThem() {
        assertThat(order(Map.of("three minutes", Instant.MAX, "fifteen minutes", Instant.EPOCH, "spent", Instant.MAX)))
                .containsExactly("spent", "fifteen minutes", "one part", "three minutes", "many parts");
    }
}
