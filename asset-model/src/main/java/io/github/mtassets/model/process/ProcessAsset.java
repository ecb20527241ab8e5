package io.github.mtassets.model.process;

import io.github.mtassets.model.internal.fields.ProcessTables.ProcessAssetFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run of a manufacturing process along one routing: the type {@code Process} (MTConnect 2.7).
 */
public final class ProcessAsset extends AbstractProcess {
    private ProcessAsset(Builder builder) {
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

    /** Returns the route that this run takes; empty if not given. */
    public Optional<Routing> getRouting() {
        return get(ProcessAssetFields.ROUTING);
    }

    /** Builds {@link ProcessAsset} values. */
    public static final class Builder extends AbstractProcess.Builder<Builder> {
        private Builder() {
            super(ProcessAssetFields.SHAPE);
        }

        private Builder(ProcessAsset source) {
            super(source);
        }

        /** Sets {@link ProcessAsset#getRouting}. */
        public Builder routing(@Nullable Routing routing) {
            return set(ProcessAssetFields.ROUTING, routing);
        }

        @Override
        public ProcessAsset build() {
            return new ProcessAsset(this);
        }
    }
}
