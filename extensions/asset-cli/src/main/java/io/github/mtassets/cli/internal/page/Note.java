package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import java.util.Comparator;
import java.util.List;

/** A finding, and the name of the input that its line is in. */
record Note(String source, Finding finding) {
    private static final int MOST_SHOWN = 100;

    static String count(List<Note> notes) {
        long errors = notes.stream().filter(note -> note.finding().isError()).count();
        long warnings = notes.size() - errors;
        return Parts.joined(
                ", ",
                errors == 0 ? "" : Parts.count(errors, "error"),
                warnings == 0 ? "" : Parts.count(warnings, "warning"));
    }

    /** Errors come first, so that no heap of warnings pushes one off the list. */
    static Tag list(List<Note> notes, boolean withAssetIds) {
        return fragment()
                .add(tag("ul", "findings")
                        .add(notes.stream()
                                .sorted(Comparator.comparing(
                                        note -> !note.finding().isError()))
                                .limit(MOST_SHOWN)
                                .map(note -> note.item(withAssetIds))))
                .add(Parts.leftOut(notes.size(), MOST_SHOWN, "validate"));
    }

    private Tag item(boolean withAssetId) {
        String asset = withAssetId ? finding.getAssetId().map(Text::brief).orElse("") : "";
        String line = finding.getPosition()
                .map(position -> source + ", line " + position.getLine())
                .orElse("");
        return tag("li")
                .add(tag("b", finding.isError() ? "unusable" : "warning").text(finding.isError() ? "Error" : "Warning"))
                .text(" " + finding.getMessage() + " ")
                .add(tag("small").text(Parts.joined(" · ", asset, line, finding.getRuleId())));
    }
}
