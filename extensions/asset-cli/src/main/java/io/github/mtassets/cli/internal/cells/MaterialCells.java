package io.github.mtassets.cli.internal.cells;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.material.Form;
import io.github.mtassets.model.material.Material;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.Units;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of a raw material. The empty string stands for what it does not say. */
public record MaterialCells(SizeCells sizes) {
    private static final BigDecimal LITRE = Units.LITER.convert(BigDecimal.ONE, Units.CUBIC_MILLIMETER);

    /** Of several versions of one stock the later counts, or else the last. */
    public static List<RawMaterial> latest(List<Asset> assets) {
        Map<Object, RawMaterial> latest = new LinkedHashMap<>();
        for (Asset asset : assets) {
            if (asset instanceof RawMaterial stock) {
                Object key = stock.getAssetId().isPresent()
                        ? List.of(stock.getDeviceUuid(), stock.getAssetId())
                        : new Object();
                latest.merge(key, stock, (old, next) -> isOlder(next, old) ? old : next);
            }
        }
        return List.copyOf(latest.values());
    }

    private static boolean isOlder(Asset one, Asset other) {
        return one.getTimestamp()
                .flatMap(time -> other.getTimestamp().filter(time::isBefore))
                .isPresent();
    }

    public static String form(RawMaterial stock) {
        return stock.getForm().map(Form::getName).orElse("");
    }

    /** What it is made of, such as {@code C45E}. */
    public static String substance(RawMaterial stock) {
        Optional<Material> material = stock.getMaterial();
        return material.flatMap(Material::getName)
                .or(() -> material.flatMap(Material::getType))
                .orElse("");
    }

    /** The current dimensions, without their unit. */
    public String size(RawMaterial stock) {
        return stock.getCurrentDimension().stream()
                .flatMap(size -> size.getValues().stream())
                .map(sizes::size)
                .collect(Collectors.joining(" x "));
    }

    /** Such as {@code 1840 mm}, {@code 4 pieces of 3000 mm}, {@code 2.5 l}, {@code used up} or {@code not known}. */
    public String left(RawMaterial stock) {
        if (stock.isUsedUp()) {
            return "used up";
        }
        Optional<String> count = stock.getRemaining(Units.COUNT)
                .map(pieces -> pieces + (pieces.longValue() == 1 ? " piece" : " pieces"));
        Optional<String> length = stock.getRemaining(Units.MILLIMETER)
                .map(left ->
                        count.map(pieces -> pieces + " of ").orElse("") + sizes.size(left) + " " + sizes.unitName());
        Optional<String> volume = stock.getRemaining(Units.CUBIC_MILLIMETER).map(MaterialCells::volume);
        return length.or(() -> Stream.concat(count.stream(), volume.stream()).reduce((a, b) -> a + ", " + b))
                .orElse("not known");
    }

    private static String volume(BigDecimal left) {
        boolean litres = left.compareTo(LITRE) >= 0;
        return ToolCells.number(Units.CUBIC_MILLIMETER.convert(left, litres ? Units.LITER : Units.MILLILITER))
                + (litres ? " l" : " ml");
    }
}
