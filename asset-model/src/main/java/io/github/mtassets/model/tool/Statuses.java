package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Status.ALLOCATED;
import static io.github.mtassets.model.tool.Status.AVAILABLE;
import static io.github.mtassets.model.tool.Status.BROKEN;
import static io.github.mtassets.model.tool.Status.EXPIRED;
import static io.github.mtassets.model.tool.Status.MEASURED;
import static io.github.mtassets.model.tool.Status.NEW;
import static io.github.mtassets.model.tool.Status.NOT_REGISTERED;
import static io.github.mtassets.model.tool.Status.RECONDITIONED;
import static io.github.mtassets.model.tool.Status.TAGGED_OUT;
import static io.github.mtassets.model.tool.Status.UNALLOCATED;
import static io.github.mtassets.model.tool.Status.UNAVAILABLE;
import static io.github.mtassets.model.tool.Status.UNKNOWN;
import static io.github.mtassets.model.tool.Status.USED;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A set of statuses on its way through a change. Whatever it started as, what it builds is a set that 5.3 allows. */
final class Statuses {
    private final CutterStatus before;
    private final Set<Status> statuses;

    Statuses(CutterStatus before) {
        this.before = before;
        this.statuses = new LinkedHashSet<>(before.getStatuses());
    }

    Statuses used(boolean spent) {
        if (spent || statuses.contains(EXPIRED)) {
            // USED says that there is life left.
            statuses.remove(USED);
            return with(EXPIRED);
        }
        return with(USED);
    }

    Statuses measured(boolean hasReading) {
        return hasReading ? with(MEASURED) : this;
    }

    Statuses withdrawn() {
        if (statuses.remove(AVAILABLE)) {
            statuses.add(UNAVAILABLE);
        }
        return this;
    }

    Statuses reconditioned(boolean stillSpent) {
        List.of(USED, EXPIRED, BROKEN, MEASURED).forEach(statuses::remove);
        return stillSpent ? with(RECONDITIONED).with(EXPIRED) : with(RECONDITIONED);
    }

    Statuses released() {
        statuses.remove(UNAVAILABLE);
        return with(AVAILABLE);
    }

    Statuses with(Status status) {
        statuses.add(status);
        return this;
    }

    boolean isUnusable() {
        return hasAny(EXPIRED, BROKEN, NOT_REGISTERED, TAGGED_OUT);
    }

    /** Of two statuses that contradict each other, the one that claims less of the tool stays. */
    CutterStatus build() {
        if (hasAny(USED, RECONDITIONED, EXPIRED)) {
            statuses.remove(NEW);
        }
        if (isUnusable() || hasAny(UNAVAILABLE)) {
            withdrawn();
        }
        if (hasAny(ALLOCATED)) {
            statuses.remove(UNALLOCATED);
        }
        statuses.remove(UNKNOWN);
        if (statuses.isEmpty()) {
            statuses.add(UNKNOWN);
        }
        return before.toBuilder().statuses(statuses).build();
    }

    private boolean hasAny(Status... wanted) {
        return Stream.of(wanted).anyMatch(statuses::contains);
    }
}
