package io.github.mtassets.model.targets;

import io.github.mtassets.model.internal.fields.TargetTables.TargetDeviceFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One device that can do the work.
 */
public final class TargetDevice extends Target {
    private TargetDevice(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the device of this uuid. */
    public static TargetDevice of(String deviceUuid) {
        return builder().deviceUuid(deviceUuid).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the uuid of the device; empty if not given. */
    public Optional<String> getDeviceUuid() {
        return get(TargetDeviceFields.DEVICE_UUID);
    }

    /** Builds {@link TargetDevice} values. */
    public static final class Builder extends Target.Builder<Builder> {
        private Builder() {
            super(TargetDeviceFields.SHAPE);
        }

        private Builder(TargetDevice source) {
            super(source);
        }

        /** Sets {@link TargetDevice#getDeviceUuid}. */
        public Builder deviceUuid(@Nullable String deviceUuid) {
            return set(TargetDeviceFields.DEVICE_UUID, deviceUuid);
        }

        @Override
        public TargetDevice build() {
            return new TargetDevice(this);
        }
    }
}
