package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CutterStatusFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The set of statuses that a tool or a cutting item has at once, such as USED and AVAILABLE. Order does not count in equality.
 */
public final class CutterStatus extends ModelElement {
    private CutterStatus(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns these statuses, whether or not the standard allows them together. */
    public static CutterStatus of(Status first, Status... more) {
        Builder builder = builder().addStatus(first);
        for (Status status : more) {
            builder.addStatus(status);
        }
        return builder.build();
    }

    /** Returns these statuses, whether or not the standard allows them together. */
    public static CutterStatus of(Iterable<Status> statuses) {
        return builder().statuses(statuses).build();
    }

    /** Returns a builder that starts as a copy of this one. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the statuses as written. */
    public List<Status> getStatuses() {
        return get(CutterStatusFields.STATUSES);
    }

    /** Returns whether this status is among them. */
    public boolean contains(Status status) {
        return getStatuses().contains(status);
    }

    /** Builds {@link CutterStatus} values. */
    public static final class Builder extends ModelElement.Builder<Builder> {
        private Builder() {
            super(CutterStatusFields.SHAPE);
        }

        private Builder(CutterStatus source) {
            super(source);
        }

        /** Replaces {@link CutterStatus#getStatuses}. */
        public Builder statuses(@Nullable Iterable<Status> statuses) {
            return set(CutterStatusFields.STATUSES, statuses);
        }

        /** Appends to {@link CutterStatus#getStatuses}. */
        public Builder addStatus(Status status) {
            return add(CutterStatusFields.STATUSES, status);
        }

        @Override
        public CutterStatus build() {
            return new CutterStatus(this);
        }
    }
}
