package io.github.mtassets.model.file;

import io.github.mtassets.model.internal.fields.FileTables.FileArchetypeFields;

/**
 * What all versions of a file have in common (MTConnect 1.7).
 */
public final class FileArchetype extends AbstractFile {
    private FileArchetype(Builder builder) {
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

    /** Builds {@link FileArchetype} values. */
    public static final class Builder extends AbstractFile.Builder<Builder> {
        private Builder() {
            super(FileArchetypeFields.SHAPE);
        }

        private Builder(FileArchetype source) {
            super(source);
        }

        @Override
        public FileArchetype build() {
            return new FileArchetype(this);
        }
    }
}
