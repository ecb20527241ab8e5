package io.github.mtassets.model.internal.shape;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The words in which the field tables describe one member. Dialects are written as {@link Dialects} explains. */
public final class Declaration<F> {
    private final ShapeBuilder owner;
    private final Member member;
    private final F handle;

    Declaration(ShapeBuilder owner, Member member, F handle) {
        this.owner = owner;
        this.member = member;
        this.handle = handle;
    }

    /** Adds a spelling that every dialect has. */
    public Declaration<F> at(String path) {
        return at(path, "all");
    }

    public Declaration<F> at(String path, String dialects) {
        return at(path, dialects, dialects);
    }

    public Declaration<F> at(String path, String inInstances, String inArchetypes) {
        Spelling spelling =
                new Spelling(member, path, Dialects.parse(inInstances, inArchetypes), owner.nextSpellingId());
        if (!member.spellings.isEmpty()) {
            spelling.shape = latest().shape;
        }
        member.spellings.add(spelling);
        member.dialects |= spelling.dialects();
        return this;
    }

    /** Gives the shape of the element at the latest spelling, and at those that follow. */
    public Declaration<F> as(Supplier<Shape> shape) {
        latest().shape = shape;
        return this;
    }

    /** Adds a spelling that is read, with a finding, and never written. */
    public Declaration<F> mistakenAs(String path) {
        at(path, "none");
        latest().mistake = true;
        return this;
    }

    /** See {@link Spelling#isForeign}. */
    public Declaration<F> foreign() {
        latest().foreign = true;
        return this;
    }

    /** See {@link Spelling#impliedType}. */
    public Declaration<F> implying(Word type) {
        latest().impliedType = type;
        return this;
    }

    /** The standard and every dialect require the field. */
    public Declaration<F> required() {
        return required("all");
    }

    public Declaration<F> required(String dialects) {
        return required(dialects, dialects);
    }

    public Declaration<F> required(String inInstances, String inArchetypes) {
        member.required |= Dialects.parse(inInstances, inArchetypes);
        return demanded(inInstances, inArchetypes);
    }

    /** These dialects require the field although the standard does not. */
    public Declaration<F> demanded(String dialects) {
        return demanded(dialects, dialects);
    }

    public Declaration<F> demanded(String inInstances, String inArchetypes) {
        member.demanded |= Dialects.parse(inInstances, inArchetypes);
        return this;
    }

    public Declaration<F> suppliedByAgent() {
        member.suppliedByAgent = true;
        return this;
    }

    public Declaration<F> tolerated(String dialects) {
        member.tolerated = Dialects.parse(dialects);
        return this;
    }

    /** The field is written before those that its superclass declares. */
    public Declaration<F> first() {
        member.first = true;
        return this;
    }

    /** These dialects put the field last, and the others first. */
    public Declaration<F> last(String dialects) {
        member.last = Dialects.parse(dialects);
        return this;
    }

    public Declaration<F> atMost(int items, String inInstances, String inArchetypes) {
        member.limit = items;
        member.limited = Dialects.parse(inInstances, inArchetypes);
        return this;
    }

    public Declaration<F> syntax(Syntax syntax) {
        return syntax(syntax, "xsd");
    }

    public Declaration<F> syntax(Syntax syntax, String dialects) {
        member.syntax = syntax;
        member.restricted = Dialects.parse(dialects);
        return this;
    }

    /** The reason completes the sentence "its XSD ...". */
    public Declaration<F> defect(String dialects, String reason) {
        member.defective = Dialects.parse(dialects);
        member.defect = reason;
        return this;
    }

    public Declaration<F> orElse(String dialects, Function<Composite, @Nullable String> text) {
        member.fallbackDialects = Dialects.parse(dialects);
        member.fallback = text;
        return this;
    }

    /** Adds words that several members share. */
    public Declaration<F> with(UnaryOperator<Declaration<F>> words) {
        return words.apply(this);
    }

    /** Ends the declaration. */
    public F add() {
        return handle;
    }

    private Spelling latest() {
        return member.spellings.get(member.spellings.size() - 1);
    }
}
