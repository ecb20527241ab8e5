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

    /** The number of findings before those of the present asset. */
    private int earlier;

    Objections(Purpose purpose, SchemaVersion version) {
        this.purpose = purpose;
        this.judge = purpose == Purpose.AGENT ? "the reference agent" : "MTConnect " + version;
    }

    void concern(@Nullable String id) {
        assetId = id;
        earlier = findings.size();
    }

    /** Reports a thing that the dialect does not take. The reason follows the judge's name. */
    void refuse(ModelPath path, String thing, String reason) {
        if (findings.size() - earlier > ReadingRule.MOST_LISTED) {
            return;
        }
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

    /** Errors are listed beyond the limit, up to twice as far, so that warnings cannot hide that writing must fail. */
    private void add(Finding.Builder builder) {
        int count = findings.size() - earlier;
        Finding finding = builder.assetId(assetId).build();
        if (count == ReadingRule.MOST_LISTED) {
            findings.add(Finding.builder(finding.getRuleId(), finding.getSeverity(), ReadingRule.REST_NOT_LISTED)
                    .path(finding.getPath())
                    .assetId(assetId)
                    .build());
        } else if (count < (finding.isError() ? 2 : 1) * ReadingRule.MOST_LISTED) {
            findings.add(finding);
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
        earlier = 0;
        return drained;
    }
}
