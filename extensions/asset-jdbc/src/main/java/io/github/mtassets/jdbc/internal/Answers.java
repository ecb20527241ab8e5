package io.github.mtassets.jdbc.internal;

import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Readiness;

/** What the shop says of one tool: the tool as it has completed it, and whether it may cut. */
public record Answers(CuttingTool tool, Readiness readiness) {
    static Answers of(ShopTool judged) {
        return new Answers(judged.getTool(), judged.getReadiness());
    }
}
