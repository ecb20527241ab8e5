package io.github.mtassets.model.job;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.LifeType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The cutting tools of one device, as its programs call them. Immutable.
 *
 * <p>Tools are found and judged as {@linkplain CuttingTool#resolve completed} from their archetypes, if those are among the
 * assets, and are returned as they were given. Of two tools with one asset id the one with the later timestamp counts,
 * and otherwise the first, as agents list the newest first. <em>Sisters</em> are tools that share a T number,
 * or a group other than 0.
 */
public final class ToolTable {
    private static final int MOST_NAMED = 10;

    private final List<CuttingTool> tools = new ArrayList<>();
    private final Map<String, Kind> archetypes = new HashMap<>();
    private final Map<String, List<CuttingTool>> byNumber = new HashMap<>();
    private final Map<String, List<CuttingTool>> byGroup = new HashMap<>();
    private final Map<String, List<CuttingTool>> byToolId = new HashMap<>();

    /** What a program can call a tool by. */
    record Names(Optional<String> number, Optional<String> group, Optional<String> toolId) {
        Names(CuttingToolAsset tool) {
            this(
                    tool.getProgramToolNumber().map(ToolNames::normal),
                    tool.getProgramToolGroup().map(ToolNames::normal),
                    tool.getToolId());
        }

        Names or(Names inherited) {
            return new Names(number.or(inherited::number), group.or(inherited::group), toolId.or(inherited::toolId));
        }
    }

    /** With its names at hand, only the tools that a job calls have to be resolved. */
    private record Kind(CuttingToolArchetype archetype, Names names) {}

    private ToolTable(String deviceUuid, Collection<? extends Asset> assets) {
        Map<String, Integer> positions = new HashMap<>();
        for (Asset asset : assets) {
            if (asset instanceof CuttingToolArchetype archetype) {
                archetype
                        .getAssetId()
                        .ifPresent(id -> archetypes.putIfAbsent(id, new Kind(archetype, new Names(archetype))));
            } else if (asset instanceof CuttingTool tool
                    && tool.getDeviceUuid().orElse("").equals(deviceUuid)) {
                int position = tool.getAssetId()
                        .map(id -> positions.computeIfAbsent(id, unused -> tools.size()))
                        .orElse(tools.size());
                if (position == tools.size()) {
                    tools.add(tool);
                } else if (isLater(tool, tools.get(position))) {
                    tools.set(position, tool);
                }
            }
        }
        for (CuttingTool tool : tools) {
            Names names = names(tool);
            index(byNumber, names.number(), tool);
            index(byGroup, names.group(), tool);
            index(byToolId, names.toolId(), tool);
        }
    }

    private static boolean isLater(CuttingTool tool, CuttingTool other) {
        return tool.getTimestamp()
                .flatMap(time -> other.getTimestamp().map(time::isAfter))
                .orElse(false);
    }

    private static void index(Map<String, List<CuttingTool>> index, Optional<String> key, CuttingTool tool) {
        key.ifPresent(found ->
                index.computeIfAbsent(found, unused -> new ArrayList<>()).add(tool));
    }

    /**
     * Returns the table of the cutting tools among these assets.
     *
     * @throws IllegalArgumentException if they are on several devices; choose one with {@link #of(String, Collection)}
     */
    public static ToolTable of(Collection<? extends Asset> assets) {
        Set<String> devices = devices(assets);
        if (devices.size() > 1) {
            throw new IllegalArgumentException(
                    "The tools are on " + devices.size() + " devices; choose one of " + named(devices));
        }
        return new ToolTable(devices.stream().findFirst().orElse(""), assets);
    }

    /**
     * Returns the table of one device's cutting tools. The empty string takes those that name no device.
     *
     * @throws IllegalArgumentException if there are tools, but none is on that device, as its name may be misspelt
     */
    public static ToolTable of(String deviceUuid, Collection<? extends Asset> assets) {
        Set<String> devices = devices(assets);
        if (!devices.isEmpty() && !devices.contains(deviceUuid)) {
            throw new IllegalArgumentException(
                    "No tool is on the device " + Text.quote(deviceUuid) + "; choose one of " + named(devices));
        }
        return new ToolTable(deviceUuid, assets);
    }

    private static Set<String> devices(Collection<? extends Asset> assets) {
        return assets.stream()
                .filter(CuttingTool.class::isInstance)
                .map(tool -> tool.getDeviceUuid().orElse(""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String named(Set<String> devices) {
        return devices.stream().limit(MOST_NAMED).map(Text::quote).collect(Collectors.joining(", "))
                + (devices.size() > MOST_NAMED ? " and more" : "");
    }

    private Optional<Kind> kindOf(CuttingTool tool) {
        return tool.getArchetypeReference()
                .flatMap(CuttingToolArchetypeReference::getAssetId)
                .map(archetypes::get);
    }

    Names names(CuttingTool tool) {
        Names own = new Names(tool);
        return kindOf(tool).map(kind -> own.or(kind.names())).orElse(own);
    }

    CuttingTool resolved(CuttingTool tool) {
        return kindOf(tool).map(kind -> tool.resolve(kind.archetype())).orElse(tool);
    }

    /** The types of life that the tool's archetype limits. */
    Set<LifeType> limitedByDesign(CuttingTool tool) {
        return kindOf(tool).flatMap(kind -> kind.archetype().getLifeCycle()).stream()
                .flatMap(cycle -> Stream.concat(
                        cycle.getLives().stream(),
                        cycle.getCuttingItems().stream().flatMap(item -> item.getLives().stream())))
                .filter(life -> !life.isUnlimited())
                .flatMap(life -> life.getType().stream())
                .collect(Collectors.toSet());
    }

    /** Returns all the tools in the order given, wherever they are, removed ones included. */
    public List<CuttingTool> getTools() {
        return Collections.unmodifiableList(tools);
    }

    /** Like {@link #find(String)}, for a T number. */
    public List<CuttingTool> find(int number) {
        return find(Integer.toString(number));
    }

    /**
     * Returns the tools of this T number, wherever they are; none if there is no such tool. A name that is no tool's
     * {@code ProgramToolNumber} is looked for among the tool ids and then the groups. A row such as {@code 5.1} that the
     * table lacks is one of tool 5.
     */
    public List<CuttingTool> find(String numberOrName) {
        return find(numberOrName, !ToolNames.isNumber(Text.strip(numberOrName)));
    }

    List<CuttingTool> find(String text, boolean isName) {
        String key = ToolNames.normal(text);
        Stream<List<CuttingTool>> candidates = isName
                ? Stream.of(
                        byNumber.getOrDefault(key, List.of()),
                        byToolId.getOrDefault(Text.strip(text), List.of()),
                        byGroup.getOrDefault(key, List.of()))
                : Stream.of(key, ToolNames.withoutIndex(key)).map(each -> byNumber.getOrDefault(each, List.of()));
        return List.copyOf(
                candidates.filter(found -> !found.isEmpty()).findFirst().orElse(List.of()));
    }

    /** Returns the other tools that share this one's T number or group, wherever they are and whatever their state. */
    public List<CuttingTool> getSisters(CuttingTool tool) {
        return sistersOf(List.of(tool)).stream()
                .filter(other ->
                        tool.getAssetId().isEmpty() || !other.getAssetId().equals(tool.getAssetId()))
                .toList();
    }

    List<CuttingTool> sistersOf(List<CuttingTool> called) {
        Set<CuttingTool> own = Set.copyOf(called);
        return Stream.concat(
                        sharing(byNumber, called.stream().map(this::names).map(Names::number)),
                        sharing(byGroup, called.stream().map(this::names).map(Names::group)))
                .filter(other -> !own.contains(other))
                .distinct()
                .toList();
    }

    private static Stream<CuttingTool> sharing(Map<String, List<CuttingTool>> index, Stream<Optional<String>> keys) {
        return keys.flatMap(Optional::stream).distinct().flatMap(key -> index.getOrDefault(key, List.of()).stream());
    }

    /** Returns the verdict on one need. */
    public NeedCheck check(ToolNeed need) {
        return check(List.of(need)).getNeeds().get(0);
    }

    /**
     * Returns the verdict on each need of one job. No minute is counted twice: each need draws on what those before it
     * have left, from the tools of its own number first and then from their sisters.
     */
    public JobCheck check(List<ToolNeed> needs) {
        Allocation allocation = new Allocation(this);
        List<NeedCheck> checks = new ArrayList<>();
        needs.forEach(need -> checks.add(allocation.meet(Objects.requireNonNull(need, "need"))));
        return new JobCheck(checks);
    }

    /** Returns the verdict on each {@linkplain NcProgram#getNeeds need of a program}. */
    public JobCheck check(NcProgram program) {
        return check(program.getNeeds());
    }

    @Override
    public String toString() {
        return "ToolTable{tools=" + tools.size() + "}";
    }
}
