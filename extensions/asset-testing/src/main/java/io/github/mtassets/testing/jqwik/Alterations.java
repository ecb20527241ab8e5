package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.traversal.Traversal;
import io.github.mtassets.testing.internal.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Changes that apply to any model object, at any depth, led by the field tables. */
final class Alterations {
    private static final List<String> MALFORMED =
            List.of("abc", "NaN", "-INF", "1,250", "03/05/2024", "12 mm", "<n/a>", "1e999", "\"7\"", "0x1F");

    private Alterations() {}

    /** Adds vendor attributes and elements to the asset and to some of its parts. */
    static Composite addVendorContent(Choices c, Composite asset) {
        return extend(c, Trees.mapBelow(asset, part -> c.rarely(() -> extend(c, part), () -> part)));
    }

    /** Makes one number, time or flag malformed, and now and then more. */
    static Composite addMalformedValues(Choices c, Composite asset) {
        Stream<Composite> parts =
                Traversal.walk((ModelElement) asset).flatMap(field -> field.getValue(Composite.class).stream());
        int candidates = Stream.concat(Stream.of(asset), parts)
                .mapToInt(part -> malformable(part).size())
                .sum();
        if (candidates == 0) {
            return malform(c, asset, Composites.shape(asset).members()[AssetFields.TIMESTAMP.index()]);
        }
        int[] untilChosen = {c.below(candidates)};
        return Trees.map(asset, part -> {
            Composite altered = part;
            for (Member member : malformable(part)) {
                if (untilChosen[0]-- == 0 || c.rarely(() -> true, () -> false)) {
                    altered = malform(c, altered, member);
                }
            }
            return altered;
        });
    }

    private static List<Member> malformable(Composite part) {
        return Arrays.stream(Composites.shape(part).members())
                .filter(member -> member.kind().canBeMalformed() && Composites.slots(part)[member.index()] != null)
                .toList();
    }

    private static Composite malform(Choices c, Composite part, Member member) {
        return Composites.with(part, member, new Malformed(c.pick(MALFORMED)));
    }

    private static Composite extend(Choices c, Composite part) {
        Shape shape = Composites.shape(part);
        // Where a part holds free markup, a child element is content and no extension.
        boolean holdsMarkup = Arrays.stream(shape.members()).anyMatch(member -> member.kind() == Kind.CONTENT);
        Extensions.Builder extensions = Composites.extensions(part).toBuilder();
        fill(c, extensions, !holdsMarkup);
        List<String> nested = nestedNames(part);
        String name = nested.isEmpty() ? null : c.rarely(() -> c.pick(nested));
        if (name != null) {
            extensions.nested(name, fill(c, Extensions.builder(), true).build());
        }
        return shape.create(Composites.slots(part).clone(), extensions.build());
    }

    private static Extensions.Builder fill(Choices c, Extensions.Builder extensions, boolean withElements) {
        List<ElementNode> elements = withElements ? c.upTo(2, () -> MarkupRecipes.vendorElement(c)) : List.of();
        elements.forEach(extensions::addElement);
        return elements.isEmpty() || c.flag()
                ? extensions.attribute(MarkupRecipes.vendorAttribute(c), Values.text(c))
                : extensions;
    }

    /** The wrappers and plain child elements that the part has in every spelling. */
    private static List<String> nestedNames(Composite part) {
        List<String> names = new ArrayList<>();
        for (Member member : Composites.shape(part).members()) {
            Object slot = Composites.slots(part)[member.index()];
            if (slot == null || member.spellings().isEmpty()) {
                continue;
            }
            String name = member.label();
            if (member.kind() == Kind.ELEMENT) {
                if (member.spellings().stream()
                        .allMatch(spelling -> spelling.wrappers().contains(name))) {
                    names.add(name);
                }
            } else if (member.spellings().stream()
                    .allMatch(spelling -> spelling.path().equals(name))) {
                names.add(slot instanceof List<?> items ? name + "=" + items.get(0) : name);
            }
        }
        return names;
    }
}
