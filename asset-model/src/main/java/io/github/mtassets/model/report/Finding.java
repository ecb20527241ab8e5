package io.github.mtassets.model.report;

import io.github.mtassets.model.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong or deserves a look, and where it is. Immutable. */
public final class Finding {
    private final String ruleId;
    private final Severity severity;
    private final String message;
    private final String path;
    private final @Nullable String assetId;
    private final @Nullable Position position;
    private final @Nullable String value;
    private final @Nullable String clause;

    private Finding(Builder builder) {
        this.ruleId = builder.ruleId;
        this.severity = builder.severity;
        this.message = builder.message;
        this.path = builder.path;
        this.assetId = builder.assetId;
        this.position = builder.position;
        this.value = builder.value;
        this.clause = builder.clause;
    }

    /** Starts a finding with the three things that every finding has. */
    public static Builder builder(String ruleId, Severity severity, String message) {
        return new Builder(ruleId, severity, message);
    }

    /** Returns a builder that starts as a copy of this finding. */
    public Builder toBuilder() {
        return builder(ruleId, severity, message)
                .path(path)
                .assetId(assetId)
                .position(position)
                .value(value)
                .clause(clause);
    }

    /** Returns the stable id of the rule, such as {@code status.new-conflict}. */
    public String getRuleId() {
        return ruleId;
    }

    /** Returns how serious this is. */
    public Severity getSeverity() {
        return severity;
    }

    /** Returns whether the severity is {@link Severity#ERROR}. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Returns what was found and what would be right. The wording may change between releases. */
    public String getMessage() {
        return message;
    }

    /**
     * Returns the Java properties that lead to the place from whatever was read, written or checked, such as
     * {@code assets[3].lifeCycle.location.value}. It is empty for that object itself.
     */
    public String getPath() {
        return path;
    }

    /** Returns the id of the asset concerned; empty for the header, and for an asset that has none. */
    public Optional<String> getAssetId() {
        return Optional.ofNullable(assetId);
    }

    /** Returns the place in the source text; empty if the asset was not read from text. */
    public Optional<Position> getPosition() {
        return Optional.ofNullable(position);
    }

    /** Returns the offending text; empty if the finding is not about one value. */
    public Optional<String> getValue() {
        return Optional.ofNullable(value);
    }

    /** Returns what the rule rests on, such as {@code Part 4.1, 5.3}; empty if the rule names nothing. */
    public Optional<String> getClause() {
        return Optional.ofNullable(clause);
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(ruleId, severity.name(), message, path, assetId, position, value, clause);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    /** Returns one line: the position or else the path, the severity, the asset id, the message and the rule. */
    @Override
    public String toString() {
        String place = position != null ? position + ": " : path.isEmpty() ? "" : path + ": ";
        String asset = assetId == null ? "" : Text.brief(assetId) + ": ";
        return place + severity.name().toLowerCase(Locale.ROOT) + ": " + asset + Text.printable(message) + " [" + ruleId
                + "]";
    }

    /** Builds a {@link Finding}. Null clears a value. Not thread-safe. */
    public static final class Builder {
        private final String ruleId;
        private final String message;
        private Severity severity;
        private String path = "";
        private @Nullable String assetId;
        private @Nullable Position position;
        private @Nullable String value;
        private @Nullable String clause;

        private Builder(String ruleId, Severity severity, String message) {
            this.ruleId = Objects.requireNonNull(ruleId, "ruleId");
            this.severity = Objects.requireNonNull(severity, "severity");
            this.message = Objects.requireNonNull(message, "message");
        }

        /** Sets {@link Finding#getSeverity}. */
        public Builder severity(Severity severity) {
            this.severity = Objects.requireNonNull(severity, "severity");
            return this;
        }

        /** Sets {@link Finding#getPath}. */
        public Builder path(@Nullable String path) {
            this.path = path == null ? "" : path;
            return this;
        }

        /** Sets {@link Finding#getAssetId}. */
        public Builder assetId(@Nullable String assetId) {
            this.assetId = assetId;
            return this;
        }

        /** Sets {@link Finding#getPosition}. */
        public Builder position(@Nullable Position position) {
            this.position = position;
            return this;
        }

        /** Sets {@link Finding#getValue}. */
        public Builder value(@Nullable String value) {
            this.value = value;
            return this;
        }

        /** Sets {@link Finding#getClause}. */
        public Builder clause(@Nullable String clause) {
            this.clause = clause;
            return this;
        }

        /** Returns the finding. */
        public Finding build() {
            return new Finding(this);
        }
    }
}
