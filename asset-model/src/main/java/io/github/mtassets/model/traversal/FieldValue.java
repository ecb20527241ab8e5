package io.github.mtassets.model.traversal;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.node.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.xml.namespace.QName;

/** What a model object holds in one field, or in one item of a field that is a list, and where that is. Immutable. */
public final class FieldValue {
    private final ModelElement owner;
    private final Member member;
    private final ModelPath path;
    private final Object slot;

    FieldValue(ModelElement owner, Member member, ModelPath path, Object slot) {
        this.owner = owner;
        this.member = member;
        this.path = path;
        this.slot = slot;
    }

    /** Returns the object that has the field. */
    public ModelElement getOwner() {
        return owner;
    }

    /** Returns the field's name, such as {@code programToolNumber}. It is the same in every version and format. */
    public String getName() {
        return member.name();
    }

    /** Returns the item's place in its list, from 0; empty if the field is no list. */
    public OptionalInt getIndex() {
        return member.isList() ? OptionalInt.of(path.index()) : OptionalInt.empty();
    }

    /** Returns the way from where the traversal began, as findings write it: {@code lifeCycle.lives[0].limit}. */
    public String getPath() {
        return path.toString();
    }

    /**
     * Returns the value, of the type and in the unit that the field's getter has; {@code manufacturers} alone is one
     * string, as written. Empty if it is {@linkplain #isMalformed malformed}.
     */
    public Optional<Object> getValue() {
        if (isMalformed()) {
            return Optional.empty();
        }
        Object value = member.type().unpack(slot);
        // A count that is too large for its getter is still a number.
        return Optional.of(value == null ? slot : value);
    }

    /** Returns the value if it is of this class; otherwise, or if it is malformed, empty. */
    public <T> Optional<T> getValue(Class<T> type) {
        return getValue().filter(type::isInstance).map(type::cast);
    }

    /**
     * Returns the value as documents write it, malformed or not, and free content without its markup. Empty if the
     * value is a model object, which has fields of its own instead.
     */
    @SuppressWarnings("unchecked")
    public Optional<String> getText() {
        if (member.kind() == Kind.ELEMENT) {
            return Optional.empty();
        }
        if (member.kind() == Kind.CONTENT) {
            return Optional.of(Content.text((List<Node>) slot));
        }
        return Optional.of(
                slot instanceof QName name
                        ? XmlNames.qualified(name)
                        : member.type().print(slot));
    }

    /** Returns whether the field holds text that has no single reading, such as {@code 1,250}. */
    public boolean isMalformed() {
        return slot instanceof Malformed;
    }

    /** Returns the path and the text, for people to read. */
    @Override
    public String toString() {
        return getPath() + getText().map(text -> "=" + text).orElse("");
    }

    List<FieldValue> below() {
        return slot instanceof ModelElement part ? Traversal.fields(part, path) : List.of();
    }
}
