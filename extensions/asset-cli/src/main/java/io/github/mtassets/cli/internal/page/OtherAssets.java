package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.Description;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What the inputs hold besides tools and raw material: archetypes, assets of other types, and the findings about those. */
final class OtherAssets {
    static final int MOST_ROWS = 1024;

    private OtherAssets() {}

    static Tag of(ShownShop shop) {
        List<Asset> assets = shop.assets()
                .filter(asset -> !(asset instanceof CuttingTool || asset instanceof RawMaterial))
                .sorted(Comparator.comparing(Asset::getAssetType)
                        .thenComparing(asset -> asset.getAssetId().orElse("")))
                .toList();
        return fragment()
                .addIf(
                        !assets.isEmpty(),
                        () -> tag("section")
                                .with("id", "others")
                                .add(tag("h2").text("Other assets"))
                                .add(Parts.table(
                                        List.of("Asset", "Type", "Machine", "Description"),
                                        assets.stream().limit(MOST_ROWS).map(OtherAssets::row)))
                                .add(Parts.leftOut(assets.size(), MOST_ROWS, "convert")))
                .addIf(
                        !shop.otherNotes().isEmpty(),
                        () -> tag("section")
                                .with("id", "findings")
                                .add(tag("h2").text("Other findings"), Note.list(shop.otherNotes(), true)));
    }

    private static Tag row(Asset asset) {
        String description = asset.getDescription()
                .map(Description::getText)
                .map(text -> Tag.shortened(text.strip().replaceAll("[\\s\\h]++", " "), 200))
                .orElse("");
        return tag("tr")
                .add(tag("td").text(Parts.orAbsent(Text.brief(asset.getAssetId().orElse("")))))
                .add(tag("td").text(Text.brief(asset.getAssetType()) + (asset.isRemoved() ? " (removed)" : "")))
                .add(tag("td")
                        .text(Parts.orAbsent(Text.brief(asset.getDeviceUuid().orElse("")))))
                .add(tag("td")
                        .add(Parts.inBothUnits(
                                sizes -> Parts.orAbsent(Parts.joined(" · ", description, nominals(asset, sizes))))));
    }

    private static String nominals(Asset asset, SizeCells sizes) {
        if (!(asset instanceof CuttingToolArchetype archetype)) {
            return "";
        }
        Function<BigDecimal, String> size = millimetres -> sizes.size(millimetres) + " " + sizes.unitName();
        return Parts.joined(
                ", ",
                archetype
                        .getNominalDiameter()
                        .map(size)
                        .map(text -> "nominal diameter " + text)
                        .orElse(""),
                archetype
                        .getNominalFunctionalLength()
                        .map(size)
                        .map(text -> "nominal length " + text)
                        .orElse(""));
    }
}
