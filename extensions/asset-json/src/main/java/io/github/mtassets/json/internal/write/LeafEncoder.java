package io.github.mtassets.json.internal.write;

import io.github.mtassets.json.internal.layout.JsonLayout;
import io.github.mtassets.json.internal.layout.Keys;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.xml.internal.mapping.Place;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Prints a model object that has only attributes and text straight from its slots. Most elements are of that kind. */
final class LeafEncoder {
    private static final Map<JsonLayout, LeafEncoder> KNOWN = new ConcurrentHashMap<>();

    private final Member[] fields;
    private final String[] keys;
    private final char[][] printedKeys;

    private LeafEncoder(List<Place> places) {
        this.fields = places.stream().map(Place::member).toArray(Member[]::new);
        this.keys = places.stream().map(LeafEncoder::keyOf).toArray(String[]::new);
        this.printedKeys = Arrays.stream(keys).map(JsonPrinter::printedKey).toArray(char[][]::new);
    }

    /** Null if the layout can have more, or has an attribute whose key needs a mark. */
    static @Nullable LeafEncoder of(JsonLayout layout) {
        return layout.leafPlaces() == null ? null : KNOWN.computeIfAbsent(layout, LeafEncoder::make);
    }

    private static @Nullable LeafEncoder make(JsonLayout layout) {
        Place[] places = layout.leafPlaces();
        if (places == null
                || !Arrays.stream(places)
                        .allMatch(place -> isText(place) || layout.isPlainAttribute(place.name(), ""))) {
            return null;
        }
        return new LeafEncoder(Arrays.stream(places)
                .sorted(Comparator.comparing(place -> Members.agentsKey(keyOf(place))))
                .toList());
    }

    private static boolean isText(Place place) {
        return place.spelling().site() == Spelling.Site.TEXT;
    }

    private static String keyOf(Place place) {
        return isText(place) ? Keys.VALUE : place.name();
    }

    void print(Composite leaf, long dialect, JsonPrinter printer) throws IOException {
        @Nullable Object[] slots = Composites.slots(leaf);
        printer.open('{');
        for (int i = 0; i < fields.length; i++) {
            Member field = fields[i];
            Object slot = slots[field.index()];
            if (slot != null && !("".equals(slot) && keys[i].equals(Keys.VALUE))) {
                printer.key(keys[i], printedKeys[i]);
                Scalars.print(field, slot, dialect, printer);
            }
        }
        printer.close('}');
    }
}
