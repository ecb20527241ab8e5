package io.github.mtassets.jackson.internal;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports and findings, with the keys that the command's {@code validate} prints. */
final class ReportJson {
    private ReportJson() {}

    static String print(Report report) {
        return report.getFindings().stream()
                .map(ReportJson::print)
                .collect(Collectors.joining(",", "{\"valid\":" + report.isValid() + ",\"findings\":[", "]}"));
    }

    static String print(Finding finding) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        json.add(member("rule", finding.getRuleId()));
        json.add(member("severity", finding.isError() ? "error" : "warning"));
        finding.getAssetId().ifPresent(id -> json.add(member("assetId", id)));
        json.add(member("path", finding.getPath()));
        finding.getPosition()
                .ifPresent(at -> json.add("\"line\":" + at.getLine()).add("\"column\":" + at.getColumn()));
        json.add(member("message", finding.getMessage()));
        finding.getValue().ifPresent(value -> json.add(member("value", value)));
        finding.getClause().ifPresent(clause -> json.add(member("clause", clause)));
        return json.toString();
    }

    private static String member(String key, String text) {
        return JsonStrings.quote(key) + ":" + JsonStrings.quote(text);
    }

    static Report report(@Nullable Object tree) {
        if (!(tree instanceof Map<?, ?> report && report.get("findings") instanceof List<?> findings)) {
            throw new IllegalArgumentException("A report is an object with an array of findings");
        }
        return Report.of(findings.stream().map(ReportJson::finding).toList());
    }

    static Finding finding(@Nullable Object tree) {
        if (!(tree instanceof Map<?, ?> keys)) {
            throw new IllegalArgumentException("A finding is an object");
        }
        boolean placed = keys.get("line") != null || keys.get("column") != null;
        return Finding.builder(required(keys, "rule"), severity(required(keys, "severity")), required(keys, "message"))
                .assetId(optional(keys, "assetId"))
                .path(optional(keys, "path"))
                .position(placed ? Position.of(number(keys, "line"), number(keys, "column")) : null)
                .value(optional(keys, "value"))
                .clause(optional(keys, "clause"))
                .build();
    }

    private static Severity severity(String name) {
        return switch (name) {
            case "error" -> Severity.ERROR;
            case "warning" -> Severity.WARNING;
            default -> throw new IllegalArgumentException("A severity is error or warning, not " + Text.quote(name));
        };
    }

    private static int number(Map<?, ?> keys, String key) {
        String text = required(keys, key);
        if (!text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("A finding's " + key + " is a whole number, not " + Text.quote(text));
        }
        return Integer.parseInt(text);
    }

    private static String required(Map<?, ?> keys, String key) {
        String text = optional(keys, key);
        if (text == null) {
            throw new IllegalArgumentException("A finding needs its " + key);
        }
        return text;
    }

    private static @Nullable String optional(Map<?, ?> keys, String key) {
        Object value = keys.get(key);
        if (value != null && !(value instanceof String)) {
            throw new IllegalArgumentException("A finding's " + key + " cannot be an object or an array");
        }
        return (String) value;
    }
}
