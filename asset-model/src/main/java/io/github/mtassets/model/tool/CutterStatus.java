package io.github.mtassets.model.tool;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CutterStatusFields;
import io.github.mtassets.model.node.Extensions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        private static final Pattern NESTED_KEY = Pattern.compile("(?s)Status(\\d{1,9})?=(.+)");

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
            CutterStatus built = new CutterStatus(this);
            if (built.getExtensions().getNested().isEmpty()) {
                return built;
            }
            setExtensions(withoutOrphans(built));
            return new CutterStatus(this);
        }

        /** Vendor content on one status goes when that status does, as there is no element left to write it on. */
        private static Extensions withoutOrphans(CutterStatus status) {
            Map<String, Integer> counts = new HashMap<>();
            status.getStatuses().forEach(each -> counts.merge(each.getName(), 1, Integer::sum));
            Extensions.Builder kept = status.getExtensions().toBuilder();
            for (String key : status.getExtensions().getNested().keySet()) {
                Matcher item = NESTED_KEY.matcher(key);
                if (item.matches()
                        && counts.getOrDefault(item.group(2), 0)
                                < (item.group(1) == null ? 1 : Integer.parseInt(item.group(1)))) {
                    kept.nested(key, null);
                }
            }
            return kept.build();
        }
    }
}
