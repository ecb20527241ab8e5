package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One attribute, child element or text that an element may have: a spelling of a field, or a wrapper around some. */
public final class Place {
    private final String name;
    private final @Nullable Spelling spelling;
    private final @Nullable Member member;
    private final @Nullable Place wrapper;
    private final long bit;
    private final boolean outranked;

    /** Racy but safe: a content model is immutable, and there is one for each shape. */
    @Nullable
    ContentModel content;

    Place(Spelling spelling, @Nullable Place wrapper) {
        this.name = spelling.name();
        this.spelling = spelling;
        this.member = spelling.member();
        this.wrapper = wrapper;
        this.bit = spelling.bit();
        this.outranked = isOutranked(spelling);
    }

    /** The wrapper that this spelling is the first to have. */
    Place(Spelling first) {
        this.name = first.wrappers().get(0);
        this.spelling = null;
        this.member = null;
        this.wrapper = null;
        this.bit = first.bit();
        this.outranked = false;
    }

    private static boolean isOutranked(Spelling spelling) {
        for (Spelling other : spelling.member().spellings()) {
            boolean earlierAttribute = other.site() == Spelling.Site.ATTRIBUTE
                    && spelling.site() == Spelling.Site.ATTRIBUTE
                    && Long.compareUnsigned(other.bit(), spelling.bit()) < 0;
            if (earlierAttribute || (other.site() == Spelling.Site.TEXT && !other.equals(spelling))) {
                return true;
            }
        }
        return false;
    }

    public String name() {
        return name;
    }

    /** Whether it only stands around other places, as {@code Measurements} does. */
    public boolean isWrapper() {
        return spelling == null;
    }

    /** The wrapper that this place lies in, if any. */
    public @Nullable Place wrapper() {
        return wrapper;
    }

    /** Tells a wrapper from the other wrappers of its shape. */
    public long bit() {
        return bit;
    }

    /** Whether another spelling counts if both come: an element's own text, or an attribute that the table has first. */
    public boolean isOutranked() {
        return outranked;
    }

    /** The field that it holds; a wrapper has none. */
    public Spelling spelling() {
        return Objects.requireNonNull(spelling);
    }

    public Member member() {
        return Objects.requireNonNull(member);
    }

    /** What the element may hold, or null if it is a plain value. */
    public @Nullable ContentModel content() {
        ContentModel known = content;
        if (known == null && member().kind() == Kind.ELEMENT) {
            known = ContentModel.of(Objects.requireNonNull(spelling().shape()));
            content = known;
        }
        return known;
    }
}
