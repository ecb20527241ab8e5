package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A tool that a job may use, and what the job's needs have left of it so far. Not thread-safe. */
final class Candidate {
    final ShopTool judged;
    final CuttingTool tool;
    private final Presence presence;
    Amount left;
    boolean drawnOn;

    /** What a tool is to one need. */
    enum Fitness {
        SERVES,
        IN_DOUBT,
        UNFIT
    }

    record Offer(Candidate candidate, Fitness fitness, Reason reason) {}

    Candidate(ShopTool judged, Presence presence) {
        this.judged = judged;
        this.tool = judged.getTool();
        this.presence = presence;
        this.left = Amount.leftOn(tool);
    }

    boolean isOut() {
        return presence.kind() == Presence.Kind.OUT;
    }

    boolean isReady() {
        return presence.kind() == Presence.Kind.IN && judged.getReadiness().isReady();
    }

    /** What the tool is to a need, its size apart. The reason's words follow its name. */
    Offer offer(Amount need) {
        Readiness readiness = judged.getReadiness();
        if (isOut() || (readiness.isReady() && !isReady())) {
            return new Offer(
                    this, isOut() ? Fitness.UNFIT : Fitness.IN_DOUBT, Reason.of(presence.code(), presence.words()));
        }
        if (!readiness.isReady()) {
            List<Reason> causes = readiness.getCodedReasons();
            String words = (readiness.isUnusable() ? "must not be used: " : "may not be ready: ")
                    + String.join("; ", readiness.getReasons());
            return offer(
                    readiness.isUnusable() ? Fitness.UNFIT : Fitness.IN_DOUBT,
                    causes.get(0)
                            .withText(words)
                            .with(
                                    "codes",
                                    causes.stream()
                                            .map(Reason::getCode)
                                            .distinct()
                                            .collect(Collectors.joining(" "))));
        }
        String obstacle = whyLifeIsNotComparable(need);
        if (obstacle != null) {
            return offer(Fitness.IN_DOUBT, Reason.of(ReasonCodes.LIFE_NOT_COMPARABLE, obstacle));
        }
        String amount = left.toString();
        String words = "is ready, with " + (amount.isEmpty() ? "no limit of minutes or parts" : amount + " left")
                + (drawnOn ? " after the needs before this one" : "")
                + (tool.isLifeAtWarning() ? ", and at its warning level" : "");
        return offer(Fitness.SERVES, left.addTo(Reason.of(ReasonCodes.TOOL_READY, words)));
    }

    Offer offer(Fitness fitness, Reason reason) {
        return new Offer(
                this,
                fitness,
                presence.kind() == Presence.Kind.IN ? reason.withText(presence.words() + reason.getText()) : reason);
    }

    /** Null if the need states no amount, the tool has no limit, or it has one in the need's unit. */
    private @Nullable String whyLifeIsNotComparable(Amount need) {
        List<LifeType> asked = need.askedTypes();
        if (asked.isEmpty()) {
            return null;
        }
        boolean counted = asked.stream().anyMatch(left::has);
        boolean uncounted = asked.stream().anyMatch(type -> !left.has(type) && tool.mayBeLimitedBy(type));
        if (uncounted && !lacksArchetype()) {
            return "does not count a life that its archetype limits";
        }
        if (counted || !isLimited()) {
            return null;
        }
        String amount = left.toString();
        if (!amount.isEmpty()) {
            return "has " + amount + " left, which says nothing of " + need + "; state the need in "
                    + (left.has(LifeType.MINUTES) ? "minutes" : "parts") + " too";
        }
        return lacksArchetype()
                ? "has no limit of minutes or parts, and its archetype is not at hand"
                : "has a limit of life, but none that can be held to " + need;
    }

    private boolean isLimited() {
        return LifeType.values().stream().anyMatch(tool::mayBeLimitedBy)
                || tool.getAllLives().stream().anyMatch(life -> !life.isUnlimited());
    }

    private boolean lacksArchetype() {
        return tool.getArchetypeReference().isPresent() && judged.getArchetype().isEmpty();
    }

    /** Of its length, its life and its archetype. */
    Set<Aspect> notCompared(Amount need) {
        Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
        List<LifeType> asked = need.askedTypes();
        boolean otherLimit = tool.getAllLives().stream()
                .anyMatch(life -> !life.isUnlimited()
                        && life.getType().filter(asked::contains).isEmpty());
        if (otherLimit || asked.stream().noneMatch(left::has)) {
            aspects.add(Aspect.LIFE);
        }
        if (!judged.hasLength()) {
            aspects.add(Aspect.LENGTH);
        }
        if (lacksArchetype()) {
            aspects.add(Aspect.ARCHETYPE);
        }
        return aspects;
    }

    /** The reason of an offer as a sentence of its own, which starts with the tool's role and name. */
    Reason introduce(String role, Reason reason) {
        String name = tool.getAssetId().or(tool::getToolId).map(Text::brief).orElse("A tool with no id");
        return reason.withText(role + name + " " + reason.getText())
                .with("assetId", tool.getAssetId().orElse(null))
                .with("place", tool.getLocation().map(Seat::name).orElse(null));
    }
}
