package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.Node;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of the generated binding classes. It carries what JAXB would lose, between the mapping and the filters
 * on either side of JAXB. The fields are transient, so JAXB does not see them.
 */
@jakarta.xml.bind.annotation.XmlTransient
public abstract class Bound {
    /** What this element may hold. */
    public transient @Nullable ContentModel layout;

    /** On reading, where in its parent it stood; null for a root or a wrapper. */
    public transient @Nullable Spelling spelling;

    /** Its name in the document, where that is not its name in the binding. */
    public transient @Nullable QName documentName;

    /** On reading, its entry in the table of positions. */
    public transient int positionEntry;

    /** On reading, a bit for each member that may have come as an attribute; the others need not be looked at. */
    public transient long attributeMembers;

    /** Its own text or markup, where the binding has no place for that. */
    public transient @Nullable List<Node> freeContent;

    /** On writing, whether the free content stands in the element's place, with no tags around it. */
    public transient boolean tagless;

    public transient Extensions extensions = Extensions.none();

    /** On writing, the extensions of its plain children: for each name, one for each child in turn. */
    public transient @Nullable Map<String, Deque<Extensions>> childExtensions;

    protected Bound() {}

    /** JAXB hashes every object that it writes, in search of cycles; an identity hash is costly to make. */
    @Override
    public final int hashCode() {
        return Objects.hashCode(layout);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    public final ContentModel layout() {
        return Objects.requireNonNull(layout);
    }
}
