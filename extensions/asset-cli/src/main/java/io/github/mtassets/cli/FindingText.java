package io.github.mtassets.cli;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import java.util.Locale;
import java.util.Optional;

/** Findings as the command prints them. */
final class FindingText {
    private FindingText() {}

    /** {@code file:line:column: severity: message [rule]}; one from writing has a path instead of a position. */
    static String line(String file, Finding finding) {
        String asset = finding.getAssetId().map(id -> Text.brief(id) + ": ").orElse("");
        String position = finding.getPosition().map(at -> ":" + at).orElse("");
        String path = position.isEmpty() && !finding.getPath().isEmpty() ? " (at " + finding.getPath() + ")" : "";
        return file + position + ": " + severity(finding) + ": " + asset + finding.getMessage() + path + " ["
                + finding.getRuleId() + "]";
    }

    static String json(String file, Finding finding) {
        Optional<Position> position = finding.getPosition();
        return "{\"rule\": " + JsonText.string(finding.getRuleId())
                + ", \"severity\": " + JsonText.string(severity(finding))
                + ", \"file\": " + JsonText.string(file)
                + ", \"assetId\": "
                + finding.getAssetId().map(JsonText::string).orElse("null")
                + ", \"path\": " + JsonText.string(finding.getPath())
                + ", \"line\": " + position.map(Position::getLine).orElse(null)
                + ", \"column\": " + position.map(Position::getColumn).orElse(null)
                + ", \"message\": " + JsonText.string(finding.getMessage()) + "}";
    }

    /** Such as {@code 1 error} or {@code 0 errors}. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String severity(Finding finding) {
        return finding.getSeverity().name().toLowerCase(Locale.ROOT);
    }
}
