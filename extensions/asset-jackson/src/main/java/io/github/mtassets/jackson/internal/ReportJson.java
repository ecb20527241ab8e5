package io.github.mtassets.jackson.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports and findings, with the keys that the command's {@code validate} prints. */
final class ReportJson {
    private ReportJson() {}

    static void print(Report report, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("valid", report.isValid());
        json.writeArrayFieldStart("findings");
        for (Finding finding : report.getFindings()) {
            print(finding, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static void print(Finding finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", finding.getRuleId());
        json.writeStringField("severity", finding.isError() ? "error" : "warning");
        printIfKnown("assetId", finding.getAssetId(), json);
        json.writeStringField("path", finding.getPath());
        Optional<Position> position = finding.getPosition();
        if (position.isPresent()) {
            json.writeNumberField("line", position.get().getLine());
            json.writeNumberField("column", position.get().getColumn());
        }
        json.writeStringField("message", finding.getMessage());
        printIfKnown("value", finding.getValue(), json);
        printIfKnown("clause", finding.getClause(), json);
        json.writeEndObject();
    }

    private static void printIfKnown(String key, Optional<String> text, JsonGenerator json) throws IOException {
        if (text.isPresent()) {
            json.writeStringField(key, text.get());
        }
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
