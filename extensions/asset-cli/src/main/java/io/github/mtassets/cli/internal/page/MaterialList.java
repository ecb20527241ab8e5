package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.cli.internal.cells.MaterialCells;
import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.material.RawMaterial;
import java.util.Comparator;
import java.util.List;

/** The raw material, with what is left of it. */
final class MaterialList {
    private MaterialList() {}

    static Tag of(List<RawMaterial> stock) {
        return tag("section")
                .with("id", "material")
                .add(tag("h2").text("Raw material"))
                .add(Parts.table(
                        List.of("Stock", "Left", "Material", "Size", "Machine"),
                        stock.stream()
                                .sorted(Comparator.comparing(RawMaterial::isRemoved)
                                        .thenComparing(each -> each.getAssetId().orElse("")))
                                .limit(OtherAssets.MOST_ROWS)
                                .map(MaterialList::row)))
                .add(Parts.leftOut(stock.size(), OtherAssets.MOST_ROWS, "show"));
    }

    private static Tag row(RawMaterial stock) {
        String id = Text.brief(stock.getAssetId().orElse(""));
        String name = stock.getName().map(Text::brief).orElse("");
        Tag left = stock.isRemoved()
                ? fragment().text("removed")
                : tag("b", stock.isUsedUp() ? Mark.UNUSABLE.key() : "")
                        .add(Parts.inBothUnits(sizes -> new MaterialCells(sizes).left(stock)));
        return tag("tr")
                .add(tag("td")
                        .add(Parts.wrapping(Parts.orAbsent(name.isEmpty() ? id : name)))
                        .addIf(!name.isEmpty(), () -> tag("small").add(Parts.wrapping(" " + id))))
                .add(tag("td").add(left))
                .add(tag("td")
                        .text(Parts.orAbsent(Parts.joined(
                                " ",
                                Text.brief(MaterialCells.substance(stock)),
                                Text.brief(MaterialCells.form(stock))))))
                .add(tag("td").add(Parts.inBothUnits(sizes -> size(stock, sizes))))
                .add(tag("td")
                        .text(Parts.orAbsent(Text.brief(stock.getDeviceUuid().orElse("")))));
    }

    private static String size(RawMaterial stock, SizeCells sizes) {
        String size = new MaterialCells(sizes).size(stock);
        return size.isEmpty() ? Parts.ABSENT : size + " " + sizes.unitName();
    }
}
