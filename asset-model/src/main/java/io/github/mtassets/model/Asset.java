package io.github.mtassets.model;

import io.github.mtassets.model.configuration.Configuration;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.text.Text;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a machine holds or uses but that is no part of it: a cutting tool, a bar of stock, a program file.
 *
 * <p>Each standard type is a subclass, and any other arrives as a {@link GenericAsset}. Later releases add subclasses;
 * users cannot. An asset that an adapter sends bare may lack even its id, which the agent then supplies.
 */
public abstract class Asset extends ModelElement {
    private static final String MODEL_PACKAGES = Asset.class.getPackageName() + ".";

    /** For the classes of the model alone. */
    protected Asset(Builder<?> builder) {
        super(builder);
        // Sealing would let a switch over today's types compile, which the next type would break.
        if (!getClass().getName().startsWith(MODEL_PACKAGES)) {
            throw new UnsupportedOperationException(
                    getClass().getName() + " cannot extend Asset; use GenericAsset for a type of your own");
        }
    }

    /** Returns a builder that starts as a copy of this one. */
    public abstract Builder<?> toBuilder();

    /** Returns the id that tells this asset from every other in the plant; empty if not given. */
    public final Optional<String> getAssetId() {
        return get(AssetFields.ASSET_ID);
    }

    /** Returns when the asset last changed; empty if not given or malformed. */
    public final Optional<Instant> getTimestamp() {
        return get(AssetFields.TIMESTAMP);
    }

    /** Returns the uuid of the device that supplied the asset; empty if not given. */
    public final Optional<String> getDeviceUuid() {
        return get(AssetFields.DEVICE_UUID);
    }

    /** Returns an agent's digest of the content (MTConnect 2.2), comparable only with others from the same agent; empty if not given. */
    public final Optional<String> getHash() {
        return get(AssetFields.HASH);
    }

    /** Returns the serial number (on every type from MTConnect 2.6); empty if not given. */
    public final Optional<String> getSerialNumber() {
        return get(AssetFields.SERIAL_NUMBER);
    }

    /** Returns the maker's model name (MTConnect 2.6); empty if not given. */
    public final Optional<String> getModel() {
        return get(AssetFields.MODEL);
    }

    /** Returns the station of the line or cell at which the asset is (MTConnect 2.6); empty if not given. */
    public final Optional<String> getStation() {
        return get(AssetFields.STATION);
    }

    /** Returns the free description; empty if not given. */
    public Optional<Description> getDescription() {
        return get(AssetFields.DESCRIPTION);
    }

    /** Returns the asset's relationships and technical set-up (MTConnect 2.6); empty if not given. */
    public final Optional<Configuration> getConfiguration() {
        return get(AssetFields.CONFIGURATION);
    }

    /** Returns the type as documents and queries name it, such as {@code CuttingTool}; a vendor's type has its prefix. */
    public String getAssetType() {
        return Composites.shape(this).name();
    }

    /** Returns whether the asset has left its device. Agents keep such assets for a while. */
    public final boolean isRemoved() {
        return get(AssetFields.REMOVED).isPresent();
    }

    /** Returns the makers' names, split at commas; none if not given. */
    public final List<String> getManufacturers() {
        return get(AssetFields.MANUFACTURERS).map(Text::splitNames).orElse(List.of());
    }

    /**
     * Sets the fields of {@link Asset}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends ModelElement.Builder<B> {
        /** For the classes of the model alone. */
        protected Builder(Shape shape) {
            super(shape);
        }

        /** For the classes of the model alone. */
        protected Builder(Asset source) {
            super(source);
        }

        /** Sets {@link Asset#getAssetId}. */
        public final B assetId(@Nullable String assetId) {
            return set(AssetFields.ASSET_ID, assetId);
        }

        /** Sets {@link Asset#getTimestamp}. */
        public final B timestamp(@Nullable Instant timestamp) {
            return set(AssetFields.TIMESTAMP, timestamp);
        }

        /** Sets {@link Asset#getDeviceUuid}. */
        public final B deviceUuid(@Nullable String deviceUuid) {
            return set(AssetFields.DEVICE_UUID, deviceUuid);
        }

        /** Sets {@link Asset#getHash}. */
        public final B hash(@Nullable String hash) {
            return set(AssetFields.HASH, hash);
        }

        /** Sets {@link Asset#getSerialNumber}. */
        public final B serialNumber(@Nullable String serialNumber) {
            return set(AssetFields.SERIAL_NUMBER, serialNumber);
        }

        /** Sets {@link Asset#getModel}. */
        public final B model(@Nullable String model) {
            return set(AssetFields.MODEL, model);
        }

        /** Sets {@link Asset#getStation}. */
        public final B station(@Nullable String station) {
            return set(AssetFields.STATION, station);
        }

        /** Sets {@link Asset#getDescription}. */
        public B description(@Nullable Description description) {
            return set(AssetFields.DESCRIPTION, description);
        }

        /** Sets {@link Asset#getDescription} to plain text. */
        public B descriptionText(String text) {
            return description(Description.of(text));
        }

        /** Sets {@link Asset#getConfiguration}. */
        public final B configuration(@Nullable Configuration configuration) {
            return set(AssetFields.CONFIGURATION, configuration);
        }

        /** Sets {@link Asset#isRemoved}. */
        public final B removed(boolean removed) {
            return set(AssetFields.REMOVED, removed);
        }

        /** Replaces the makers' names, which documents join with commas. */
        public final B manufacturers(String first, String... more) {
            return manufacturers(Stream.concat(Stream.of(first), Stream.of(more))
                    .map(Objects::requireNonNull)
                    .toList());
        }

        /** Replaces the makers' names, which documents join with commas; null or none clears them. */
        public final B manufacturers(@Nullable List<String> names) {
            return set(AssetFields.MANUFACTURERS, names == null || names.isEmpty() ? null : String.join(",", names));
        }

        @Override
        public abstract Asset build();
    }
}
