package io.github.mtassets.examples;

import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Magazine;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tries a tool in a pot that a wide face mill covers, and then asks the magazine where it would fit. */
public final class MagazineCollisions {
    private static final int POTS = 12;

    private MagazineCollisions() {}

    public static void main(String[] args) throws IOException {
        List<CuttingTool> tools = new ArrayList<>(
                AssetXml.reader().read(Path.of("examples/tool-list.xml")).getAssets(CuttingTool.class));
        Magazine magazine = Magazine.of(POTS, tools);

        tools.add(CuttingTool.builder()
                .assetId("T8.1")
                .toolId("spot-drill-6")
                .serialNumber("1")
                .deviceUuid("mill-1")
                .editLifeCycle(cycle -> cycle.status(Status.NEW).location(Location.pot(3)))
                .build());
        Report report = AssetValidator.standard().withMagazineSize(POTS).validate(tools);
        report.getFindings(RuleIds.LOCATION_COLLISION).forEach(System.out::println);

        System.out.println("it fits in pots " + magazine.getPotsThatFit(0, 0));
    }
}
