package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.event.EventSource;
import io.github.mtassets.xml.internal.mapping.Bound;
import io.github.mtassets.xml.internal.mapping.ToModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the findings of the part that is being read, and puts the mapping's notes into words. */
final class PartFindings implements ToModel.Listener, EventSource.FaultListener {
    private final Positions positions;
    private final List<Pending> pending = new ArrayList<>();
    private final Map<Position, String> sourceFaults = new HashMap<>();
    private final int[] counts = new int[ReadingRule.values().length];

    private record Pending(
            ReadingRule rule,
            String path,
            Position position,
            @Nullable String value,
            String message) {}

    PartFindings(Positions positions) {
        this.positions = positions;
    }

    /** The path is below the part, as {@link Positions#path} gives it. */
    @SuppressWarnings("EnumOrdinal")
    void add(ReadingRule rule, String path, Position position, @Nullable String value, String message) {
        int count = ++counts[rule.ordinal()];
        if (count <= ReadingRule.MOST_LISTED) {
            pending.add(new Pending(rule, path, position, value, message));
        } else if (count == ReadingRule.MOST_LISTED + 1) {
            pending.add(new Pending(rule, "", position, null, ReadingRule.REST_NOT_LISTED));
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

    /** Ends the part, and hands its findings over in source order. */
    void drain(ModelPath part, @Nullable String assetId, List<Finding> ofVersion, List<Finding> into) {
        if (pending.isEmpty() && ofVersion.isEmpty()) {
            return;
        }
        String base = part.toString();
        List<Finding> all = new ArrayList<>();
        pending.removeIf(this::isExplained);
        sourceFaults.clear();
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
        for (Finding found : ofVersion) {
            all.add(found.toBuilder()
                    .position(positions.find(found.getPath().substring(base.length())))
                    .build());
        }
        all.sort(Comparator.comparing(finding -> finding.getPosition().orElseThrow()));
        into.addAll(all);
        pending.clear();
        Arrays.fill(counts, 0);
    }

    @Override
    public void valueNoted(
            Bound owner, Spelling spelling, int index, String text, @Nullable Object slot, Reading reading) {
        // An element without text is not wrong in itself; a rule says where a value is required.
        if (reading.wasEmpty()
                && !reading.wasRepaired()
                && (spelling.site() == Spelling.Site.TEXT || spelling.member().isRequired(-1L))) {
            return;
        }
        String path = positions.path(owner.positionEntry)
                + Positions.step(spelling.member().name(), index);
        Position position = position(owner, spelling, path);
        String value = Text.stripBlanks(text);
        String found = label(owner, spelling) + " " + Text.quote(value);
        if (reading.expected() != null) {
            add(
                    ReadingRule.VALUE_MALFORMED,
                    path,
                    position,
                    value,
                    found + " cannot be read and is kept as written; write " + reading.expected());
            return;
        }
        String read = slot == null ? null : spelling.member().type().print(slot);
        if (reading.wasEmpty()) {
            add(
                    ReadingRule.VALUE_REPAIRED,
                    path,
                    position,
                    value,
                    label(owner, spelling) + " is empty and is read as absent; give a value or leave it out");
        } else if (reading.wasRepaired()) {
            String right =
                    read != null ? Text.quote(read) : spelling.member().kind() == Kind.BOOLEAN ? "\"false\"" : "empty";
            add(ReadingRule.VALUE_REPAIRED, path, position, value, found + " is read as " + right + "; write it so");
        }
        if (reading.zone() != null) {
            String fault = reading.zone() == Reading.Zone.MISSING
                    ? " has no zone and is taken as UTC"
                    : " is not in UTC and is converted";
            add(ReadingRule.TIMESTAMP_ZONE, path, position, value, found + fault + "; write " + read);
        }
    }

    @Override
    public void spelledTwice(Bound owner, Spelling second) {
        String path = positions.path(owner.positionEntry)
                + Positions.step(second.member().name(), -1);
        String message = nameOf(owner) + " gives its " + second.member().label() + " a second time, as " + second.name()
                + "; the other counts, and both are kept. Remove one";
        add(ReadingRule.STRUCTURE_DUPLICATE, path, position(owner, second, path), null, message);
    }

    @Override
    public void misspelt(Bound owner, String found, String right) {
        String message = "The name " + Text.brief(found) + " is read as " + right + "; write it so";
        add(
                ReadingRule.VALUE_REPAIRED,
                positions.path(owner.positionEntry),
                positions.position(owner.positionEntry),
                found,
                message);
    }

    private Position position(Bound owner, Spelling spelling, String path) {
        boolean ownTag =
                spelling.site() == Spelling.Site.TEXT && spelling.wrappers().isEmpty();
        return ownTag ? positions.position(owner.positionEntry) : positions.find(path);
    }

    private static String label(Bound owner, Spelling spelling) {
        return switch (spelling.site()) {
            case TEXT -> nameOf(owner);
            case ELEMENT -> spelling.name();
            case ATTRIBUTE ->
                (spelling.wrappers().isEmpty()
                                ? nameOf(owner)
                                : spelling.wrappers().get(0)) + " " + spelling.name();
        };
    }

    private static String nameOf(Bound bound) {
        if (bound.documentName != null) {
            return Text.brief(XmlNames.qualified(bound.documentName));
        }
        return bound.spelling != null
                ? bound.spelling.name()
                : bound.layout().shape().name();
    }
}
