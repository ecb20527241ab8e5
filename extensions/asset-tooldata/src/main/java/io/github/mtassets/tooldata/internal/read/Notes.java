package io.github.mtassets.tooldata.internal.read;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where one asset and its parts stand in the source, and what is wrong with them. */
public final class Notes {
    private final Position start;
    private final Map<String, Position> places = new HashMap<>(0);
    private final List<Finding> findings = new ArrayList<>(0);

    public Notes(Position start) {
        this.start = start;
    }

    public Position start() {
        return start;
    }

    /** Notes where a part stands, by its path from the asset, such as {@code lifeCycle.measurements[2]}. */
    public void place(String path, Position position) {
        places.put(path, position);
    }

    public void warning(String ruleId, Position position, @Nullable String value, String message) {
        findings.add(finding(ruleId, Severity.WARNING, position, value, message));
    }

    public void error(String ruleId, Position position, @Nullable String value, String message) {
        findings.add(finding(ruleId, Severity.ERROR, position, value, message));
    }

    static Finding finding(
            String ruleId, Severity severity, Position position, @Nullable String value, String message) {
        return Finding.builder(ruleId, severity, message)
                .position(position)
                .value(value)
                .build();
    }

    public boolean hasError() {
        return findings.stream().anyMatch(Finding::isError);
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The place of the part, or else of the nearest part around it. */
    Position positionOf(String path) {
        for (String part = path; !part.isEmpty(); ) {
            Position position = places.get(part);
            if (position != null) {
                return position;
            }
            part = part.substring(0, Math.max(0, Math.max(part.lastIndexOf('.'), part.lastIndexOf('['))));
        }
        return start;
    }
}
