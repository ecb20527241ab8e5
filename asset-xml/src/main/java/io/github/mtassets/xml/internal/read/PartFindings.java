package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.EventSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the findings of the part that is being read. */
final class PartFindings implements EventSource.FaultListener {

    private final List<Pending> pending = new ArrayList<>();
    private final Map<Position, String> sourceFaults = new HashMap<>();
    private final int[] counts = new int[ReadingRule.values().length];

    /** A fault of a machine's software comes again in every asset, in the same words. */
    private final Map<String, String> recentMessages = new HashMap<>();

    private record Pending(
            ReadingRule rule,
            String path,
            Position position,
            int order,
            @Nullable String value,
            String message) {}

    /** The path is below the part, in {@linkplain Positions#step steps}. */
    void add(ReadingRule rule, String path, Position position, @Nullable String value, String message) {
        add(rule, path, position, 0, value, message);
    }

    /** The order sorts the findings of one position. */
    @SuppressWarnings("EnumOrdinal")
    void add(ReadingRule rule, String path, Position position, int order, @Nullable String value, String message) {
        int count = ++counts[rule.ordinal()];
        if (count <= ReadingRule.MOST_LISTED) {
            if (recentMessages.size() == ReadingRule.MOST_LISTED) {
                recentMessages.clear();
            }
            pending.add(new Pending(
                    rule, path, position, order, value, recentMessages.computeIfAbsent(message, same -> same)));
        } else if (count == ReadingRule.MOST_LISTED + 1) {
            pending.add(new Pending(rule, "", position, order, null, ReadingRule.REST_NOT_LISTED));
        }
    }

    @Override
    public void sourceFault(ReadingRule rule, Position position, String value, String message) {
        add(rule, "", position, value, message);
        if (isOfStructure(rule) && sourceFaults.size() < 2 * ReadingRule.MOST_LISTED) {
            sourceFaults.putIfAbsent(position, message);
        }
    }

    private static boolean isOfStructure(ReadingRule rule) {
        return rule == ReadingRule.STRUCTURE_UNKNOWN || rule == ReadingRule.STRUCTURE_DUPLICATE;
    }

    /** One defect gives one finding, and the source knows best what it was. */
    private boolean isExplained(Pending found) {
        return isOfStructure(found.rule())
                && found.value() != null
                && !sourceFaults.getOrDefault(found.position(), found.message()).equals(found.message());
    }

    /** Ends the part, and hands its findings over in source order. Those of the version have their positions. */
    void drain(ModelPath part, @Nullable String assetId, List<Finding> ofVersion, List<Finding> into) {
        if (pending.isEmpty() && ofVersion.isEmpty()) {
            return;
        }
        String base = part.toString();
        List<Finding> all = new ArrayList<>();
        pending.removeIf(this::isExplained);
        sourceFaults.clear();
        pending.sort(Comparator.comparingInt(Pending::order));
        for (Pending found : pending) {
            String path =
                    base.isEmpty() && !found.path().isEmpty() ? found.path().substring(1) : base + found.path();
            all.add(found.rule()
                    .finding(part, found.message())
                    .path(path)
                    .assetId(assetId)
                    .position(found.position())
                    .value(found.value())
                    .build());
        }
        all.addAll(ofVersion);
        all.sort(Comparator.comparing(finding -> finding.getPosition().orElseThrow()));
        into.addAll(all);
        pending.clear();
        Arrays.fill(counts, 0);
    }
}
