package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingItemFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.Syntax;
import io.github.mtassets.model.internal.shape.TermType;
import io.github.mtassets.model.internal.shape.Word;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.Indices;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says why a dialect does not take a field or a value. Each answer completes a sentence that starts with its name. */
final class ValueFitting {
    private static final int RECENT_IDS = 10_000;
    private static final int RECENT_ID_CHARACTERS = 1_000_000;

    private final Purpose purpose;
    private final Set<String> ids = new LinkedHashSet<>();
    private long idCharacters;

    ValueFitting(Purpose purpose) {
        this.purpose = purpose;
    }

    static String lacks(String what, long havingDialects, long dialect) {
        String versions = Dialects.describe(havingDialects, dialect);
        boolean agent = (dialect & Dialects.everyXsdLike(dialect)) == 0;
        return "has no " + what + (agent ? "" : versions.isEmpty() ? " in its XSD" : " (it is in " + versions + ")");
    }

    @Nullable
    String objectionToField(Member member, long dialect) {
        if ((member.dialects() & dialect) == 0) {
            boolean excused = member.isTolerated(dialect) && !purpose.prunes();
            return excused ? null : objectionToAbsent("such field", member.dialects(), dialect);
        }
        String defect = member.defect(dialect);
        return defect == null || purpose == Purpose.DECLARED ? null : "has a defect in its XSD, which " + defect;
    }

    private @Nullable String objectionToAbsent(String what, long havingDialects, long dialect) {
        if ((havingDialects & dialect) != 0) {
            return null;
        }
        boolean inNoXsd = (havingDialects & Dialects.everyXsdLike(dialect)) == 0;
        return purpose == Purpose.DECLARED && inNoXsd ? null : lacks(what, havingDialects, dialect);
    }

    /** An id is taken for the rest of the document only if it is claimed. */
    @Nullable
    String objection(Member member, Object value, long dialect, boolean claimId) {
        if (value instanceof Composite child) {
            return objectionToChild(member, child, dialect);
        }
        if (value instanceof Word word) {
            return objectionToAbsent("such value", ((TermType<?>) member.type()).dialects(word), dialect);
        }
        if (purpose == Purpose.DECLARED) {
            return null;
        }
        if (value instanceof Malformed) {
            return "takes no malformed value";
        }
        if (value instanceof Instant time && !Times.isWritable(time)) {
            return "takes only the years 1 to 9999";
        }
        Syntax syntax = member.syntax(dialect);
        if (syntax == null || (value instanceof Indices indices && indices.hasValidSyntax())) {
            return null;
        }
        String text = member.type().print(value);
        boolean accepted =
                syntax.accepts(text) && (syntax != Syntax.ID || (claimId ? claim(text) : !ids.contains(text)));
        return accepted ? null : "takes only " + syntax.expectation();
    }

    private boolean claim(String id) {
        boolean free = ids.add(id);
        idCharacters += free ? id.length() : 0;
        return free;
    }

    void forgetOldIds() {
        while (ids.size() > RECENT_IDS || idCharacters > RECENT_ID_CHARACTERS) {
            String oldest = ids.iterator().next();
            ids.remove(oldest);
            idCharacters -= oldest.length();
        }
    }

    private @Nullable String objectionToChild(Member member, Composite child, long dialect) {
        Shape shape = Composites.shape(child);
        Member naming = shape.namingMember();
        if (naming != null && Composites.slots(child)[naming.index()] instanceof Word type) {
            if (type instanceof MeasurementType measured
                    && purpose != Purpose.DECLARED
                    && purpose != Purpose.AGENT
                    && isMisplaced(measured, member)) {
                return "does not take that measurement in this place";
            }
            return objectionToAbsent("such measurement", ((TermType<?>) naming.type()).dialects(type), dialect);
        }
        if (member.spellings().size() == 1) {
            return null;
        }
        long having = 0;
        for (Spelling spelling : member.spellings()) {
            having |= spelling.takes(child) ? spelling.dialects() : 0;
        }
        return objectionToAbsent("such element", having, dialect);
    }

    private static boolean isMisplaced(MeasurementType type, Member list) {
        boolean onItem = list.equals(CuttingItemFields.SHAPE.members()[CuttingItemFields.MEASUREMENTS.index()]);
        return type.isKnown() && !(onItem ? type.isForCuttingItem() : type.isForAssembly());
    }
}
