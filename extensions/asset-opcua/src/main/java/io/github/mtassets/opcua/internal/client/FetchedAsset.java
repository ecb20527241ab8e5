package io.github.mtassets.opcua.internal.client;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * An asset as read from a server.
 *
 * @param findings with paths that start at the asset
 * @param watched the variables whose change means that the asset has changed, each with the value that was read
 * @param pulse the one of them that should change with each change of the asset; the null id if there is none
 * @param nodes every node that the asset was read from
 * @param archetypes those that the asset points to or holds
 */
record FetchedAsset(
        AssetNode node,
        Asset asset,
        List<Finding> findings,
        Map<NodeId, DataValue> watched,
        NodeId pulse,
        Set<NodeId> nodes,
        List<AssetNode> archetypes) {
    FetchedAsset {
        String assetId = asset.getAssetId().orElse(null);
        findings = findings.stream()
                .map(finding ->
                        finding.toBuilder().assetId(assetId).position(null).build())
                .toList();
    }
}
