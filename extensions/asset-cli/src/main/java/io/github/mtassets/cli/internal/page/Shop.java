package io.github.mtassets.cli.internal.page;

import io.github.mtassets.cli.internal.cells.Archetypes;
import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assets of all inputs as one shop: tools in the order of their places, each with its own findings. */
final class Shop {
    static final int LONGEST_ID = 80;
    private static final Pattern ASSET_PATH = Pattern.compile("assets\\[(\\d{1,9})]");

    /** Tools of different inputs can be in each other's way, so with several inputs these are found anew. */
    private static final Set<String> CONFLICTS =
            Set.of(RuleIds.LOCATION_COLLISION, RuleIds.LOCATION_SHARED_CLEARANCE, RuleIds.LOCATION_STATION_SHARED);

    private final List<Entry> entries = new ArrayList<>();
    private final List<ShownTool> tools = new ArrayList<>();
    private final List<Note> otherNotes = new ArrayList<>();
    private final int replaced;

    private record Entry(Asset asset, List<Note> notes) {
        String key() {
            return asset.getDeviceUuid().orElse("") + "\0" + asset.getAssetId().orElse("");
        }
    }

    Shop(List<Source> sources, AssetValidator validator) {
        boolean several = sources.size() > 1;
        Set<String> later = new HashSet<>();
        for (int i = sources.size() - 1; i >= 0; i--) {
            Source source = sources.get(i);
            List<Entry> own = source.result().getAssets().stream()
                    .map(asset -> new Entry(asset, new ArrayList<>()))
                    .toList();
            handOut(
                    source.name(),
                    validator.validate(source.result()).getFindings().stream()
                            .filter(finding -> !several || !CONFLICTS.contains(finding.getRuleId())),
                    own);
            own.stream().filter(entry -> !later.contains(entry.key())).forEach(entries::add);
            own.stream()
                    .filter(entry -> entry.asset().getAssetId().isPresent())
                    .forEach(entry -> later.add(entry.key()));
        }
        replaced = sources.stream()
                        .mapToInt(each -> each.result().getAssets().size())
                        .sum()
                - entries.size();
        AssetDocument all = AssetDocument.builder().assets(assets().toList()).build();
        if (several) {
            handOut(
                    "",
                    validator.validate(all).getFindings().stream()
                            .filter(finding -> CONFLICTS.contains(finding.getRuleId())),
                    entries);
        }
        pickTools(new Archetypes(all));
    }

    /** The path tells a finding's asset even where ids are missing or come twice. */
    private void handOut(String source, Stream<Finding> findings, List<Entry> owners) {
        Map<String, Entry> byId = new HashMap<>();
        owners.forEach(entry -> entry.asset().getAssetId().ifPresent(id -> byId.putIfAbsent(id, entry)));
        findings.forEach(finding -> {
            Matcher path = ASSET_PATH.matcher(finding.getPath());
            int index = path.lookingAt() ? Integer.parseInt(path.group(1)) : owners.size();
            Optional<Entry> owner = index < owners.size()
                    ? Optional.of(owners.get(index))
                    : finding.getAssetId().map(byId::get);
            owner.map(Entry::notes).orElse(otherNotes).add(new Note(source, finding));
        });
    }

    private void pickTools(Archetypes archetypes) {
        Map<String, Integer> uses = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.asset() instanceof CuttingTool own) {
                CuttingTool tool = archetypes.complete(own);
                String id = fitForUrl(ToolCells.name(tool));
                int use = uses.merge(id, 1, Integer::sum);
                tools.add(new ShownTool(use == 1 ? id : id + "~" + use, own, tool, tool.getReadiness(), entry.notes()));
            } else {
                otherNotes.addAll(entry.notes());
            }
        }
        // A buffer lists the newest first; the id keeps tools of one place from trading rows at each change.
        tools.sort(Comparator.comparing(ShownTool::tool, ToolCells.BY_PLACE).thenComparing(ShownTool::id));
    }

    static String fitForUrl(String name) {
        return name.chars()
                .limit(LONGEST_ID)
                .mapToObj(c -> c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '-')
                        ? Character.toString(c)
                        : "_" + Integer.toHexString(c) + "_")
                .collect(Collectors.joining());
    }

    Stream<Asset> assets() {
        return entries.stream().map(Entry::asset);
    }

    List<ShownTool> tools() {
        return tools;
    }

    /** The tools that are not removed, by device; the empty name stands for none. */
    Map<String, List<ShownTool>> machines() {
        return tools.stream()
                .filter(shown -> !shown.tool().isRemoved())
                .collect(Collectors.groupingBy(ShownTool::device, LinkedHashMap::new, Collectors.toList()));
    }

    boolean hasSeveralMachines() {
        return tools.stream().map(ShownTool::device).distinct().limit(2).count() > 1;
    }

    /** The findings that are about no tool. */
    List<Note> otherNotes() {
        return otherNotes;
    }

    /** How many assets gave way to one with the same id and device in a later input. */
    int replaced() {
        return replaced;
    }
}
