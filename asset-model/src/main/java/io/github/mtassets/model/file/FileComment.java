package io.github.mtassets.model.file;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.FileTables.FileCommentFields;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A dated remark on a file.
 */
public final class FileComment extends ModelElement {
    private FileComment(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns this remark, made at this time. */
    public static FileComment of(Instant timestamp, String text) {
        return builder().timestamp(timestamp).text(text).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns when the remark was made; empty if not given or malformed. */
    public Optional<Instant> getTimestamp() {
        return get(FileCommentFields.TIMESTAMP);
    }

    /** Returns the remark; empty if not given. */
    public Optional<String> getText() {
        return get(FileCommentFields.TEXT);
    }

    /** Builds {@link FileComment} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(FileCommentFields.SHAPE);
        }

        private Builder(FileComment source) {
            super(source);
        }

        /** Sets {@link FileComment#getTimestamp}. */
        public Builder timestamp(@Nullable Instant timestamp) {
            return set(FileCommentFields.TIMESTAMP, timestamp);
        }

        /** Sets {@link FileComment#getText}. */
        public Builder text(@Nullable String text) {
            return set(FileCommentFields.TEXT, text);
        }

        @Override
        public FileComment build() {
            return new FileComment(this);
        }
    }
}
