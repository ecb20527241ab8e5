package io.github.mtassets.model.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field within one shape: how it is spelt, and which dialects have it, require it or restrict it. This is the one
 * table that reading, writing and validation all consult. It does not change once its shape is built.
 */
public final class Member {
    private final int index;
    private final int generation;
    private final String name;
    private final ValueType<?> type;
    private final @Nullable ListOrder order;
    private final boolean simple;
    final List<Spelling> spellings = new ArrayList<>(2);
    long dialects;
    long required;
    long demanded;
    long tolerated;
    long last;
    long limited;
    int limit = Integer.MAX_VALUE;
    long restricted;

    @Nullable
    Syntax syntax;

    long defective;
    String defect = "";

    @Nullable
    Function<Composite, @Nullable String> fallback;

    long fallbackDialects;
    boolean suppliedByAgent;
    boolean first;

    Member(int index, int generation, String name, ValueType<?> type, @Nullable ListOrder order) {
        this.index = index;
        this.generation = generation;
        this.name = name;
        this.type = type;
        this.order = order;
        Kind kind = type.kind();
        this.simple = order == null
                && (kind == Kind.TEXT || kind == Kind.DECIMAL || kind == Kind.INTEGER || kind == Kind.BOOLEAN);
    }

    public int index() {
        return index;
    }

    /** How many superclasses the class has that first declares the field. A subclass's attributes are written first. */
    public int generation() {
        return generation;
    }

    /** The Java property's name. */
    public String name() {
        return name;
    }

    /** The name that documents use, for messages. */
    public String label() {
        if (spellings.isEmpty()) {
            return name;
        }
        Spelling first = spellings.get(0);
        if (first.site() == Spelling.Site.TEXT) {
            return type.kind() == Kind.CONTENT ? "content" : "value";
        }
        return first.site() == Spelling.Site.ELEMENT && !first.wrappers().isEmpty()
                ? first.wrappers().get(0)
                : first.name();
    }

    public ValueType<?> type() {
        return type;
    }

    public Kind kind() {
        return type.kind();
    }

    public boolean isList() {
        return order != null;
    }

    public ListOrder order() {
        return order == null ? ListOrder.KEPT : order;
    }

    /** The usual spelling comes first. Callers must not change the list. */
    public List<Spelling> spellings() {
        return spellings;
    }

    /** The dialects that have the field in any spelling. */
    public long dialects() {
        return dialects;
    }

    /** Whether both the standard and this dialect require the field. */
    public boolean isRequired(long dialect) {
        return (required & dialect) != 0;
    }

    /** Whether this dialect requires the field, whatever the standard says. */
    public boolean isDemanded(long dialect) {
        return (demanded & dialect) != 0;
    }

    /** The dialects that take every well-formed value of the field, as most do. */
    long takingAnyValue() {
        // A field without a spelling is an element's name, and is judged with that element.
        return spellings.isEmpty() ? -1L : simple ? dialects & ~restricted & ~defective : 0;
    }

    /** Whether the dialect has both the field and this term of it. */
    public boolean takes(Word term, long dialect) {
        return (dialects & ~defective & dialect) != 0 && (((TermType<?>) type).dialects(term) & dialect) != 0;
    }

    /** Whether a bare asset may lack the field, because the agent fills it in. */
    public boolean isSuppliedByAgent() {
        return suppliedByAgent;
    }

    /** Whether agents send the field in this version although its XSD lacks it. */
    public boolean isTolerated(long dialect) {
        return (tolerated & dialect) != 0;
    }

    /** Sorts children for writing: those of one rank stay in the order of their slots. */
    public int rank(long dialect) {
        if ((last & dialect) != 0 || last == DialectSet.EVERY_DIALECT.bits()) {
            return 2;
        }
        return last != 0 || first ? 0 : 1;
    }

    /** The most items that the dialect takes. */
    public int limit(long dialect) {
        return (limited & dialect) != 0 ? limit : Integer.MAX_VALUE;
    }

    /** What the dialect asks of the text beyond its type, if anything. */
    public @Nullable Syntax syntax(long dialect) {
        return (restricted & dialect) != 0 ? syntax : null;
    }

    /** The fault of the dialect's XSD that keeps real values of this field from validating, if it has one. */
    public @Nullable String defect(long dialect) {
        return (defective & dialect) != 0 ? defect : null;
    }

    /** The stated default that the dialect gets when the field is absent, as text. */
    public @Nullable String fallback(Composite owner, long dialect) {
        return fallback == null || (fallbackDialects & dialect) == 0 ? null : fallback.apply(owner);
    }

    /** Compares two slots by value. */
    public boolean same(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null || a instanceof Malformed || b instanceof Malformed) {
            return Objects.equals(a, b);
        }
        return order == null ? type.same(a, b) : order.same((List<?>) a, (List<?>) b);
    }

    int hash(@Nullable Object slot) {
        if (slot == null || slot instanceof Malformed) {
            return Objects.hashCode(slot);
        }
        return order == null ? type.hash(slot) : order.hash((List<?>) slot);
    }
}
