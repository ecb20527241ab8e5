package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.opcua.internal.types.Namespaces;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what standard nodes cannot hold, by making an asset's nodes and reading them back. */
public final class NonStandardParts {
    private static final String REMEDY = "; it is served in the namespace " + Namespaces.EXTENSION_URI;

    private final List<Finding> findings = new ArrayList<>();
    private final @Nullable String assetId;

    private NonStandardParts(Asset asset) {
        this.assetId = asset.getAssetId().orElse(null);
    }

    public static List<Finding> of(Asset asset) {
        NonStandardParts losses = new NonStandardParts(asset);
        if (!(asset instanceof CuttingToolAsset)) {
            losses.add(ModelPath.ROOT, "The standard has no type for " + Text.quote(asset.getAssetType()));
            return losses.findings;
        }
        losses.compare(asset, AssetToNodes.throughStandardNodes(asset), ModelPath.ROOT);
        return losses.findings;
    }

    private void compare(Composite sent, Composite back, ModelPath path) {
        Shape shape = Composites.shape(sent);
        for (Member member : shape.members()) {
            Object before = Composites.slots(sent)[member.index()];
            Object after = Composites.slots(back)[member.index()];
            if (before == null || member.same(before, after)) {
                continue;
            }
            if (member.kind() == Kind.ELEMENT && before instanceof List<?> items) {
                compare(member, items, after == null ? List.of() : (List<?>) after, path);
            } else if (before instanceof Composite child && after instanceof Composite childBack) {
                compare(child, childBack, path.field(member.name()));
            } else {
                add(
                        path.field(member.name()),
                        "Standard nodes " + (after == null ? "cannot hold" : "hold only in part") + " this "
                                + member.label() + " of " + shape.name());
            }
        }
        if (!Composites.extensions(sent).isEmpty()) {
            add(path.field("extensions"), "Standard nodes cannot hold the vendor content of " + shape.name());
        }
    }

    /** Lists come back in order, and only lives can be left out: all but the first of each standard type. */
    private void compare(Member member, List<?> sent, List<?> back, ModelPath path) {
        int next = 0;
        for (int i = 0; i < sent.size(); i++) {
            Object candidate = next < back.size() ? back.get(next) : null;
            if (candidate == null
                    || (sent.get(i) instanceof Life life && !life.getType().equals(((Life) candidate).getType()))) {
                add(
                        path.item(member.name(), i),
                        "Standard nodes hold one life each of the types " + LifeType.values() + ", and not this one");
            } else {
                compare((Composite) sent.get(i), (Composite) candidate, path.item(member.name(), i));
                next++;
            }
        }
    }

    private void add(ModelPath path, String message) {
        findings.add(UaRule.NOT_STANDARD.at(path, message + REMEDY).toBuilder()
                .assetId(assetId)
                .build());
    }
}
