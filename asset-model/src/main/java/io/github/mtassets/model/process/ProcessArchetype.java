package io.github.mtassets.model.process;

import io.github.mtassets.model.internal.fields.ProcessTables.ProcessArchetypeFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A manufacturing process as planned, with each route that it may take (MTConnect 2.7).
 */
public final class ProcessArchetype extends AbstractProcess {
    private ProcessArchetype(Builder builder) {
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

    /** Returns the routes that it may take. */
    public List<Routing> getRoutings() {
        return get(ProcessArchetypeFields.ROUTINGS);
    }

    /** Builds {@link ProcessArchetype} values. */
    public static final class Builder extends AbstractProcess.Builder<Builder> {
        private Builder() {
            super(ProcessArchetypeFields.SHAPE);
        }

        private Builder(ProcessArchetype source) {
            super(source);
        }

        /** Replaces {@link ProcessArchetype#getRoutings}. */
        public Builder routings(@Nullable Iterable<Routing> routings) {
            return set(ProcessArchetypeFields.ROUTINGS, routings);
        }

        /** Appends to {@link ProcessArchetype#getRoutings}. */
        public Builder addRouting(Routing routing) {
            return add(ProcessArchetypeFields.ROUTINGS, routing);
        }

        @Override
        public ProcessArchetype build() {
            return new ProcessArchetype(this);
        }
    }
}
