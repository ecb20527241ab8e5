package io.github.mtassets.systemtests;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.DocumentTables.HeaderFields;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.TermType;
import io.github.mtassets.model.internal.shape.Word;
import io.github.mtassets.model.measurement.MeasurementType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the model's field tables say that a version's XSD holds, in the words of {@link SchemaFacts}. */
final class TableFacts {
    private final Set<String> facts = new HashSet<>();
    private final Set<Shape> enclosing = new HashSet<>();

    private TableFacts() {}

    static Set<String> of(SchemaVersion version) {
        long dialect = Dialects.of(version);
        TableFacts walk = new TableFacts();
        walk.facts.addAll(List.of("/Header", "/Header required", "/Assets", "/Assets required"));
        walk.shape("/Header", HeaderFields.SHAPE, dialect);
        for (String name : AssetShapes.NAMES) {
            Shape shape = AssetShapes.named(name);
            if ((shape.dialects() & dialect) != 0) {
                walk.facts.addAll(List.of("/Assets/" + name, "/Assets/" + name + " repeats"));
                walk.shape("/Assets/" + name, shape, dialect);
            }
        }
        return walk.facts;
    }

    private void shape(String path, Shape shape, long outer) {
        if (!enclosing.add(shape)) {
            return;
        }
        long dialect = shape.dialectWithin(outer);
        for (Member member : shape.members()) {
            List<Spelling> spellings = member.spellings().stream()
                    .filter(spelling -> (spelling.dialects() & dialect) != 0)
                    .toList();
            spellings.forEach(spelling -> spelling(path, spelling, dialect, spellings.size() == 1));
        }
        enclosing.remove(shape);
    }

    private void spelling(String owner, Spelling spelling, long dialect, boolean alone) {
        Member member = spelling.member();
        if (spelling.site() == Spelling.Site.TEXT) {
            text(owner, member, dialect);
            return;
        }
        String parent = owner;
        boolean required = member.isDemanded(dialect);
        for (String wrapper : spelling.wrappers()) {
            parent += "/" + wrapper;
            add(parent, required);
            // A wrapper is never written empty.
            required = true;
        }
        if (spelling.site() == Spelling.Site.ATTRIBUTE) {
            add(parent + "/@" + spelling.name(), required);
            values(parent + "/@" + spelling.name(), member, dialect);
            return;
        }
        List<String> names = names(spelling, dialect, owner.endsWith("/CuttingItem"));
        for (String name : names) {
            String path = parent + "/" + name;
            add(path, required && alone && names.size() == 1);
            if (member.isList() && member.limit(dialect) > 1) {
                facts.add(path + " repeats");
            }
            if (spelling.shape() == null) {
                text(path, member, dialect);
            } else {
                shape(path, spelling.shape(), dialect);
            }
        }
    }

    private static List<String> names(Spelling spelling, long dialect, boolean onItem) {
        if (!spelling.name().equals(Spelling.ANY_NAME)) {
            return List.of(spelling.name());
        }
        TermType<?> type = (TermType<?>) spelling.shape().namingMember().type();
        return type.vocabulary().values().stream()
                .filter(term -> (type.dialects(term) & dialect) != 0)
                .filter(term -> !(term instanceof MeasurementType measured)
                        || (onItem ? measured.isForCuttingItem() : measured.isForAssembly()))
                .map(term -> type.print(term, dialect))
                .toList();
    }

    private void add(String path, boolean required) {
        facts.add(path);
        if (required) {
            facts.add(path + " required");
        }
    }

    private void text(String path, Member member, long dialect) {
        facts.add(path + " text");
        values(path, member, dialect);
    }

    private void values(String path, Member member, long dialect) {
        if (member.type() instanceof TermType<?> type) {
            for (Word term : type.vocabulary().values()) {
                if ((type.dialects(term) & dialect) != 0) {
                    facts.add(path + "=" + type.print(term, dialect));
                }
            }
            if ((type.dialects(type.vocabulary().get("x:ANY")) & dialect) != 0) {
                facts.add(path + "=x:*");
            }
        }
    }
}
