package io.github.mtassets.model.job;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The cutting tools of one device, as its programs call them. Immutable.
 *
 * <p>Tools are found and judged as their {@link Shop} has them, and are returned as they were given. <em>Sisters</em> are
 * tools that share a T number, or a group other than 0. A control's replacement tool counts as one where the control
 * would take it.
 */
public final class ToolTable {

    private final Machine machine;
    private final List<ShopTool> tools;
    private final Map<String, List<ShopTool>> byNumber = new HashMap<>();
    private final Map<String, List<ShopTool>> byGroup = new HashMap<>();
    private final Map<String, List<ShopTool>> byToolId = new HashMap<>();

    private ToolTable(Machine machine) {
        this.machine = machine;
        this.tools = machine.getTools();
        for (ShopTool tool : tools) {
            index(byNumber, tool.getNumber(), tool);
            index(byGroup, group(tool.getTool()), tool);
            index(byToolId, tool.getTool().getToolId(), tool);
        }
    }

    private static Optional<String> group(CuttingTool tool) {
        return tool.getProgramToolGroup().map(ToolNumbers::normal);
    }

    private static void index(Map<String, List<ShopTool>> index, Optional<String> key, ShopTool tool) {
        key.ifPresent(found ->
                index.computeIfAbsent(found, unused -> new ArrayList<>()).add(tool));
    }

    /** Returns the table of one machine of a shop. */
    public static ToolTable of(Machine machine) {
        return new ToolTable(machine);
    }

    /**
     * Returns the table of the cutting tools among these assets.
     *
     * @throws IllegalArgumentException if they are on several devices; choose one with {@link #of(String, Collection)}
     */
    public static ToolTable of(Collection<? extends Asset> assets) {
        return of(Shop.of(assets).choose(null));
    }

    /**
     * Returns the table of one device's cutting tools. The empty string takes those that name no device.
     *
     * @throws IllegalArgumentException if there are tools, but none is on that device, as its name may be misspelt
     */
    public static ToolTable of(String deviceUuid, Collection<? extends Asset> assets) {
        return of(Shop.of(assets).choose(Objects.requireNonNull(deviceUuid, "deviceUuid")));
    }

    /** Returns all the tools in the order given, wherever they are, removed ones included. */
    public List<CuttingTool> getTools() {
        return asGiven(tools.stream());
    }

    private static List<CuttingTool> asGiven(Stream<ShopTool> tools) {
        return tools.map(ShopTool::getAsset).toList();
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
        return asGiven(lookUp(numberOrName, !ToolNumbers.isNumber(Text.strip(numberOrName))).stream());
    }

    List<ShopTool> lookUp(String text, boolean isName) {
        String key = ToolNumbers.normal(text);
        Stream<List<ShopTool>> candidates = isName
                ? Stream.of(
                        byNumber.getOrDefault(key, List.of()),
                        byToolId.getOrDefault(Text.strip(text), List.of()),
                        byGroup.getOrDefault(key, List.of()))
                : Stream.of(key, ToolNumbers.withoutIndex(key)).map(each -> byNumber.getOrDefault(each, List.of()));
        return candidates.filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
    }

    /** Returns the other tools that share this one's T number or group, wherever they are and whatever their state. */
    public List<CuttingTool> getSisters(CuttingTool tool) {
        ShopTool own = tools.stream()
                .filter(each -> each.getAsset().equals(tool))
                .findFirst()
                .orElseGet(() -> Shop.of(List.of(tool)).getTool(tool));
        return asGiven(sistersOf(List.of(own)).stream()
                .filter(other ->
                        tool.getAssetId().isEmpty() || !other.getAssetId().equals(tool.getAssetId())));
    }

    List<ShopTool> sistersOf(List<ShopTool> called) {
        Set<ShopTool> own = Set.copyOf(called);
        return Stream.of(
                        sharing(byNumber, called.stream().map(ShopTool::getNumber)),
                        sharing(byGroup, called.stream().map(each -> group(each.getTool()))),
                        called.stream().flatMap(each -> Replacements.of(each, this)))
                .flatMap(some -> some)
                .filter(other -> !own.contains(other))
                .distinct()
                .toList();
    }

    private static Stream<ShopTool> sharing(Map<String, List<ShopTool>> index, Stream<Optional<String>> keys) {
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
        return new JobCheck(machine, this, needs, List.of());
    }

    /** Returns the verdict on each {@linkplain NcProgram#getNeeds need of a program}. */
    public JobCheck check(NcProgram program) {
        return new JobCheck(machine, this, program.getNeeds(), program.getNotes());
    }

    @Override
    public String toString() {
        return "ToolTable{tools=" + tools.size() + "}";
    }
}
