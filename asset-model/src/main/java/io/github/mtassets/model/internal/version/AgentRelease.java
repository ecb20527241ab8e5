package io.github.mtassets.model.internal.version;

import static java.util.Map.entry;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.Node;
import io.github.mtassets.model.targets.TableEntry;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What the release of the reference agent for one version refuses or alters, beyond what the field tables say of the
 * agent in general. Each objection completes a sentence that starts with the agent's name.
 */
final class AgentRelease {
    /** When the agent learnt each type. Until then it took the asset's content as it was, but few attributes. */
    private static final Map<String, String> TYPED_SINCE = Map.ofEntries(
            entry("RawMaterial", "2.0"),
            entry("QIFDocumentWrapper", "2.0"),
            entry("ComponentConfigurationParameters", "2.2"),
            entry("Pallet", "2.5"),
            entry("Fixture", "2.5"),
            entry("Part", "2.7"),
            entry("PartArchetype", "2.7"),
            entry("Process", "2.7"),
            entry("ProcessArchetype", "2.7"),
            entry("Task", "2.7"),
            entry("TaskArchetype", "2.7"));

    private static final Set<String> ATTRIBUTES_OF_ANY_TYPE =
            Set.of("assetId", "timestamp", "deviceUuid", "removed", "hash");

    private final SchemaVersion version;
    private final Objections objections;
    private final AgentMarkup markup;

    /** Whether this release knows the type of the asset that is being fitted. */
    private boolean typed;

    AgentRelease(SchemaVersion version, Objections objections) {
        this.version = version;
        this.objections = objections;
        this.markup = new AgentMarkup(objections, isAtLeast("2.0"));
    }

    private boolean isAtLeast(String release) {
        return version.isAtLeast(SchemaVersion.of(release));
    }

    void begin(Asset asset) {
        typed = isAtLeast(TYPED_SINCE.getOrDefault(Composites.shape(asset).name(), "1.2"));
    }

    @Nullable
    String objectionToField(Composite owner, Member member, Object slot) {
        if (owner instanceof Asset && member.name().equals("hash") && !isAtLeast("2.2")) {
            return "takes none before 2.2";
        }
        if (owner instanceof Asset && member.name().equals("configuration") && !isAtLeast("2.7")) {
            return "takes none before 2.7";
        }
        if (typed && owner instanceof TableEntry && member.name().equals("removed")) {
            return "does not keep it";
        }
        if (typed
                && slot instanceof Dimensions dimensions
                && dimensions.getValues().size() > 1) {
            return "would keep only the first of its numbers";
        }
        return null;
    }

    @Nullable
    String objectionToValue(Object value) {
        if (!typed || !(value instanceof TableEntry entry)) {
            return null;
        }
        return entry.getValue().isPresent()
                ? "takes only cells in it, and no text"
                : entry.getRemoved().orElse(false) ? "would keep it without its removal mark" : null;
    }

    /** Returns what survives of the vendor content of an element on which the agent takes any. */
    Extensions fitOpen(Composite owner, Extensions extensions, ModelPath path) {
        if (!typed) {
            return extensions;
        }
        Extensions.Builder kept = Extensions.builder();
        extensions.getAttributes().forEach((name, value) -> {
            if (markup.takesAttribute(name, path)) {
                kept.attribute(name, value);
            }
        });
        boolean inTool = owner instanceof CuttingToolLifeCycle || owner instanceof CuttingItem;
        Content.elements(markup.fit(extensions.getElements(), !inTool, path)).forEach(kept::addElement);
        return kept.build();
    }

    List<Node> fitQif(List<Node> content, ModelPath path) {
        return typed ? markup.fit(content, true, path) : content;
    }

    /** Leaves out the attributes for which this release would discard an asset of a type that it does not know. */
    Asset finish(Asset asset, ModelPath path) {
        if (typed) {
            return asset;
        }
        Shape shape = Composites.shape(asset);
        String reason = "does not know " + shape.name() + " before " + TYPED_SINCE.get(shape.name())
                + ", and takes no such attribute on it";
        @Nullable Object[] slots = Composites.slots(asset).clone();
        for (Member member : shape.members()) {
            if (slots[member.index()] != null
                    && isAttribute(member)
                    && !ATTRIBUTES_OF_ANY_TYPE.contains(member.name())) {
                objections.refuse(path.field(member.name()), shape.name() + " " + member.label(), reason);
                slots[member.index()] = null;
            }
        }
        Extensions.Builder extensions = asset.getExtensions().toBuilder();
        for (QName name : asset.getExtensions().getAttributes().keySet()) {
            objections.refuse(path.field("extensions"), "Attribute " + Text.brief(XmlNames.qualified(name)), reason);
            extensions.attribute(name, null);
        }
        return (Asset) shape.create(slots, extensions.build());
    }

    private static boolean isAttribute(Member member) {
        return member.spellings().stream()
                .anyMatch(spelling -> (spelling.dialects() & (Dialects.AGENT | Dialects.archetype(Dialects.AGENT))) != 0
                        && spelling.site() == Spelling.Site.ATTRIBUTE
                        && spelling.wrappers().isEmpty());
    }
}
