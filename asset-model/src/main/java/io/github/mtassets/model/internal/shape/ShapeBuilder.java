package io.github.mtassets.model.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the members of one shape. A builder that is never built serves as the common part of several. */
public final class ShapeBuilder {
    final List<Member> members = new ArrayList<>();
    long dialects = DialectSet.EVERY_DIALECT.bits();
    long inStandard = DialectSet.EVERY_DIALECT.bits();
    boolean archetype;
    boolean droppable;
    boolean open;
    int namingField = -1;
    Set<String> carried = Set.of();
    List<Field<?>> oneOf = List.of();
    private int spellings;
    private int generation;

    public ShapeBuilder() {}

    /** Starts with the members of a superclass, which keep their slots. */
    public ShapeBuilder(ShapeBuilder common) {
        members.addAll(common.members);
        spellings = common.spellings;
        generation = common.generation + 1;
        droppable = common.droppable;
    }

    public <V> Declaration<Field<V>> field(String name, ValueType<V> type) {
        Member member = new Member(members.size(), generation, name, type, null);
        members.add(member);
        return new Declaration<>(this, member, new Field<>(member.index(), name, type));
    }

    public <V> Declaration<ListField<V>> list(String name, ValueType<V> type, ListOrder order) {
        Member member = new Member(members.size(), generation, name, type, order);
        members.add(member);
        return new Declaration<>(this, member, new ListField<>(member.index(), name));
    }

    /** Declares an inherited field afresh, for this shape alone. */
    public <V> Declaration<Field<V>> redeclare(Field<V> field) {
        Member member =
                new Member(field.index(), members.get(field.index()).generation(), field.name(), field.type(), null);
        members.set(field.index(), member);
        return new Declaration<>(this, member, field);
    }

    /** Only these dialects have this asset type. */
    public ShapeBuilder typeIn(DialectSet... sets) {
        dialects = DialectSet.bitsOf(sets);
        return this;
    }

    /** See {@link Shape#isInStandard}. */
    public ShapeBuilder inStandardSince(String version) {
        inStandard = DialectSet.since(version).bits();
        return this;
    }

    /** See {@link Shape#dialectWithin}. */
    public ShapeBuilder archetype() {
        archetype = true;
        return this;
    }

    /** See {@link Shape#isDroppable}. */
    public ShapeBuilder droppable() {
        droppable = true;
        return this;
    }

    /** See {@link Shape#isOpen}. */
    public ShapeBuilder openInAgent() {
        open = true;
        return this;
    }

    /** See {@link Shape#namingMember}. */
    public ShapeBuilder namedBy(Field<?> field) {
        namingField = field.index();
        return this;
    }

    /** See {@link Shape#carries}. */
    public ShapeBuilder carrying(String... names) {
        carried = Set.of(names);
        return this;
    }

    /** See {@link Shape#oneOf}. */
    public ShapeBuilder requiringOneOf(Field<?> first, Field<?> second) {
        oneOf = List.of(first, second);
        return this;
    }

    public Shape build(String name, Supplier<? extends Draft<?>> builders) {
        return new Shape(name, builders, this);
    }

    int nextSpellingId() {
        return spellings++;
    }
}
