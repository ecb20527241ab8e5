package io.github.mtassets.agent;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.internal.CanonicalForm;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.TermType;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.xml.AssetXml;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

/** The tools come from the field tables, so a new field is tried without a change here. */
class PlainToolTest {
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "1",
            "1-3, 7",
            "a,b",
            " a  b ",
            "<a>&amp;\"']]>",
            "<Status>NEW</Status>",
            "<![CDATA[x]]>",
            "UNAVAILABLE",
            "\u00a0a\u00a0",
            "\u3000工具\u2028\u200b",
            "x".repeat(500));
    private static final List<String> AWKWARD = List.of(
            "a\tb", "a\r\nb", "a\u0000b", "a\u0085b", "a\ud800", "\ufeffa", "a\uffff", "x:WORN", "Header", "1 2");
    private static final List<String> NUMBERS = List.of("0", "-0", "1", "-7", "2147483647", "0.50", "1e30", "1e-30");
    private static final List<String> TIMES =
            List.of("0001-01-01T00:00:00Z", "2025-06-01T12:00:00.123456789+02:00", "9999-12-31T23:59:59Z");

    private final Random random = new Random(16);

    @Test
    void xmlCarriesEveryPlainToolUnchanged() {
        int plain = 0;
        for (int i = 0; i < 5000; i++) {
            Asset tool = (Asset) any(CuttingToolFields.SHAPE, 0);
            if (isPlain(tool)) {
                plain++;
                String xml = AssetXml.writer()
                        .withVersion(SchemaVersion.of("2.7"))
                        .withIndent(false)
                        .format(tool)
                        .getText();
                Asset read = SnapshotFile.parseAsset(xml);
                assertThat(read).as(xml).isEqualTo(tool);
                assertThat(CanonicalForm.of(read).hash())
                        .isEqualTo(CanonicalForm.of(tool).hash());
                assertThat(ReadBack.objection(tool, Integer.MAX_VALUE)).as(xml).isEmpty();
            }
        }
        assertThat(plain).isBetween(2000, 4500);
    }

    @Test
    void vendorContentAndWhatIsNearALimitAreNotPlain() {
        CuttingTool tool = CuttingTool.builder().assetId("T1").build();
        assertThat(isPlain(tool)).isTrue();
        assertThat(Stream.of(
                        tool.toBuilder().addExtension(ElementNode.of(new QName("Description"), "x")),
                        tool.toBuilder().model("x".repeat(501)),
                        tool.toBuilder()
                                .lifeCycle(CuttingToolLifeCycle.builder()
                                        .addMeasurement(Measurement.of(MeasurementType.WEIGHT, new BigDecimal("1e401")))
                                        .build()),
                        tool.toBuilder()
                                .lifeCycle(CuttingToolLifeCycle.builder()
                                        .cuttingItems(Collections.nCopies(
                                                1000, CuttingItem.builder().build()))
                                        .build())))
                .noneMatch(builder -> isPlain(builder.build()));
    }

    private static boolean isPlain(Asset asset) {
        return PlainTool.is(asset, CanonicalForm.of(asset));
    }

    private Composite any(Shape shape, int depth) {
        Object[] slots = new Object[shape.size()];
        for (Member member : shape.members()) {
            if (member.equals(shape.namingMember()) || random.nextInt(depth < 5 ? 3 : 20) == 0) {
                slots[member.index()] = member.isList() ? anyList(member, depth) : any(member, depth);
            }
        }
        return shape.create(slots, Extensions.none());
    }

    private Object anyList(Member member, int depth) {
        List<Object> items = Stream.generate(() -> any(member, depth))
                .limit(1 + random.nextInt(4))
                .filter(item -> item != null && !(item instanceof Malformed))
                .toList();
        return items.isEmpty() ? null : items;
    }

    private Object any(Member member, int depth) {
        boolean awkward = random.nextInt(40) == 0;
        String text = oneOf(awkward ? AWKWARD : TEXTS);
        return switch (member.kind()) {
            case ELEMENT ->
                any(
                        oneOf(member.spellings().stream()
                                .map(Spelling::shape)
                                .filter(Objects::nonNull)
                                .toList()),
                        depth + 1);
            case CONTENT -> Types.CONTENT.pack(List.of(TextNode.of(text)));
            case TERM ->
                awkward
                        ? parse(member, text)
                        : oneOf(((TermType<?>) member.type()).vocabulary().values());
            case DECIMAL, INTEGER, DIMENSIONS -> parse(member, oneOf(NUMBERS));
            case BOOLEAN -> parse(member, String.valueOf(random.nextBoolean()));
            case TIME -> parse(member, oneOf(TIMES));
            case TEXT -> parse(member, text);
            case META -> null;
        };
    }

    private static Object parse(Member member, String text) {
        return member.type().parse(text, new Reading());
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
