package io.github.mtassets.model;

import io.github.mtassets.model.internal.fields.DocumentTables.HeaderFields;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an agent says about itself at the top of a document.
 */
public final class Header extends ModelElement {
    private Header(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns when the agent made the document; empty if not given or malformed. */
    public Optional<Instant> getCreationTime() {
        return get(HeaderFields.CREATION_TIME);
    }

    /** Returns the agent's host or name; empty if not given. */
    public Optional<String> getSender() {
        return get(HeaderFields.SENDER);
    }

    /** Returns a number up to 2<sup>64</sup>-1 that changes when the agent restarts and forgets its assets; empty if not given or malformed. */
    public Optional<BigInteger> getInstanceId() {
        return get(HeaderFields.INSTANCE_ID);
    }

    /** Returns the version that the agent names, usually that of its software; the standard's is {@link AssetDocument#getSchemaVersion}; empty if not given. */
    public Optional<String> getVersion() {
        return get(HeaderFields.VERSION);
    }

    /** Returns when the agent's device model last changed (MTConnect 1.7); empty if not given or malformed. */
    public Optional<Instant> getDeviceModelChangeTime() {
        return get(HeaderFields.DEVICE_MODEL_CHANGE_TIME);
    }

    /** Returns how many assets the agent can hold; empty if not given or too large for a long. */
    public Optional<Long> getAssetBufferSize() {
        return get(HeaderFields.ASSET_BUFFER_SIZE);
    }

    /** Returns how many assets the agent holds, which need not be how many the document lists; empty if not given or too large for a long. */
    public Optional<Long> getAssetCount() {
        return get(HeaderFields.ASSET_COUNT);
    }

    /** Returns whether the data comes from a test rather than from production; empty if not given or malformed. */
    public Optional<Boolean> getTestIndicator() {
        return get(HeaderFields.TEST_INDICATOR);
    }

    /** Returns whether the agent validates its observations (MTConnect 2.5); empty if not given or malformed. */
    public Optional<Boolean> getValidation() {
        return get(HeaderFields.VALIDATION);
    }

    /** Returns the text inside the header, which the standard gives no meaning; empty if not given. */
    public Optional<String> getText() {
        return get(HeaderFields.TEXT);
    }

    /** Builds {@link Header} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(HeaderFields.SHAPE);
        }

        private Builder(Header source) {
            super(source);
        }

        /** Sets {@link Header#getCreationTime}. */
        public Builder creationTime(@Nullable Instant creationTime) {
            return set(HeaderFields.CREATION_TIME, creationTime);
        }

        /** Sets {@link Header#getSender}. */
        public Builder sender(@Nullable String sender) {
            return set(HeaderFields.SENDER, sender);
        }

        /** Sets {@link Header#getInstanceId}. */
        public Builder instanceId(@Nullable BigInteger instanceId) {
            return set(HeaderFields.INSTANCE_ID, instanceId);
        }

        /** Sets {@link Header#getVersion}. */
        public Builder version(@Nullable String version) {
            return set(HeaderFields.VERSION, version);
        }

        /** Sets {@link Header#getDeviceModelChangeTime}. */
        public Builder deviceModelChangeTime(@Nullable Instant deviceModelChangeTime) {
            return set(HeaderFields.DEVICE_MODEL_CHANGE_TIME, deviceModelChangeTime);
        }

        /** Sets {@link Header#getAssetBufferSize}. */
        public Builder assetBufferSize(@Nullable Long assetBufferSize) {
            return set(HeaderFields.ASSET_BUFFER_SIZE, assetBufferSize);
        }

        /** Sets {@link Header#getAssetBufferSize}. */
        public Builder assetBufferSize(long assetBufferSize) {
            return set(HeaderFields.ASSET_BUFFER_SIZE, assetBufferSize);
        }

        /** Sets {@link Header#getAssetCount}. */
        public Builder assetCount(@Nullable Long assetCount) {
            return set(HeaderFields.ASSET_COUNT, assetCount);
        }

        /** Sets {@link Header#getAssetCount}. */
        public Builder assetCount(long assetCount) {
            return set(HeaderFields.ASSET_COUNT, assetCount);
        }

        /** Sets {@link Header#getTestIndicator}. */
        public Builder testIndicator(@Nullable Boolean testIndicator) {
            return set(HeaderFields.TEST_INDICATOR, testIndicator);
        }

        /** Sets {@link Header#getValidation}. */
        public Builder validation(@Nullable Boolean validation) {
            return set(HeaderFields.VALIDATION, validation);
        }

        /** Sets {@link Header#getText}. */
        public Builder text(@Nullable String text) {
            return set(HeaderFields.TEXT, text);
        }

        /** Sets {@link Header#getInstanceId}. */
        public Builder instanceId(long instanceId) {
            return instanceId(BigInteger.valueOf(instanceId));
        }

        @Override
        public Header build() {
            return new Header(this);
        }
    }
}
