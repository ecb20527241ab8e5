package io.github.mtassets.testing.internal;

import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import java.util.List;
import java.util.function.UnaryOperator;

/** Copies of model objects with changes at any depth. */
public final class Trees {
    private Trees() {}

    /** Applies the change to every object below this one, and last to the object itself. */
    public static Composite map(Composite part, UnaryOperator<Composite> change) {
        return change.apply(mapBelow(part, change));
    }

    public static Composite mapBelow(Composite part, UnaryOperator<Composite> change) {
        Composite mapped = part;
        for (Member member : Composites.shape(part).members()) {
            Object slot = Composites.slots(part)[member.index()];
            if (slot instanceof Composite child) {
                mapped = Composites.with(mapped, member, map(child, change));
            } else if (member.kind() == Kind.ELEMENT && slot instanceof List<?> items) {
                mapped = Composites.with(
                        mapped,
                        member,
                        items.stream()
                                .map(item -> map((Composite) item, change))
                                .toList());
            }
        }
        return mapped;
    }
}
