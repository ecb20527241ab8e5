package io.github.mtassets.model.file;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.FileTables.FileLocationFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's content can be fetched.
 */
public final class FileLocation extends ModelElement {
    private FileLocation(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the location at this URL. */
    public static FileLocation of(String href) {
        return builder().href(href).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the URL, which this library never opens; empty if not given. */
    public Optional<String> getHref() {
        return get(FileLocationFields.HREF);
    }

    /** Returns the text inside the element; empty if not given. */
    public Optional<String> getText() {
        return get(FileLocationFields.TEXT);
    }

    /** Builds {@link FileLocation} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(FileLocationFields.SHAPE);
        }

        private Builder(FileLocation source) {
            super(source);
        }

        /** Sets {@link FileLocation#getHref}. */
        public Builder href(@Nullable String href) {
            return set(FileLocationFields.HREF, href);
        }

        /** Sets {@link FileLocation#getText}. */
        public Builder text(@Nullable String text) {
            return set(FileLocationFields.TEXT, text);
        }

        @Override
        public FileLocation build() {
            return new FileLocation(this);
        }
    }
}
