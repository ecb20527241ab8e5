package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One attribute, child element or text that an element may have, with the binding property that holds it. */
public final class Place {
    private final String name;
    private final String boundName;
    private final @Nullable Spelling spelling;
    private final @Nullable ContentModel wrapper;
    final @Nullable Property property;
    final long memberBit;

    /** The wrapper element that this place lies in, if any. */
    @Nullable
    Place parent;

    /** Racy but safe: a layout is immutable, and there is one for each shape. */
    private @Nullable ContentModel layout;

    Place(
            String name,
            String boundName,
            @Nullable Property property,
            @Nullable Spelling spelling,
            @Nullable ContentModel wrapper) {
        this.name = name;
        // JAXB compares names by identity.
        this.boundName = boundName.intern();
        this.property = property;
        this.spelling = spelling;
        this.wrapper = wrapper;
        this.memberBit = spelling == null ? 0 : 1L << spelling.member().index();
    }

    public String name() {
        return name;
    }

    public String boundName() {
        return boundName;
    }

    /** Whether JAXB carries it. Only a text is not carried, when it is markup or stands beside child elements. */
    public boolean isBound() {
        return property != null;
    }

    public boolean isWrapper() {
        return wrapper != null;
    }

    /** The field that it holds; a wrapper has none. */
    public Spelling spelling() {
        return Objects.requireNonNull(spelling);
    }

    public Member member() {
        return spelling().member();
    }

    /** What the element may hold, or null if it is a plain value. */
    public @Nullable ContentModel layout() {
        if (wrapper != null) {
            return wrapper;
        }
        ContentModel known = layout;
        if (known == null && member().kind() == Kind.ELEMENT) {
            known = ContentModel.of(Objects.requireNonNull(spelling().shape()));
            layout = known;
        }
        return known;
    }

    Property property() {
        return Objects.requireNonNull(property);
    }
}
