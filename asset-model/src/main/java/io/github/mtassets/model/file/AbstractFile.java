package io.github.mtassets.model.file;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.FileTables.AbstractFileFields;
import io.github.mtassets.model.internal.shape.Shape;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FileAsset} and a {@link FileArchetype} have in common (MTConnect 1.7).
 */
public abstract class AbstractFile extends Asset {
    AbstractFile(Builder<?> builder) {
        super(builder);
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public abstract Builder<?> toBuilder();

    /** Returns the file's name; empty if not given. */
    public final Optional<String> getName() {
        return get(AbstractFileFields.NAME);
    }

    /** Returns the media type, such as {@code text/plain}; empty if not given. */
    public final Optional<String> getMediaType() {
        return get(AbstractFileFields.MEDIA_TYPE);
    }

    /** Returns the area of work that the file is for; empty if not given. */
    public final Optional<ApplicationCategory> getApplicationCategory() {
        return get(AbstractFileFields.APPLICATION_CATEGORY);
    }

    /** Returns what kind of content it has; empty if not given. */
    public final Optional<ApplicationType> getApplicationType() {
        return get(AbstractFileFields.APPLICATION_TYPE);
    }

    /** Returns further facts, as names and values. */
    public final List<FileProperty> getFileProperties() {
        return get(AbstractFileFields.FILE_PROPERTIES);
    }

    /** Returns the remarks made on it. */
    public final List<FileComment> getFileComments() {
        return get(AbstractFileFields.FILE_COMMENTS);
    }

    /**
     * Sets the fields of {@link AbstractFile}.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Asset.Builder<B> {
        Builder(Shape shape) {
            super(shape);
        }

        Builder(AbstractFile source) {
            super(source);
        }

        /** Sets {@link AbstractFile#getName}. */
        public final B name(@Nullable String name) {
            return set(AbstractFileFields.NAME, name);
        }

        /** Sets {@link AbstractFile#getMediaType}. */
        public final B mediaType(@Nullable String mediaType) {
            return set(AbstractFileFields.MEDIA_TYPE, mediaType);
        }

        /** Sets {@link AbstractFile#getApplicationCategory}. */
        public final B applicationCategory(@Nullable ApplicationCategory applicationCategory) {
            return set(AbstractFileFields.APPLICATION_CATEGORY, applicationCategory);
        }

        /** Sets {@link AbstractFile#getApplicationType}. */
        public final B applicationType(@Nullable ApplicationType applicationType) {
            return set(AbstractFileFields.APPLICATION_TYPE, applicationType);
        }

        /** Replaces {@link AbstractFile#getFileProperties}. */
        public final B fileProperties(@Nullable Iterable<FileProperty> fileProperties) {
            return set(AbstractFileFields.FILE_PROPERTIES, fileProperties);
        }

        /** Appends to {@link AbstractFile#getFileProperties}. */
        public final B addFileProperty(FileProperty fileProperty) {
            return add(AbstractFileFields.FILE_PROPERTIES, fileProperty);
        }

        /** Replaces {@link AbstractFile#getFileComments}. */
        public final B fileComments(@Nullable Iterable<FileComment> fileComments) {
            return set(AbstractFileFields.FILE_COMMENTS, fileComments);
        }

        /** Appends to {@link AbstractFile#getFileComments}. */
        public final B addFileComment(FileComment fileComment) {
            return add(AbstractFileFields.FILE_COMMENTS, fileComment);
        }

        @Override
        public abstract AbstractFile build();
    }
}
