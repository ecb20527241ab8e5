package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.DocumentTables;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Any JSON is refused with the one exception, or gives assets that can be written and read back. */
class AnyJsonTest {
    private static final List<String> ODD_KEYS = List.of(
            "value",
            "value",
            "list",
            "list",
            "@value",
            "@A",
            "@",
            "",
            "a b",
            "a",
            "A",
            "B",
            "x:A",
            "y:A",
            "x:a",
            "m:Description",
            "a:b:c",
            "xmlns",
            "xmlns:x",
            "xmlns:y",
            "xml:lang",
            "type",
            "instanceId",
            "description",
            "removed",
            "key",
            "Origin",
            "CoordinateSystems",
            "Width",
            "Weight",
            "Assets",
            "Header",
            "schemaVersion",
            "Part",
            "\ud83d\udd27");
    private static final List<String> SCALARS = List.of(
            "null",
            "true",
            "1",
            "-0",
            "2.50",
            "1e999",
            "''",
            "' '",
            "'5'",
            "'a'",
            "'urn:example'",
            "'Part'",
            "'1 2 3'",
            "[1, 2.0, 3]",
            "'<A b=\\'c\\'/>d'",
            "'<b>'",
            "'a&amp;'",
            "'\\r\\n\\u0001'",
            "'2030-01-05T08:00:00Z'",
            "'USED'");

    @Property(seed = "5", tries = 3000, shrinking = ShrinkingMode.OFF)
    void whatIsReadComesBack(@ForAll Random random) {
        String type = random.nextInt(10) == 0 ? "Probe" : pick(random, AssetShapes.NAMES);
        String asset = "{'" + type + "': " + object(random, AssetShapes.named(type), 5) + "}";
        String json = switch (random.nextInt(6)) {
            case 0 -> "{'MTConnectAssets': " + object(random, DocumentTables.AssetDocumentFields.SHAPE, 4) + "}";
            case 1 ->
                "{'MTConnectAssets': {'Assets': {'" + type + "': [" + object(random, AssetShapes.named(type), 5)
                        + "]}}}";
            default -> asset;
        };
        AssetReader reader = AssetJson.reader().withBareAssetExpected(true);
        ReadResult result;
        try {
            result = reader.parse(Json.json(json));
        } catch (AssetReadException refusal) {
            assertThat(refusal.getReason())
                    .as(json)
                    .isIn(AssetReadException.Reason.SYNTAX, AssetReadException.Reason.OTHER_DOCUMENT);
            assertThat(refusal.getProblem()).as(json).doesNotStartWith("The JSON is not well-formed");
            return;
        }
        assertThat(result.getFindings())
                .allMatch(finding -> finding.getPosition().isPresent());
        AssetDocument document = result.getDocument();
        for (AssetWriter writer : Json.WRITERS) {
            String written = writer.withIndent(false).format(document).getText();
            AssetDocument back = reader.parse(written).getDocument();
            String trace = json + "\n" + written;
            assertThat(back.getAssets()).as("%s", trace).containsExactlyInAnyOrderElementsOf(document.getAssets());
            assertThat(back.getHeader()).as("%s", trace).isEqualTo(document.getHeader());
            assertThat(back.getExtensions()).as("%s", trace).isEqualTo(document.getExtensions());
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Most keys are those of the shape's fields, so that the odd ones turn up at every depth of the model. */
    private static String object(Random random, Shape shape, int depth) {
        StringJoiner object = new StringJoiner(", ", "{", "}");
        for (int i = random.nextInt(4); i > 0; i--) {
            List<Spelling> spellings = shape == null || random.nextInt(3) == 0
                    ? List.of()
                    : Arrays.stream(shape.members())
                            .flatMap(member -> member.spellings().stream())
                            .filter(spelling -> spelling.shape() != null || random.nextInt(3) == 0)
                            .toList();
            object.add(
                    spellings.isEmpty()
                            ? "'" + pick(random, ODD_KEYS) + "': " + value(random, shape, depth - 1)
                            : field(random, pick(random, spellings), depth));
        }
        return object.toString();
    }

    private static String field(Random random, Spelling spelling, int depth) {
        String name = spelling.name().replace(".", "value").replace("*", "Weight");
        String value = spelling.shape() == null && random.nextBoolean()
                ? pick(random, SCALARS)
                : value(random, spelling.shape(), depth - 1);
        String field = "'" + name + "': " + value;
        for (String wrapper : spelling.wrappers()) {
            String odd = random.nextInt(4) == 0 ? ", '" + pick(random, ODD_KEYS) + "': " + value(random, null, 1) : "";
            field = (random.nextBoolean() ? "'%s': {%s}" : "'%s': [{%s}]").formatted(wrapper, field + odd);
        }
        return field;
    }

    private static String value(Random random, Shape shape, int depth) {
        int kind = depth <= 0 ? 0 : random.nextInt(5);
        if (kind == 1) {
            return Stream.generate(() -> value(random, shape, depth - 1))
                    .limit(random.nextInt(4))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return kind == 0 ? pick(random, SCALARS) : object(random, shape, depth);
    }
}
