package io.github.mtassets.tooldata.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the tests of the catalogue readers share. */
public final class Archetypes {
    private Archetypes() {}

    public static String sample(String name) throws IOException {
        try (InputStream input = Archetypes.class.getResourceAsStream("/catalogues/" + name)) {
            return new String(input.readAllBytes(), UTF_8);
        }
    }

    public static CuttingToolArchetype find(ReadResult result, String toolId) {
        return result.getAssets(CuttingToolArchetype.class).stream()
                .filter(archetype -> archetype.getToolId().orElseThrow().equals(toolId))
                .findFirst()
                .orElseThrow();
    }

    /** The nominals by their codes, and those of each cutting item in braces after its indices. */
    public static String sizes(CuttingToolArchetype archetype) {
        Stream<String> items = archetype.getCuttingItems().stream()
                .map(item -> item.getIndices().orElseThrow() + "{" + sizes(item.getMeasurements()) + "}");
        return Stream.concat(Stream.of(sizes(archetype.getMeasurements())), items)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static String sizes(List<Measurement> measurements) {
        return measurements.stream()
                .map(size -> size.getCode().orElse("LAMS") + "=" + plain(size.getNominal())
                        + (size.getMinimum().isEmpty() && size.getMaximum().isEmpty()
                                ? ""
                                : "[" + plain(size.getMinimum()) + ".." + plain(size.getMaximum()) + "]"))
                .collect(Collectors.joining(" "));
    }

    public static String plain(Optional<BigDecimal> number) {
        return number.map(value -> value.stripTrailingZeros().toPlainString()).orElse("");
    }

    public static List<String> rules(ReadResult result) {
        return result.getFindings().stream().map(Finding::getRuleId).toList();
    }

    public static List<String> properties(CuttingToolArchetype archetype) {
        return ToolData.of(archetype).getProperties().stream()
                .map(Object::toString)
                .toList();
    }

    /** The assets break no rule, hold no measured value, and come back equal through XML. */
    public static ReadResult sound(ReadResult result) {
        assertThat(AssetValidator.standard().validate(result).getErrors()).isEmpty();
        String xml = AssetXml.writer().format(result.getDocument()).getText();
        assertThat(AssetXml.reader().parse(xml).getAssets()).isEqualTo(result.getAssets());
        return result;
    }

    public static void assertRefused(Reason reason, String words, ThrowingCallable reading) {
        assertThatExceptionOfType(AssetReadException.class)
                .isThrownBy(reading)
                .withMessageContaining(words)
                .satisfies(refusal -> assertThat(refusal.getReason()).isEqualTo(reason));
    }

    /** Takes a name and its text or bytes for each entry. */
    public static byte[] zip(Object... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[i]));
                zip.write(
                        entries[i + 1] instanceof byte[] raw
                                ? raw
                                : entries[i + 1].toString().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
