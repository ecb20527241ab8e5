package io.github.mtassets.xml.internal.write;

import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the fields that hold a character which a sink refused. Searching only then keeps writing fast. */
final class UnwritableFields {
    private UnwritableFields() {}

    static List<Finding> find(Composite part, ModelPath path, @Nullable String assetId, UnwritableCharacter refused) {
        List<Finding> errors = new ArrayList<>();
        Composites.walk(part, path, (element, at) -> {
            Shape shape = Composites.shape(element);
            for (Member member : shape.members()) {
                Object slot = Composites.slots(element)[member.index()];
                if (slot != null
                        && member.kind() != Kind.ELEMENT
                        && refused.isIn(
                                member.isList()
                                        ? slot.toString()
                                        : member.type().print(slot))) {
                    errors.add(error(
                            at.field(member.name()), shape.nameOf(element) + " " + member.label(), assetId, refused));
                }
            }
            if (refused.isIn(Composites.extensions(element).toString())) {
                errors.add(error(at.field("extensions"), "An extension of " + shape.nameOf(element), assetId, refused));
            }
        });
        return errors.isEmpty() ? List.of(error(path, "A namespace", assetId, refused)) : errors;
    }

    private static Finding error(ModelPath path, String field, @Nullable String assetId, UnwritableCharacter refused) {
        String message = Text.brief(field) + " has the character " + refused.getMessage()
                + ", which the format cannot carry; remove it";
        return ReadingRule.VALUE_MALFORMED
                .finding(path, message)
                .assetId(assetId)
                .build();
    }
}
