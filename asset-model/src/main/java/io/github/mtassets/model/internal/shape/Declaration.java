package io.github.mtassets.model.internal.shape;

import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_DIALECT;
import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;
import static io.github.mtassets.model.internal.shape.DialectSet.NO_DIALECT;
import static io.github.mtassets.model.internal.shape.DialectSet.bitsOf;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The words in which the field tables describe one member. {@link DialectSet} has those that name dialects. */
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
        return at(path, EVERY_DIALECT);
    }

    /** Adds a spelling that these dialects have. */
    public Declaration<F> at(String path, DialectSet... dialects) {
        Spelling spelling = new Spelling(member, path, bitsOf(dialects), owner.nextSpellingId());
        if (!member.spellings.isEmpty()) {
            spelling.shape = latest().shape;
        }
        member.spellings.add(spelling);
        member.dialects |= spelling.dialects();
        return this;
    }

    /** Adds a spelling that some source has but no dialect. It is read without a finding. */
    public Declaration<F> alsoReadAt(String path) {
        return at(path, NO_DIALECT);
    }

    /** Adds a spelling that is read, with a finding, and never written. */
    public Declaration<F> mistakenAs(String path) {
        alsoReadAt(path);
        latest().mistake = true;
        return this;
    }

    /** Gives the shape of the element at the latest spelling, and at those that follow. */
    public Declaration<F> shapedAs(Supplier<Shape> shape) {
        latest().shape = shape;
        return this;
    }

    /** See {@link Spelling#isForeign}. */
    public Declaration<F> inForeignNamespace() {
        latest().foreign = true;
        return this;
    }

    /** See {@link Spelling#impliedType}. */
    public Declaration<F> implyingType(Word type) {
        latest().impliedType = type;
        return this;
    }

    /** The standard and every dialect require the field. */
    public Declaration<F> required() {
        return requiredIn(EVERY_DIALECT);
    }

    /** The standard and these dialects require the field, so validation reports its absence. */
    public Declaration<F> requiredIn(DialectSet... dialects) {
        member.required |= bitsOf(dialects);
        return optionalButDemandedBy(dialects);
    }

    /** The standard lets the field be absent, but these dialects do not, so only writing for them objects. */
    public Declaration<F> optionalButDemandedBy(DialectSet... dialects) {
        member.demanded |= bitsOf(dialects);
        return this;
    }

    /** See {@link Member#isSuppliedByAgent}. */
    public Declaration<F> suppliedByAgent() {
        member.suppliedByAgent = true;
        return this;
    }

    /** See {@link Member#isTolerated}. */
    public Declaration<F> toleratedIn(DialectSet... dialects) {
        member.tolerated = bitsOf(dialects);
        return this;
    }

    /** The field is written before those that its superclass declares. */
    public Declaration<F> writtenFirst() {
        member.first = true;
        return this;
    }

    /** These dialects put the field last, and the others first. */
    public Declaration<F> writtenLastIn(DialectSet... dialects) {
        member.last = bitsOf(dialects);
        return this;
    }

    /** These dialects take no more items than this. */
    public Declaration<F> atMost(int items, DialectSet... dialects) {
        member.limit = items;
        member.limited = bitsOf(dialects);
        return this;
    }

    /** Every XSD takes only text of this syntax. */
    public Declaration<F> restrictedTo(Syntax syntax) {
        return restrictedTo(syntax, EVERY_XSD);
    }

    /** These dialects take only text of this syntax. */
    public Declaration<F> restrictedTo(Syntax syntax, DialectSet... dialects) {
        member.syntax = syntax;
        member.restricted = bitsOf(dialects);
        return this;
    }

    /** See {@link Member#defect}. The reason completes the sentence "its XSD ...". */
    public Declaration<F> defectiveIn(DialectSet dialects, String reason) {
        member.defective = dialects.bits();
        member.defect = reason;
        return this;
    }

    /** See {@link Member#fallback}. */
    public Declaration<F> defaultIn(DialectSet dialects, Function<Composite, @Nullable String> text) {
        member.fallbackDialects = dialects.bits();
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
