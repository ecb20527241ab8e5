package io.github.mtassets.model.process;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.ProcessTables.RoutingFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One route through the shop: the steps that make a part.
 */
public final class Routing extends ModelElement {
    private Routing(Builder builder) {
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

    /** Returns the id of the route; empty if not given. */
    public Optional<String> getRoutingId() {
        return get(RoutingFields.ROUTING_ID);
    }

    /** Returns its rank among the routes, as written; usually an integer; empty if not given. */
    public Optional<String> getPrecedence() {
        return get(RoutingFields.PRECEDENCE);
    }

    /** Returns the steps. */
    public List<ProcessStep> getProcessSteps() {
        return get(RoutingFields.PROCESS_STEPS);
    }

    /** Builds {@link Routing} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(RoutingFields.SHAPE);
        }

        private Builder(Routing source) {
            super(source);
        }

        /** Sets {@link Routing#getRoutingId}. */
        public Builder routingId(@Nullable String routingId) {
            return set(RoutingFields.ROUTING_ID, routingId);
        }

        /** Sets {@link Routing#getPrecedence}. */
        public Builder precedence(@Nullable String precedence) {
            return set(RoutingFields.PRECEDENCE, precedence);
        }

        /** Replaces {@link Routing#getProcessSteps}. */
        public Builder processSteps(@Nullable Iterable<ProcessStep> processSteps) {
            return set(RoutingFields.PROCESS_STEPS, processSteps);
        }

        /** Appends to {@link Routing#getProcessSteps}. */
        public Builder addProcessStep(ProcessStep processStep) {
            return add(RoutingFields.PROCESS_STEPS, processStep);
        }

        @Override
        public Routing build() {
            return new Routing(this);
        }
    }
}
