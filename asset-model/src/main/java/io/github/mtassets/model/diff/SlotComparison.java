package io.github.mtassets.model.diff;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.ListOrder;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares model objects slot by slot, by the same tables as equality, so that no field can be forgotten. */
final class SlotComparison {
    private final ChangeSink sink;
    private final NodeComparison nodes;

    SlotComparison(ChangeSink sink) {
        this.sink = sink;
        this.nodes = new NodeComparison(sink);
    }

    void assets(Asset before, Asset after) {
        if (Composites.shape(before).equals(Composites.shape(after))) {
            elements(ModelPath.ROOT, before, after);
        } else {
            sink.add(ModelPath.ROOT.field("assetType"), before.getAssetType(), after.getAssetType());
        }
    }

    private void elements(ModelPath path, @Nullable Composite before, @Nullable Composite after) {
        Composite either = Objects.requireNonNull(after == null ? before : after);
        Shape shape = Composites.shape(either);
        if (before != null && !Composites.shape(before).equals(shape)) {
            elements(path, before, null);
            elements(path, null, after);
            return;
        }
        if ((before == null || after == null) && isBlank(either)) {
            String name = shape.nameOf(either);
            sink.add(path, before == null ? null : name, after == null ? null : name);
            return;
        }
        for (Member member : shape.members()) {
            Object old = slot(before, member);
            Object now = slot(after, member);
            // The path of a measurement that came or went already has its type.
            boolean inPath = member.equals(shape.namingMember()) && (before == null || after == null);
            if ((old != null || now != null) && !inPath) {
                member(path, member, old, now);
            }
        }
        nodes.extensions(path.field("extensions"), extensions(before), extensions(after));
    }

    private void member(ModelPath owner, Member member, @Nullable Object before, @Nullable Object after) {
        ModelPath path = owner.field(member.name());
        if (member.kind() == Kind.ELEMENT && member.isList()) {
            lists(owner, member, items(before, Composite.class), items(after, Composite.class));
        } else if (member.kind() == Kind.ELEMENT) {
            elements(path, (Composite) before, (Composite) after);
        } else if (member.kind() == Kind.CONTENT) {
            nodes.content(path, items(before, Node.class), items(after, Node.class));
        } else if (!member.same(before, after)) {
            sink.add(path, print(member, before), print(member, after));
        }
    }

    private void lists(ModelPath owner, Member member, List<Composite> before, List<Composite> after) {
        if (member.order() == ListOrder.KEPT) {
            for (Pair<Composite> pair : Pair.inOrder(before, after)) {
                elements(owner.item(member.name(), pair.position()), pair.before(), pair.after());
            }
            return;
        }
        boolean byName = member.order() == ListOrder.BY_NAME;
        for (Pair<Composite> pair : byName
                ? Pair.byKey(before, after, ListOrder::nameOf)
                : Pair.inAnyOrder(before, after, SlotComparison::keyOf)) {
            Object key = byName ? ListOrder.nameOf(pair.either()) : keyOf(pair.either());
            elements(owner.field(member.name() + "[" + key + pair.suffix() + "]"), pair.before(), pair.after());
        }
    }

    /** A life is known by its type, and an entry or a cell of a table by its key. */
    private static String keyOf(Composite item) {
        Shape shape = Composites.shape(item);
        return shape.member("key")
                .or(() -> shape.member("type"))
                .map(member -> print(member, slot(item, member)))
                .orElse("");
    }

    private static boolean isBlank(Composite element) {
        Shape shape = Composites.shape(element);
        return Composites.extensions(element).isEmpty()
                && Arrays.stream(shape.members())
                        .allMatch(member -> slot(element, member) == null || member.equals(shape.namingMember()));
    }

    private static @Nullable Object slot(@Nullable Composite element, Member member) {
        return element == null ? null : Composites.slots(element)[member.index()];
    }

    private static Extensions extensions(@Nullable Composite element) {
        return element == null ? Extensions.none() : Composites.extensions(element);
    }

    private static <T> List<T> items(@Nullable Object slot, Class<T> type) {
        return slot == null
                ? List.of()
                : ((List<?>) slot).stream().map(type::cast).toList();
    }

    private static @Nullable String print(Member member, @Nullable Object slot) {
        if (slot == null) {
            return null;
        }
        return member.isList()
                ? ((List<?>) slot).stream().map(String::valueOf).collect(Collectors.joining(", "))
                : member.type().print(slot);
    }
}
