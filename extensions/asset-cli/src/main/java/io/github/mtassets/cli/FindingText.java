package io.github.mtassets.cli;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import java.util.HexFormat;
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
        return "{\"rule\": " + string(finding.getRuleId())
                + ", \"severity\": " + string(severity(finding))
                + ", \"file\": " + string(file)
                + ", \"assetId\": "
                + finding.getAssetId().map(FindingText::string).orElse("null")
                + ", \"path\": " + string(finding.getPath())
                + ", \"line\": " + position.map(Position::getLine).orElse(null)
                + ", \"column\": " + position.map(Position::getColumn).orElse(null)
                + ", \"message\": " + string(finding.getMessage()) + "}";
    }

    /** Such as {@code 1 error} or {@code 0 errors}. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String severity(Finding finding) {
        return finding.getSeverity().name().toLowerCase(Locale.ROOT);
    }

    /** A JSON string that is also safe on a terminal, which takes more escapes than JSON asks for. */
    private static String string(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if ((c >= ' ' && c <= '~') || Character.isLetterOrDigit(c)) {
                json.append(c);
            } else {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return json.append('"').toString();
    }
}
