package io.github.mtassets.model.tool;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;

/** Small tools for the tests of this package. */
final class Tools {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2030-01-05T08:00:00Z"), ZoneOffset.UTC);

    private Tools() {}

    static CuttingTool tool(Consumer<CuttingToolLifeCycle.Builder> cycle) {
        return CuttingTool.builder().assetId("T1").editLifeCycle(cycle).build();
    }

    static Life rising(LifeType type, long value, long limit) {
        return Life.builder()
                .type(type)
                .countDirection(CountDirection.UP)
                .value(value)
                .limit(limit)
                .build();
    }

    static CuttingItem.Builder item(String indices) {
        return CuttingItem.builder().indices(Indices.of(indices));
    }

    static CuttingToolLifeCycle cycle(CuttingTool tool) {
        return tool.getLifeCycle().orElseThrow();
    }

    static List<Status> statuses(CuttingTool tool) {
        return cycle(tool).getCutterStatus().orElseThrow().getStatuses();
    }
}
