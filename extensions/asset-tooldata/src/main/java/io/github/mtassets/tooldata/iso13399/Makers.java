package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.tooldata.internal.catalog.Shelf;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells who made a product. The owner of its id is the maker, unless that is a portal. */
final class Makers {
    private static final Pattern PREFIX = Pattern.compile("([A-Z][A-Za-z]{1,30})_");
    private static final Map<String, String> LIBRARIES =
            new TreeMap<>(Map.of("KSC", "Kennametal", "WSC", "Walter", "ISC", "Iscar"));

    private Makers() {}

    /** Empty if the file does not tell. */
    static String of(Product product) {
        if (!product.owner.toLowerCase(Locale.ROOT).replace(" ", "").startsWith("machiningcloud")) {
            return product.owner;
        }
        if (product.isAssembly()) {
            return "";
        }
        Matcher prefix = PREFIX.matcher(product.id);
        return prefix.lookingAt()
                ? prefix.group(1)
                : LIBRARIES.keySet().stream()
                        .filter(product.libraries::contains)
                        .map(LIBRARIES::get)
                        .findFirst()
                        .orElse("");
    }

    /** Two makers may use one article number, so the maker's name comes first, unless the number starts with it. */
    static String assetId(Product product) {
        String id = Shelf.id(product.id, product.name);
        String maker = of(product);
        return maker.isEmpty() || id.startsWith(maker + "_") ? id : Shelf.id(maker) + "." + id;
    }
}
