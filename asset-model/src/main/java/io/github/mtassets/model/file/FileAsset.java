package io.github.mtassets.model.file;

import io.github.mtassets.model.internal.fields.FileTables.FileAssetFields;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file that a device holds or needs, such as a part program: the type {@code File} (MTConnect 1.7).
 */
public final class FileAsset extends AbstractFile {
    private FileAsset(Builder builder) {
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

    /** Returns the size in bytes; empty if not given or malformed. */
    public Optional<Long> getSize() {
        return get(FileAssetFields.SIZE);
    }

    /** Returns the version of the file; empty if not given. */
    public Optional<String> getVersionId() {
        return get(FileAssetFields.VERSION_ID);
    }

    /** Returns how far it is released; empty if not given. */
    public Optional<FileState> getState() {
        return get(FileAssetFields.STATE);
    }

    /** Returns where its content is; empty if not given. */
    public Optional<FileLocation> getFileLocation() {
        return get(FileAssetFields.FILE_LOCATION);
    }

    /** Returns the signature of the content; empty if not given. */
    public Optional<String> getSignature() {
        return get(FileAssetFields.SIGNATURE);
    }

    /** Returns the key that checks the signature; empty if not given. */
    public Optional<String> getPublicKey() {
        return get(FileAssetFields.PUBLIC_KEY);
    }

    /** Returns the devices that it is meant for. */
    public List<Destination> getDestinations() {
        return get(FileAssetFields.DESTINATIONS);
    }

    /** Returns when the file was made; empty if not given or malformed. */
    public Optional<Instant> getCreationTime() {
        return get(FileAssetFields.CREATION_TIME);
    }

    /** Returns when the file last changed; empty if not given or malformed. */
    public Optional<Instant> getModificationTime() {
        return get(FileAssetFields.MODIFICATION_TIME);
    }

    /** Builds {@link FileAsset} values. */
    public static final class Builder extends AbstractFile.Builder<Builder> {
        private Builder() {
            super(FileAssetFields.SHAPE);
        }

        private Builder(FileAsset source) {
            super(source);
        }

        /** Sets {@link FileAsset#getSize}. */
        public Builder size(@Nullable Long size) {
            return set(FileAssetFields.SIZE, size);
        }

        /** Sets {@link FileAsset#getSize}. */
        public Builder size(long size) {
            return set(FileAssetFields.SIZE, size);
        }

        /** Sets {@link FileAsset#getVersionId}. */
        public Builder versionId(@Nullable String versionId) {
            return set(FileAssetFields.VERSION_ID, versionId);
        }

        /** Sets {@link FileAsset#getState}. */
        public Builder state(@Nullable FileState state) {
            return set(FileAssetFields.STATE, state);
        }

        /** Sets {@link FileAsset#getFileLocation}. */
        public Builder fileLocation(@Nullable FileLocation fileLocation) {
            return set(FileAssetFields.FILE_LOCATION, fileLocation);
        }

        /** Sets {@link FileAsset#getSignature}. */
        public Builder signature(@Nullable String signature) {
            return set(FileAssetFields.SIGNATURE, signature);
        }

        /** Sets {@link FileAsset#getPublicKey}. */
        public Builder publicKey(@Nullable String publicKey) {
            return set(FileAssetFields.PUBLIC_KEY, publicKey);
        }

        /** Replaces {@link FileAsset#getDestinations}. */
        public Builder destinations(@Nullable Iterable<Destination> destinations) {
            return set(FileAssetFields.DESTINATIONS, destinations);
        }

        /** Appends to {@link FileAsset#getDestinations}. */
        public Builder addDestination(Destination destination) {
            return add(FileAssetFields.DESTINATIONS, destination);
        }

        /** Sets {@link FileAsset#getCreationTime}. */
        public Builder creationTime(@Nullable Instant creationTime) {
            return set(FileAssetFields.CREATION_TIME, creationTime);
        }

        /** Sets {@link FileAsset#getModificationTime}. */
        public Builder modificationTime(@Nullable Instant modificationTime) {
            return set(FileAssetFields.MODIFICATION_TIME, modificationTime);
        }

        @Override
        public FileAsset build() {
            return new FileAsset(this);
        }
    }
}
