package io.github.mtassets.agent.internal.observation;

import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.model.SchemaVersion;
import java.util.Arrays;
import java.util.Optional;

/** The types of data item that an agent with only assets has. The ids end as the reference agent's do. */
public enum ItemType {
    AVAILABILITY("Availability", "_avail", "1.2"),
    ASSET_CHANGED("AssetChanged", "_asset_chg", "1.2"),
    ASSET_REMOVED("AssetRemoved", "_asset_rem", "1.3"),
    ASSET_COUNT("AssetCountDataSet", "_asset_count", "2.0"),
    ASSET_ADDED("AssetAdded", "_asset_add", "2.6");

    /** What agents write for a value that they do not have. */
    public static final String UNAVAILABLE = "UNAVAILABLE";

    private final String element;
    private final String idSuffix;
    private final String since;

    ItemType(String element, String idSuffix, String since) {
        this.element = element;
        this.idSuffix = idSuffix;
        this.since = since;
    }

    /** What a version lacks becomes {@code ASSET_CHANGED}. */
    public static ItemType of(AssetEvent.Kind kind, SchemaVersion version) {
        ItemType type = switch (kind) {
            case ADDED -> ASSET_ADDED;
            case CHANGED -> ASSET_CHANGED;
            case REMOVED -> ASSET_REMOVED;
        };
        return type.isIn(version) ? type : ASSET_CHANGED;
    }

    /** What an element of a Streams document says of an asset; empty if it names none. */
    static Optional<AssetEvent.Kind> kindOf(String element) {
        return Arrays.stream(AssetEvent.Kind.values())
                .filter(kind -> of(kind, SchemaVersion.newest()).element.equals(element))
                .findFirst();
    }

    boolean isIn(SchemaVersion version) {
        return version.isAtLeast(SchemaVersion.of(since));
    }

    boolean namesAnAsset() {
        return this != AVAILABILITY && this != ASSET_COUNT;
    }

    String element() {
        return element;
    }

    String idSuffix() {
        return idSuffix;
    }
}
