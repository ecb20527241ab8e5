package io.github.mtassets.model.configuration;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ConfigurationTables.ConfigurationFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an asset relates to other things, and its technical set-up (MTConnect 2.6). The relationships have fields. The
 * rest, such as {@code CoordinateSystems}, is carried intact among the {@linkplain #getExtensions extensions}.
 */
public final class Configuration extends ModelElement {
    private Configuration(Builder builder) {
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

    /** Returns the ties to other assets, devices and components. */
    public List<Relationship> getRelationships() {
        return get(ConfigurationFields.RELATIONSHIPS);
    }

    /** Builds {@link Configuration} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(ConfigurationFields.SHAPE);
        }

        private Builder(Configuration source) {
            super(source);
        }

        /** Replaces {@link Configuration#getRelationships}. */
        public Builder relationships(@Nullable Iterable<? extends Relationship> relationships) {
            return set(ConfigurationFields.RELATIONSHIPS, relationships);
        }

        /** Appends to {@link Configuration#getRelationships}. */
        public Builder addRelationship(Relationship relationship) {
            return add(ConfigurationFields.RELATIONSHIPS, relationship);
        }

        @Override
        public Configuration build() {
            return new Configuration(this);
        }
    }
}
