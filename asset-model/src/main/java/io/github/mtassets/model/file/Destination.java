package io.github.mtassets.model.file;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.FileTables.DestinationFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A device that a file is meant for.
 */
public final class Destination extends ModelElement {
    private Destination(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the device of this uuid. */
    public static Destination of(String deviceUuid) {
        return builder().deviceUuid(deviceUuid).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the uuid of the device; empty if not given. */
    public Optional<String> getDeviceUuid() {
        return get(DestinationFields.DEVICE_UUID);
    }

    /** Builds {@link Destination} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(DestinationFields.SHAPE);
        }

        private Builder(Destination source) {
            super(source);
        }

        /** Sets {@link Destination#getDeviceUuid}. */
        public Builder deviceUuid(@Nullable String deviceUuid) {
            return set(DestinationFields.DEVICE_UUID, deviceUuid);
        }

        @Override
        public Destination build() {
            return new Destination(this);
        }
    }
}
