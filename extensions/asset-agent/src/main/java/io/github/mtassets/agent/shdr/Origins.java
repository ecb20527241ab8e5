package io.github.mtassets.agent.shdr;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Gathering;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Remembers where each asset of a log last came from, to give the assets that the log leaves with their findings. */
final class Origins implements Observer {
    private record Origin(
            Optional<String> hash,
            List<Finding> findings,
            Function<String, Optional<Position>> positions,
            Map<String, Position> replaced) {
        Optional<Position> position(String path) {
            return replaced.entrySet().stream()
                    .filter(part -> isWithin(path, part.getKey()))
                    .map(Map.Entry::getValue)
                    .max(Comparator.naturalOrder())
                    .or(() -> positions.apply(path));
        }
    }

    private final List<Finding> ofLines = new ArrayList<>();
    private final Map<String, Origin> byId = new HashMap<>();

    private static boolean isWithin(String path, String part) {
        return path.equals(part) || path.startsWith(part + ".");
    }

    @Override
    public void found(Finding finding) {
        ofLines.add(finding);
    }

    @Override
    public void stored(Asset asset, List<Finding> findings, Function<String, Optional<Position>> positions) {
        byId.put(
                asset.getAssetId().orElseThrow(),
                new Origin(asset.getHash(), new ArrayList<>(findings), positions, new HashMap<>()));
    }

    @Override
    public void replaced(String assetId, String path, Position position, List<Finding> findings) {
        Origin origin = Objects.requireNonNull(byId.get(assetId));
        origin.findings().removeIf(finding -> isWithin(finding.getPath(), path));
        origin.findings().addAll(findings);
        origin.replaced().put(path, position);
    }

    /** The header is dated by the log, so that one log always gives one document. */
    ReadResult result(AssetBuffer buffer) {
        Gathering gathering = new Gathering();
        for (Asset asset : buffer.query(AssetQuery.all().withRemovedIncluded(true))) {
            Origin origin = Objects.requireNonNull(byId.get(asset.getAssetId().orElseThrow()));
            gathering.add(
                    asset.toBuilder().hash(origin.hash().orElse(null)).build(), origin.findings(), origin::position);
        }
        Instant latest = gathering.assets().stream()
                .flatMap(asset -> asset.getTimestamp().stream())
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        return gathering.finish(
                AssetDocument.of("mtassets", latest, gathering.assets()),
                ofLines,
                path -> Optional.of(Position.of(1, 1)));
    }
}
