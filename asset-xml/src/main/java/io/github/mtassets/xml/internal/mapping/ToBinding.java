package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Maps the model to the binding, in one dialect's spellings. */
public final class ToBinding {
    private static final int RANKS = 3;

    private ToBinding() {}

    /** Where the dialect has no spelling for a field, or is 0, the field keeps the one that it came in. */
    public static Bound map(Composite root, long dialect) {
        Bound bound = map(root, ContentModel.of(Composites.shape(root)), dialect);
        if (root instanceof GenericAsset generic) {
            bound.documentName = generic.getName();
        }
        return bound;
    }

    private static Bound map(Composite element, ContentModel layout, long outer) {
        Shape shape = layout.shape();
        long dialect = shape.dialectWithin(outer);
        Bound bound = layout.newBound();
        @Nullable Object[] slots = Composites.slots(element);
        // Only on an asset does the order of children depend on the version.
        boolean ranked = element instanceof Asset;
        for (int rank = 0; rank < (ranked ? RANKS : 1); rank++) {
            for (Member member : layout.members()) {
                Object slot = slots[member.index()];
                if (slot == null || (ranked && member.rank(dialect) != rank)) {
                    continue;
                }
                Place only = layout.onlyPlaces[member.index()];
                if (only != null) {
                    only.property().put(bound, member.type().print(slot, dialect));
                } else if (member.isList()) {
                    for (Object item : (List<?>) slot) {
                        put(element, bound, member, item, dialect);
                    }
                } else {
                    put(element, bound, member, slot, dialect);
                }
            }
        }
        Member naming = shape.namingMember();
        if (naming != null) {
            bound.documentName = new QName(naming.type().print(Objects.requireNonNull(slots[naming.index()]), dialect));
        }
        if (!Composites.extensions(element).isEmpty()) {
            ExtensionPlacing.place(Composites.extensions(element), bound);
        }
        return bound;
    }

    private static void put(Composite element, Bound bound, Member member, Object value, long dialect) {
        Spelling spelling = spelling(element, member, value, dialect);
        Place place = bound.layout().placeOf(spelling);
        Bound parent = parentOf(place, bound);
        if (value instanceof Composite composite) {
            Bound child = map(composite, Objects.requireNonNull(place.layout()), dialect);
            child.tagless = spelling.isForeign();
            if (child.documentName == null && !place.name().equals(place.boundName())) {
                child.documentName = new QName(place.name());
            }
            place.property().put(parent, child);
        } else if (place.isBound()) {
            place.property().put(parent, member.type().print(value, dialect));
        } else if (member.kind() == Kind.CONTENT) {
            parent.freeContent = Types.CONTENT.unpack(value);
        } else {
            parent.freeContent = List.of(TextNode.of(member.type().print(value, dialect)));
        }
    }

    private static Bound parentOf(Place place, Bound owner) {
        Place wrapper = place.parent;
        if (wrapper == null) {
            return owner;
        }
        Bound outer = parentOf(wrapper, owner);
        Bound bound = (Bound) wrapper.property().get(outer);
        if (bound == null) {
            bound = Objects.requireNonNull(wrapper.layout()).newBound();
            wrapper.property().put(outer, bound);
        }
        return bound;
    }

    private static Spelling spelling(Composite element, Member member, Object value, long dialect) {
        List<Spelling> spellings = member.spellings();
        Spelling best = spellings.get(0);
        if (spellings.size() == 1) {
            return best;
        }
        Extensions extensions = Composites.extensions(element);
        Map<String, Extensions> nested = extensions.getNested();
        int bestScore = -1;
        for (Spelling spelling : spellings) {
            if (spelling.isMistake() || !spelling.takes(value)) {
                continue;
            }
            // Vendor content on a wrapper needs that wrapper, whatever the dialect prefers.
            boolean anchors = !nested.isEmpty()
                    && nested.containsKey(
                            spelling.wrappers().isEmpty()
                                    ? spelling.path()
                                    : spelling.wrappers().get(0));
            boolean inDialect = (spelling.dialects() & dialect) != 0;
            int score = (extensions.isEmpty() ? 0 : 8 * suits(spelling, extensions))
                    + (anchors ? 4 : 0)
                    + (inDialect ? 2 : spelling.dialects() != 0 && Composites.cameAs(element, spelling) ? 1 : 0);
            if (score > bestScore) {
                best = spelling;
                bestScore = score;
            }
        }
        return best;
    }

    /**
     * The extensions may hold a second value of the field. An element stays the second only behind one of its own name,
     * and an attribute leaves the field another name.
     */
    private static int suits(Spelling spelling, Extensions extensions) {
        if (spelling.site() == Spelling.Site.TEXT
                || !spelling.wrappers().isEmpty()
                || spelling.member().isList()) {
            return 1;
        }
        QName name = new QName(spelling.name());
        if (spelling.site() == Spelling.Site.ATTRIBUTE) {
            return extensions.getAttributes().containsKey(name) ? 0 : 1;
        }
        return extensions.getElements().stream().anyMatch(kept -> kept.getName().equals(name)) ? 2 : 1;
    }
}
