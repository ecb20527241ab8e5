package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The findings of one fitting, in words that suit its purpose. */
final class Objections {
    final Purpose purpose;

    /** Who objects: "MTConnect 1.4" or "the reference agent". */
    final String judge;

    private final List<Finding> findings = new ArrayList<>();
    private @Nullable String assetId;

    Objections(Purpose purpose, SchemaVersion version) {
        this.purpose = purpose;
        this.judge = purpose == Purpose.AGENT ? "the reference agent" : "MTConnect " + version;
    }

    void concern(@Nullable String id) {
        assetId = id;
    }

    /** Reports a thing that the dialect does not take. The reason follows the judge's name. */
    void refuse(ModelPath path, String thing, String reason) {
        String outcome = switch (purpose) {
            case DECLARED -> " is not valid here: ";
            case FAITHFUL -> " is written, but will not validate: ";
            case SCHEMA, AGENT -> " is left out: ";
        };
        add(ReadingRule.VERSION_UNSUPPORTED.finding(path, thing + outcome + judge + " " + reason));
    }

    /** Reports a thing that the dialect needs. It is an error where the output must be acceptable. */
    void miss(ModelPath path, String owner, String thing, boolean standardRequires, boolean wasLeftOut) {
        String message = owner + " has no " + thing + (wasLeftOut ? " that can be written" : "") + ", which " + judge
                + " requires";
        if (!purpose.prunes()) {
            add(ReadingRule.VERSION_UNSUPPORTED.finding(path, message));
        } else if (standardRequires && !wasLeftOut) {
            add(Finding.builder("required.missing", Severity.ERROR, message).path(path.toString()));
        } else {
            add(ReadingRule.VERSION_UNSUPPORTED.finding(path, message).severity(Severity.ERROR));
        }
    }

    private void add(Finding.Builder finding) {
        if (purpose != Purpose.DECLARED || findings.size() < ReadingRule.MOST_LISTED) {
            findings.add(finding.assetId(assetId).build());
        } else if (findings.size() == ReadingRule.MOST_LISTED) {
            Finding first = finding.assetId(assetId).build();
            findings.add(Finding.builder(first.getRuleId(), first.getSeverity(), ReadingRule.REST_NOT_LISTED)
                    .path(first.getPath())
                    .assetId(assetId)
                    .build());
        }
    }

    int mark() {
        return findings.size();
    }

    /** Forgets what was said since the mark, because the element that it concerns is left out whole. */
    void rewind(int mark) {
        findings.subList(mark, findings.size()).clear();
    }

    List<Finding> drain() {
        if (findings.isEmpty()) {
            return List.of();
        }
        List<Finding> drained = List.copyOf(findings);
        findings.clear();
        return drained;
    }
}
