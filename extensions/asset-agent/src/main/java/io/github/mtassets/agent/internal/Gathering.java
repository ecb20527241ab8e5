package io.github.mtassets.agent.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes one result of assets that were read apart, or at other indices, keeping their findings and positions. */
public final class Gathering {
    private static final Pattern ITEM = Pattern.compile("assets\\[(\\d{1,9})]\\.?");

    private final List<Asset> assets = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Function<String, Optional<Position>>> positions = new ArrayList<>();

    /** The path in a document of a path from its asset at this index. */
    public static String inDocument(int index, String path) {
        return "assets[" + index + "]" + (path.isEmpty() ? "" : "." + path);
    }

    /** The index of the asset that a path in a document leads into; -1 if it leads elsewhere. */
    public static int indexOf(String path) {
        Matcher item = ITEM.matcher(path);
        return item.lookingAt() ? Integer.parseInt(item.group(1)) : -1;
    }

    /** The rest of a path in a document, from the asset that it leads into. */
    public static String inAsset(String path) {
        Matcher item = ITEM.matcher(path);
        return item.lookingAt() ? path.substring(item.end()) : path;
    }

    /** Appends an asset. The paths of its findings, and those that its positions go by, are from the asset. */
    public void add(Asset asset, List<Finding> own, Function<String, Optional<Position>> ownPositions) {
        own.forEach(finding -> findings.add(finding.toBuilder()
                .path(inDocument(assets.size(), finding.getPath()))
                .build()));
        assets.add(asset);
        positions.add(ownPositions);
    }

    public List<Asset> assets() {
        return assets;
    }

    /** Puts the assets into a document, along with the findings and positions of what lies outside them. */
    public ReadResult finish(
            AssetDocument envelope, List<Finding> others, Function<String, Optional<Position>> otherPositions) {
        List<Finding> all = Stream.concat(others.stream(), findings.stream())
                .sorted(Comparator.comparing(finding -> finding.getPosition().orElse(Position.of(1, 1))))
                .toList();
        List<Function<String, Optional<Position>>> byIndex = List.copyOf(positions);
        return ReadResult.of(envelope.toBuilder().assets(assets).build(), all, path -> {
            int index = indexOf(path);
            return index >= 0 && index < byIndex.size()
                    ? byIndex.get(index).apply(inAsset(path))
                    : otherPositions.apply(path);
        });
    }
}
