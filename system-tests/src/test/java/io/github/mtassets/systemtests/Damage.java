package io.github.mtassets.systemtests;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CommonTables.GenericAssetFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.TermType;
import io.github.mtassets.model.internal.shape.Word;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Turns a valid asset into one that can be built but is probably wrong: parts go missing, repeat, or hold odd values. */
final class Damage {
    private static final List<String> TEXTS = List.of(
            "",
            "a b",
            "a:b",
            "10",
            "-5",
            "+3",
            "1.5",
            "1e3",
            ".5",
            "5-2",
            "1, 2",
            "%%",
            "http://[",
            "a#b#c",
            "::",
            "١٢",
            "·x",
            "NaN",
            "UNAVAILABLE",
            "9".repeat(30),
            "long".repeat(300),
            Character.toString(0x20BB7));
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "-0.0",
            "2147483647",
            "-2147483648",
            "4294967296",
            "9223372036854775807",
            "1e39",
            "1e-50",
            "1e300",
            "-1.5e-300",
            "0.000000000000000000001");
    private static final List<String> TIMES = List.of(
            "0001-01-01T00:00:00Z", "1969-12-31T23:59:59.999999999Z", "9999-12-31T23:59:59Z", "2024-02-29T00:00:00Z");

    private final Random random;

    private Damage(long seed) {
        this.random = new Random(seed);
    }

    // Damage gives an object of the class that it was given.
    @SuppressWarnings("unchecked")
    static <E extends ModelElement> Arbitrary<E> to(Arbitrary<E> valid) {
        return Combinators.combine(
                        valid,
                        Arbitraries.longs()
                                .withoutEdgeCases()
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(3))
                .as((element, seeds) -> {
                    Composite damaged = element;
                    for (long seed : seeds) {
                        damaged = new Damage(seed ^ element.toString().length()).somewhereIn(damaged);
                    }
                    return (E) damaged;
                });
    }

    private Composite somewhereIn(Composite part) {
        List<Member> members = Arrays.stream(Composites.shape(part).members())
                .filter(member -> !member.spellings().isEmpty() || member.kind() == Kind.TERM)
                .toList();
        List<Member> parents = members.stream()
                .filter(member -> member.kind() == Kind.ELEMENT && Composites.slots(part)[member.index()] != null)
                .toList();
        if (parents.isEmpty() || random.nextInt(4) == 0) {
            Member member = pick(members);
            return Composites.with(part, member, oddSlot(member, Composites.slots(part)[member.index()]));
        }
        Member parent = pick(parents);
        Object slot = Composites.slots(part)[parent.index()];
        if (slot instanceof Composite child) {
            return Composites.with(part, parent, somewhereIn(child));
        }
        List<Object> items = new ArrayList<>((List<?>) slot);
        int at = random.nextInt(items.size());
        items.set(at, somewhereIn((Composite) items.get(at)));
        return Composites.with(part, parent, List.copyOf(items));
    }

    private Object oddSlot(Member member, Object slot) {
        boolean namesTheElement = member.spellings().isEmpty();
        if (!namesTheElement && random.nextInt(3) == 0) {
            return null;
        }
        if (member.kind() == Kind.ELEMENT) {
            return slot instanceof List<?> items
                    ? Stream.concat(items.stream(), items.stream()).toList()
                    : emptyElement(member);
        }
        Object value = switch (member.kind()) {
            case TERM -> term((TermType<?>) member.type(), namesTheElement);
            case CONTENT -> List.of(TextNode.of(pick(TEXTS) + "."), ElementNode.of(new QName("Unheard"), pick(TEXTS)));
            case TEXT -> member.type().parse(pick(TEXTS), new Reading());
            case TIME -> member.type().parse(pick(TIMES), new Reading());
            default -> member.type().parse(pick(NUMBERS), new Reading());
        };
        return member.isList() ? List.of(value) : value;
    }

    private static Object emptyElement(Member member) {
        Shape shape = member.spellings().get(0).shape();
        if (shape.namingMember() != null || shape.equals(GenericAssetFields.SHAPE)) {
            return null;
        }
        Composite empty = shape.create(new Object[shape.size()], Extensions.none());
        return member.isList() ? List.of(empty) : empty;
    }

    private Word term(TermType<?> type, boolean namesTheElement) {
        if (random.nextBoolean()) {
            return pick(type.vocabulary().values());
        }
        return type.vocabulary()
                .get(namesTheElement ? "Runout" : pick(List.of("ODD", "x:ODD", "m:ODD", "x:odd", "acme:ODD")));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
