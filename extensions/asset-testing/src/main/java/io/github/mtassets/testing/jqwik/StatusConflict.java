package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.tool.Status;
import java.util.List;

/** The pairs of statuses that Part 4.1, 5.3 forbids, stated apart from the validator so that each can test the other. */
record StatusConflict(String ruleId, Status status, List<Status> excluded) {
    static final List<StatusConflict> ALL = List.of(
            new StatusConflict(
                    "status.new-conflict", Status.NEW, List.of(Status.USED, Status.RECONDITIONED, Status.EXPIRED)),
            new StatusConflict(
                    "status.unknown-alone",
                    Status.UNKNOWN,
                    Status.values().stream()
                            .filter(other -> !other.equals(Status.UNKNOWN))
                            .toList()),
            new StatusConflict("status.allocation-conflict", Status.ALLOCATED, List.of(Status.UNALLOCATED)),
            new StatusConflict("status.availability-conflict", Status.AVAILABLE, List.of(Status.UNAVAILABLE)),
            new StatusConflict(
                    "status.unusable-available",
                    Status.AVAILABLE,
                    List.of(Status.EXPIRED, Status.BROKEN, Status.NOT_REGISTERED)));

    static boolean between(Status a, Status b) {
        return ALL.stream().anyMatch(conflict -> conflict.forbids(a, b) || conflict.forbids(b, a));
    }

    private boolean forbids(Status a, Status b) {
        return status.equals(a) && excluded.contains(b);
    }
}
