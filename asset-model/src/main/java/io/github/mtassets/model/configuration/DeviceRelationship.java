package io.github.mtassets.model.configuration;

import io.github.mtassets.model.internal.fields.ConfigurationTables.DeviceRelationshipFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tie to a device.
 */
public final class DeviceRelationship extends Relationship {
    private DeviceRelationship(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the uuid of the device; empty if not given. */
    public Optional<String> getDeviceUuidRef() {
        return get(DeviceRelationshipFields.DEVICE_UUID_REF);
    }

    /** Returns what the device does for the asset; empty if not given. */
    public Optional<DeviceRole> getRole() {
        return get(DeviceRelationshipFields.ROLE);
    }

    /** Returns the URL of the device's agent; empty if not given. */
    public Optional<String> getHref() {
        return get(DeviceRelationshipFields.HREF);
    }

    /** Builds {@link DeviceRelationship} values. */
    public static final class Builder extends Relationship.Builder<Builder> {
        private Builder() {
            super(DeviceRelationshipFields.SHAPE);
        }

        private Builder(DeviceRelationship source) {
            super(source);
        }

        /** Sets {@link DeviceRelationship#getDeviceUuidRef}. */
        public Builder deviceUuidRef(@Nullable String deviceUuidRef) {
            return set(DeviceRelationshipFields.DEVICE_UUID_REF, deviceUuidRef);
        }

        /** Sets {@link DeviceRelationship#getRole}. */
        public Builder role(@Nullable DeviceRole role) {
            return set(DeviceRelationshipFields.ROLE, role);
        }

        /** Sets {@link DeviceRelationship#getHref}. */
        public Builder href(@Nullable String href) {
            return set(DeviceRelationshipFields.HREF, href);
        }

        @Override
        public DeviceRelationship build() {
            return new DeviceRelationship(this);
        }
    }
}
