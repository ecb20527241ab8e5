package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Gathering;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds replies to the query, since agents ignore some of its conditions. */
final class Selection {
    private record Found(Asset asset, List<Finding> findings, Function<String, Optional<Position>> positions) {}

    private Selection() {}

    static ReadResult ofList(ReadResult reply, AssetQuery query) {
        return select(List.of(reply), split(reply).stream(), query);
    }

    /** Like {@link #ofList}, in the order of another reply. What that lacks has left the agent since, and comes last. */
    static ReadResult inOrderOf(ReadResult order, ReadResult reply, AssetQuery query) {
        Map<Optional<String>, Integer> ranks = new HashMap<>();
        order.getAssets().forEach(asset -> ranks.putIfAbsent(asset.getAssetId(), ranks.size()));
        Comparator<Found> byRank =
                Comparator.comparing(found -> ranks.getOrDefault(found.asset().getAssetId(), Integer.MAX_VALUE));
        return select(List.of(reply), split(reply).stream().sorted(byRank), query);
    }

    static ReadResult ofIds(List<ReadResult> replies, AssetQuery query) {
        if (replies.isEmpty()) {
            return ReadResult.of(AssetDocument.builder().build(), List.of());
        }
        Map<String, Found> byId = new HashMap<>();
        replies.forEach(reply ->
                split(reply).forEach(found -> found.asset().getAssetId().ifPresent(id -> byId.putIfAbsent(id, found))));
        return select(
                replies,
                query.getAssetIds().orElseThrow().stream().map(byId::get).filter(Objects::nonNull),
                query);
    }

    private static ReadResult select(List<ReadResult> replies, Stream<Found> candidates, AssetQuery query) {
        ReadResult first = replies.get(0);
        // A list's device may be given by its name, which only the agent can match.
        boolean byUuid = query.getAssetIds().isPresent()
                || query.getDeviceUuid().equals(Optional.of(""))
                || first.getAssets().stream()
                        .anyMatch(asset -> asset.getDeviceUuid().equals(query.getDeviceUuid()));
        AssetQuery conditions = byUuid ? query : query.withDeviceUuid(null);
        List<Found> selected = candidates
                .filter(found -> conditions.matches(found.asset()))
                .limit(query.getCount().orElse(Integer.MAX_VALUE))
                .toList();
        if (selected.stream().map(Found::asset).toList().equals(first.getAssets())) {
            return first;
        }
        Gathering gathering = new Gathering();
        selected.forEach(found -> gathering.add(found.asset(), found.findings(), found.positions()));
        List<Finding> outside = first.getFindings().stream()
                .filter(finding -> Gathering.indexOf(finding.getPath()) < 0)
                .toList();
        return gathering.finish(first.getDocument(), outside, first::getPosition);
    }

    private static List<Found> split(ReadResult reply) {
        Map<Integer, List<Finding>> findings = reply.getFindings().stream()
                .collect(Collectors.groupingBy(
                        finding -> Gathering.indexOf(finding.getPath()),
                        Collectors.mapping(
                                finding -> finding.toBuilder()
                                        .path(Gathering.inAsset(finding.getPath()))
                                        .build(),
                                Collectors.toList())));
        List<Asset> assets = reply.getAssets();
        return IntStream.range(0, assets.size())
                .mapToObj(i -> new Found(
                        assets.get(i),
                        findings.getOrDefault(i, List.of()),
                        path -> reply.getPosition(Gathering.inDocument(i, path))))
                .toList();
    }
}
