package io.github.mtassets.examples.snippets;

import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.job.NeedCheck;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.ToolTable;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Magazine;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The code of the pages on tools, changes, archetypes, magazines, controls and jobs. */
public final class ToolSnippets {
    private ToolSnippets() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        ask(result.getAssets(CuttingTool.class));
        change(result.getAssets(CuttingTool.class).get(1));
        convert(result);
        attend(result);
        check(result);
    }

    private static void ask(List<CuttingTool> tools) {
        for (CuttingTool tool : tools) {
            Readiness readiness = tool.getReadiness();
            if (!readiness.isReady()) {
                System.out.println(tool.getAssetId().orElse("?") + " " + readiness);
            }
        }

        List<CuttingTool> due = tools.stream()
                .filter(tool -> tool.runsOutWithin(Duration.ofMinutes(30)))
                .toList();
        System.out.println("due: " + due.size());

        Magazine magazine = Magazine.of(30, tools);
        List<Integer> pots = magazine.getPotsThatFit(1, 1);
        System.out.println("fits: " + pots);
    }

    private static void attend(ReadResult result) {
        Shop shop = Shop.of(result.getAssets());
        for (ShopTool tool : shop.getToolsNeedingAttention()) {
            System.out.println(tool.getAssetId().orElse("?") + " " + tool.getReasons());
        }
    }

    private static void change(CuttingTool tool) {
        CuttingTool used = tool.recordUse(LifeType.MINUTES, BigDecimal.TEN);
        CuttingTool moved = used.moveTo(Location.pot(14));
        System.out.println("left: " + moved.getRemainingLife(LifeType.MINUTES).orElseThrow());

        CuttingToolArchetype archetype = CuttingToolArchetype.builder()
                .assetId("end-mill-12")
                .toolId("end-mill-12")
                .editLifeCycle(cycle -> cycle.programToolGroup("12"))
                .build();
        CuttingTool fresh = archetype.newTool("T2.0879", "0879");
        CuttingTool complete = tool.resolve(archetype);
        System.out.println("groups: " + fresh.getProgramToolGroup() + complete.getProgramToolGroup());
    }

    private static void convert(ReadResult result) {
        ControlConvention shop = ControlConvention.okuma()
                .forDevice("okuma-1")
                .andThen(ControlConvention.mazak().forDevice("mazak-1"));
        ReadResult standard = shop.applyTo(result);

        ControlConvention numberInToolId = tool -> tool.toBuilder()
                .editLifeCycle(cycle -> cycle.programToolNumber(tool.getToolId().orElse(null)))
                .build();
        CuttingTool first = standard.getAssets(CuttingTool.class).get(0);
        System.out.println("called: "
                + numberInToolId.applyTo(first).getProgramToolNumber().orElse("?"));
    }

    private static void check(ReadResult result) throws IOException {
        Machine mill = Shop.of(result.getAssets()).getMachine("mill-1").orElseThrow();
        JobCheck job = mill.check(NcProgram.read(Path.of("examples/cover.nc")), 200);
        for (NeedCheck check : job.getNeeds()) {
            System.out.println(check.getNeed() + ": " + check.getVerdict() + " " + check.getReasons());
        }
        job.getPartsPossible().ifPresent(parts -> System.out.println(parts + " parts are possible"));
        job.getSteps().forEach(System.out::println);

        ToolTable table = ToolTable.of("mill-1", result.getAssets());
        JobCheck byHand = table.check(List.of(
                ToolNeed.of(2).withCuttingTime(Duration.ofMinutes(130)),
                ToolNeed.of(5).withParts(200).withDiameter(BigDecimal.TEN)));
        System.out.println("can run: " + byHand.isOk());
    }
}
