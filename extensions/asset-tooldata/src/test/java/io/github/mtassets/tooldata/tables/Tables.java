package io.github.mtassets.tooldata.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Short answers about what a table gave. */
final class Tables {
    private Tables() {}

    static Optional<CuttingTool> find(ReadResult result, Object number) {
        return result.getAssets(CuttingTool.class).stream()
                .filter(tool -> tool.getProgramToolNumber().equals(Optional.of(number.toString())))
                .findFirst();
    }

    static CuttingTool tool(ReadResult result, Object number) {
        return find(result, number).orElseThrow();
    }

    /** Such as {@code T1 12 x 75.5}, with a dash for a size that is absent. */
    static List<String> sizes(ReadResult result) {
        return sizes(result.getAssets(CuttingTool.class));
    }

    static List<String> sizes(List<CuttingTool> tools) {
        return tools.stream()
                .map(tool -> tool.getAssetId().orElseThrow() + " " + plain(tool.getDiameter()) + " x "
                        + plain(tool.getFunctionalLength()))
                .toList();
    }

    /** Such as {@code POT 1.4} for pot 4 of magazine 1. */
    static String place(CuttingTool tool) {
        return tool.getLocation()
                .map(at -> at.getType().orElseThrow() + " "
                        + at.getToolMagazine().map(name -> name + ".").orElse("")
                        + at.getValue().orElseThrow())
                .orElse("-");
    }

    static String plain(Optional<BigDecimal> number) {
        return number.map(value -> value.stripTrailingZeros().toPlainString()).orElse("-");
    }

    /** Those of reading and of the rules, such as {@code 3 value.malformed}. */
    static List<String> findings(ReadResult result) {
        return AssetValidator.standard().validate(result).getFindings().stream()
                .map(finding -> finding.getPosition().orElseThrow().getLine() + " " + finding.getRuleId())
                .toList();
    }

    static void assertRefused(Runnable reading, Reason reason, String... words) {
        AssetReadException refusal = catchThrowableOfType(AssetReadException.class, reading::run);
        assertThat(refusal).isNotNull();
        assertThat(refusal.getReason()).isEqualTo(reason);
        assertThat(refusal.getMessage()).contains(words);
    }
}
