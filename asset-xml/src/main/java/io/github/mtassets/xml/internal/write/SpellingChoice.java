package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.node.Extensions;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** Chooses among the spellings of a field. */
final class SpellingChoice {
    private SpellingChoice() {}

    /** Where the dialect has no spelling for the field, or is 0, the field keeps the one that it came in. */
    static Spelling of(Composite owner, Member member, Object value, long dialect) {
        List<Spelling> spellings = member.spellings();
        Spelling best = spellings.get(0);
        Extensions extensions = Composites.extensions(owner);
        Map<String, Extensions> nested = extensions.getNested();
        int bestScore = -1;
        for (Spelling spelling : spellings) {
            if (spelling.isMistake() || !spelling.takes(value)) {
                continue;
            }
            // Vendor content on a wrapper needs that wrapper, whatever the dialect prefers.
            boolean anchors = !nested.isEmpty()
                    && nested.containsKey(
                            spelling.wrappers().isEmpty()
                                    ? spelling.path()
                                    : spelling.wrappers().get(0));
            boolean inDialect = (spelling.dialects() & dialect) != 0;
            if (inDialect && extensions.isEmpty()) {
                return spelling;
            }
            boolean cameSo =
                    spelling.dialects() != 0 && (Composites.origin(owner).spellings() & spelling.bit()) != 0;
            int score = (extensions.isEmpty() ? 0 : 8 * suits(spelling, extensions))
                    + (anchors ? 4 : 0)
                    + (inDialect ? 2 : cameSo ? 1 : 0);
            if (score > bestScore) {
                best = spelling;
                bestScore = score;
            }
        }
        return best;
    }

    /**
     * The extensions may hold a second value of the field. An element stays the second only behind one of its own name,
     * and an attribute leaves the field another name.
     */
    private static int suits(Spelling spelling, Extensions extensions) {
        if (spelling.site() == Spelling.Site.TEXT
                || !spelling.wrappers().isEmpty()
                || spelling.member().isList()) {
            return 1;
        }
        QName name = new QName(spelling.name());
        if (spelling.site() == Spelling.Site.ATTRIBUTE) {
            return extensions.getAttributes().containsKey(name) ? 0 : 1;
        }
        return extensions.getElements().stream().anyMatch(kept -> kept.getName().equals(name)) ? 2 : 1;
    }
}
