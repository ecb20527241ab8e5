package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps tools from looking better for what a format or a profile leaves out of them. It judges the tools as they are and
 * as they would arrive, and restates those that have gained. All others stay as they are.
 */
public final class Caution {
    /** An asset as it is to be written, and what was changed in it, for a person to read. */
    public record Outcome(Asset asset, List<String> changes) {
        public static Outcome unchanged(Asset asset) {
            return new Outcome(asset, List.of());
        }

        public List<Finding> findings(ModelPath path) {
            return changes.stream()
                    .map(change -> ReadingRule.VERSION_UNSUPPORTED
                            .finding(path.field("lifeCycle"), change)
                            .assetId(asset.getAssetId().orElse(null))
                            .build())
                    .toList();
        }

        private Outcome with(CuttingTool tool, String change) {
            return new Outcome(
                    tool.toBuilder().hash(null).build(),
                    Stream.concat(changes.stream(), Stream.of(change)).toList());
        }
    }

    /** What a reader would get of an asset; null if it is left out. */
    public interface Passage {
        @Nullable
        Asset arriving(Asset asset);
    }

    /** The assets to be written, and after them the archetypes that travel by themselves. */
    private final List<Asset> given;

    private final List<Outcome> outcomes;
    private final List<@Nullable Asset> arriving = new ArrayList<>();
    private final Passage passage;

    private Caution(List<? extends Asset> assets, Collection<? extends Asset> archetypes, Passage passage) {
        this.given = Stream.<Asset>concat(assets.stream(), archetypes.stream()).toList();
        this.passage = passage;
        this.outcomes = new ArrayList<>(unchanged(assets));
        given.forEach(asset -> arriving.add(asset instanceof CuttingToolAsset ? passage.arriving(asset) : asset));
    }

    /**
     * Returns the assets as they are to be given to a fitting of this version and purpose, in their order.
     *
     * @param archetypes those of the tools' archetypes that are not among the assets
     */
    public static List<Outcome> ofWriting(
            List<? extends Asset> assets,
            Collection<? extends Asset> archetypes,
            SchemaVersion version,
            Purpose purpose) {
        if (!purpose.prunes() || assets.stream().noneMatch(CuttingTool.class::isInstance)) {
            return unchanged(assets);
        }
        Fitting trial = new Fitting(version, purpose);
        Caution caution = new Caution(assets, archetypes, asset -> {
            Asset fitted = trial.fitAsset(asset, ModelPath.ROOT, false);
            trial.drainFindings();
            return fitted;
        });
        if (caution.losesAnything()) {
            Shop shop = Shop.of(caution.given);
            Map<Integer, Gains> gains = caution.gains(shop);
            if (caution.complete(gains)) {
                gains = caution.gains(shop);
            }
            caution.separate(gains);
            caution.withhold(gains);
        }
        return caution.outcomes;
    }

    public static List<Outcome> unchanged(List<? extends Asset> assets) {
        return assets.stream().map(Outcome::unchanged).toList();
    }

    /** Returns the tool with statuses that make up for what it loses, for a format that may change nothing else. */
    public static CuttingTool ofStatuses(CuttingTool tool, Optional<CuttingToolArchetype> archetype, Passage passage) {
        Caution caution = new Caution(List.of(tool), archetype.stream().toList(), passage);
        caution.withhold(caution.gains(Shop.of(caution.given)));
        return caution.tool(0);
    }

    /** An archetype that is not at hand may lose its limits on its own way. */
    private boolean losesAnything() {
        return !given.equals(arriving)
                || given.stream()
                        .anyMatch(asset -> asset instanceof CuttingTool tool
                                && tool.getArchetypeReference().isPresent());
    }

    private CuttingTool tool(int position) {
        return (CuttingTool) outcomes.get(position).asset();
    }

    private void change(int position, CuttingTool tool, String words) {
        outcomes.set(position, outcomes.get(position).with(tool, words));
    }

    /** By the position of each tool. */
    private Map<Integer, Gains> gains(Shop before) {
        Map<Integer, CuttingTool> read = new LinkedHashMap<>();
        for (int i = 0; i < outcomes.size(); i++) {
            if (given.get(i) instanceof CuttingTool tool && arriving.get(i) instanceof CuttingTool arrived) {
                read.put(i, asRead(arrived, before.getTool(tool)));
            }
        }
        Shop after = Shop.of(Stream.concat(
                        read.values().stream(),
                        arriving.stream()
                                .filter(CuttingToolArchetype.class::isInstance)
                                .map(Objects::requireNonNull))
                .toList());
        Set<Optional<String>> keepingPlaces = read.values().stream()
                .filter(tool -> !tool.isRemoved() && tool.getLocation().isPresent())
                .map(CuttingTool::getDeviceUuid)
                .collect(Collectors.toSet());
        Map<Integer, Gains> gains = new LinkedHashMap<>();
        read.forEach((position, tool) -> gains.put(
                position,
                new Gains(
                        before.getTool((CuttingTool) given.get(position)),
                        after.getTool(tool),
                        keepingPlaces.contains(tool.getDeviceUuid()))));
        return gains;
    }

    /** A reference that cannot be followed here may lead the reader to an archetype that has lost its limits. */
    private static CuttingTool asRead(CuttingTool arrived, ShopTool before) {
        return before.getArchetype().isEmpty()
                        && arrived.getArchetypeReference().isPresent()
                ? arrived.toBuilder().archetypeReference(null).build()
                : arrived;
    }

    /** Spells out what a tool would lose, as far as that can be done, and returns whether any was changed. */
    private boolean complete(Map<Integer, Gains> gains) {
        boolean any = false;
        for (Map.Entry<Integer, Gains> each : gains.entrySet()) {
            int position = each.getKey();
            Gains gain = each.getValue();
            if (gain.longerLife().isPresent() || gain.hidden().isPresent() || gain.losesLikeness()) {
                CuttingTool complete = gain.before().getTool();
                Asset arrived = passage.arriving(complete);
                if (!Objects.equals(arrived, arriving.set(position, arrived))) {
                    change(
                            position,
                            complete,
                            "The tool is written with the limits and sizes that it inherits, as a reader could not work them out");
                    any = true;
                }
            }
        }
        return any;
    }

    /** Parts a tool from its sisters where the reader could not tell that they must not stand in for each other. */
    private void separate(Map<Integer, Gains> gains) {
        Set<Gains.Call> unlike = calls(gains, Gains::losesLikeness);
        gains.forEach((position, gain) -> {
            if ((gain.losesLikeness() || gain.losesWhereabouts() || unlike.contains(Gains.callOf(gain.after())))
                    && tool(position).getProgramToolGroup().isPresent()) {
                change(
                        position,
                        Restating.withoutGroup(tool(position)),
                        "The tool's group is left out, as a reader could not tell whether a sister may stand in");
            }
            if (gain.before().getTool().isRemoved()
                    && gain.losesWhereabouts()
                    && tool(position).getLocation().isPresent()) {
                change(
                        position,
                        tool(position).toBuilder()
                                .editLifeCycle(cycle -> cycle.location(null))
                                .build(),
                        "The tool's place is left out, as a reader would not know that it has been removed from there");
            }
        });
    }

    /** A job holds all the tools of one number against each other, so a loss of one concerns the others too. */
    private static Set<Gains.Call> calls(Map<Integer, Gains> gains, Predicate<Gains> loses) {
        return gains.values().stream()
                .filter(loses.or(Gains::losesNumber))
                .map(gain -> Gains.callOf(gain.before()))
                .filter(call -> call.number().isPresent())
                .collect(Collectors.toSet());
    }

    /** Says by its status what a tool cannot say otherwise. */
    private void withhold(Map<Integer, Gains> gains) {
        Set<Gains.Call> ofUnknownSize = calls(gains, Gains::losesSize);
        gains.forEach((position, gain) -> {
            Optional<String> hidden = gain.hidden();
            if (hidden.isEmpty()
                    && gain.after().getReadiness().isReady()
                    && ofUnknownSize.contains(Gains.callOf(gain.after()))) {
                hidden = Optional.of("the size of another tool with its number");
            }
            boolean unusable = gain.before().getReadiness().isUnusable();
            hidden.ifPresent(what -> change(
                    position,
                    unusable ? Restating.asUnavailable(tool(position)) : Restating.asUnknown(tool(position)),
                    "The tool is written as " + (unusable ? "UNAVAILABLE" : "UNKNOWN")
                            + ", as a reader would not learn " + what));
        });
    }
}
