package io.github.mtassets.model.shop;

import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.Notation;
import io.github.mtassets.model.tool.Reason;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small shops in {@link Notation}. */
final class Shops {
    private Shops() {}

    /** The tools A, B and so on of one machine, parted by {@code +}. Each is AVAILABLE unless it gives its statuses. */
    static List<CuttingTool> tools(String text) {
        String[] tools = text.split("\\+", -1);
        return IntStream.range(0, tools.length)
                .mapToObj(i -> tool(Character.toString('A' + i), "mill", tools[i]))
                .toList();
    }

    static CuttingTool tool(String assetId, String device, String facts) {
        return Notation.tool("AVAILABLE" + (facts.isBlank() ? "" : "; " + facts.strip())).toBuilder()
                .assetId(assetId)
                .deviceUuid(device)
                .build();
    }

    static CuttingTool heir(String assetId, String device, String facts) {
        return tool(assetId, device, facts).toBuilder()
                .archetypeReference(CuttingToolArchetypeReference.of("kind"))
                .build();
    }

    static CuttingToolArchetype kind(String device, String facts) {
        return Notation.archetype(facts).toBuilder()
                .assetId("kind")
                .deviceUuid(device)
                .build();
    }

    /** The state, and then the codes of the reasons. */
    static String answer(ShopTool tool) {
        return tool.getReadiness().getState()
                + tool.getReasons().stream()
                        .map(Reason::getCode)
                        .map(code -> " " + code)
                        .collect(Collectors.joining());
    }

    static String answers(List<ShopTool> tools) {
        return tools.stream().map(Shops::answer).collect(Collectors.joining(", "));
    }

    static String ids(List<ShopTool> tools) {
        return tools.stream().map(tool -> tool.getAssetId().orElseThrow()).collect(Collectors.joining(" "));
    }
}
