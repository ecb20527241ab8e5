package io.github.mtassets.model.file;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.FileTables.FilePropertyFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One named fact about a file.
 */
public final class FileProperty extends ModelElement {
    private FileProperty(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a property of this name and value. */
    public static FileProperty of(String name, String value) {
        return builder().name(name).value(value).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the name; empty if not given. */
    public Optional<String> getName() {
        return get(FilePropertyFields.NAME);
    }

    /** Returns the value; empty if not given. */
    public Optional<String> getValue() {
        return get(FilePropertyFields.VALUE);
    }

    /** Builds {@link FileProperty} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(FilePropertyFields.SHAPE);
        }

        private Builder(FileProperty source) {
            super(source);
        }

        /** Sets {@link FileProperty#getName}. */
        public Builder name(@Nullable String name) {
            return set(FilePropertyFields.NAME, name);
        }

        /** Sets {@link FileProperty#getValue}. */
        public Builder value(@Nullable String value) {
            return set(FilePropertyFields.VALUE, value);
        }

        @Override
        public FileProperty build() {
            return new FileProperty(this);
        }
    }
}
