package io.github.mtassets.agent;

import java.util.List;
import java.util.Optional;

/** The observations of a Streams document that tell of assets. */
enum EventElement {
    ADDED(AssetEvent.Kind.ADDED, "AssetAdded", "_asset_add"),
    CHANGED(AssetEvent.Kind.CHANGED, "AssetChanged", "_asset_chg"),
    REMOVED(AssetEvent.Kind.REMOVED, "AssetRemoved", "_asset_rem");

    /** What agents write for a value that they do not have. */
    static final String UNAVAILABLE = "UNAVAILABLE";

    private static final List<EventElement> ALL = List.of(values());

    private final AssetEvent.Kind kind;
    private final String elementName;
    private final String idSuffix;

    EventElement(AssetEvent.Kind kind, String elementName, String idSuffix) {
        this.kind = kind;
        this.elementName = elementName;
        this.idSuffix = idSuffix;
    }

    static Optional<EventElement> named(String elementName) {
        return ALL.stream()
                .filter(element -> element.elementName.equals(elementName))
                .findFirst();
    }

    AssetEvent.Kind kind() {
        return kind;
    }

    String elementName() {
        return elementName;
    }

    /** What the reference agent appends to a device's id for the data item. */
    String idSuffix() {
        return idSuffix;
    }
}
