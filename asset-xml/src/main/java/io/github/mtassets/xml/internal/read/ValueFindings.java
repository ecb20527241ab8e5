package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Position;
import org.jspecify.annotations.Nullable;

/** Puts into words what was wrong with a value or with its spelling. */
final class ValueFindings {
    /** At one tag, the findings of its text come first, then those of its attributes, and then that of its name. */
    private static final int OF_TEXT = 1;

    private static final int OF_FIRST_ATTRIBUTE = 2;
    private static final int OF_NAME = Integer.MAX_VALUE;

    private final PartFindings findings;

    /** A value as it came. The index is that within a list of plain values, or else negative. */
    record Found(OpenElement owner, Spelling spelling, int index, String text, Position position) {}

    ValueFindings(PartFindings findings) {
        this.findings = findings;
    }

    /** The reading says what was wrong with the text; the slot is what became of it. */
    void noted(Found found, @Nullable Object slot, Reading reading, boolean interrupted) {
        Member member = found.spelling().member();
        // An element without text is not wrong in itself; a rule says where a value is required.
        if (reading.wasEmpty()
                && !reading.wasRepaired()
                && (found.spelling().site() == Spelling.Site.TEXT || member.isRequired(-1L))) {
            return;
        }
        String label = label(found);
        String value = Text.stripBlanks(found.text());
        String quoted = label + " " + Text.quote(value);
        if (reading.expected() != null) {
            add(
                    ReadingRule.VALUE_MALFORMED,
                    found,
                    value,
                    quoted + " cannot be read and is kept as written; write " + reading.expected());
            return;
        }
        String read = slot == null ? null : member.type().print(slot);
        String right = read != null ? Text.quote(read) : member.kind() == Kind.BOOLEAN ? "\"false\"" : "empty";
        if (reading.wasEmpty()) {
            add(
                    ReadingRule.VALUE_REPAIRED,
                    found,
                    value,
                    label + " is empty and is read as absent; give a value or leave it out");
        } else if (interrupted) {
            add(
                    ReadingRule.VALUE_REPAIRED,
                    found,
                    value,
                    label + " has an element in the middle of its text, which is read as " + right
                            + "; move the element to the end");
        } else if (reading.wasRepaired()) {
            add(ReadingRule.VALUE_REPAIRED, found, value, quoted + " is read as " + right + "; write it so");
        }
        if (reading.zone() != null) {
            String fault = reading.zone() == Reading.Zone.MISSING
                    ? " has no zone and is taken as UTC"
                    : " is not in UTC and is converted";
            add(ReadingRule.TIMESTAMP_ZONE, found, value, quoted + fault + "; write " + read);
        }
    }

    /** A field came in two spellings, of which this one is kept among the extensions. */
    void spelledTwice(Found second) {
        Spelling spelling = second.spelling();
        String message = Text.brief(second.owner().name) + " gives its "
                + spelling.member().label() + " a second time, as " + spelling.name()
                + "; the other counts, and both are kept. Remove one";
        add(ReadingRule.STRUCTURE_DUPLICATE, second, null, message);
    }

    /** A field came in a spelling that no source has. */
    void misspelt(OpenElement owner, Spelling spelling) {
        misspelt(owner, spelling.name(), spelling.member().label(), order(spelling));
    }

    /** The element's own name is one that no source has. */
    void misnamed(OpenElement element, String right) {
        misspelt(element, element.name, right, OF_NAME);
    }

    private void misspelt(OpenElement owner, String name, String right, int order) {
        String message = "The name " + Text.brief(name) + " is read as " + right + "; write it so";
        findings.add(ReadingRule.VALUE_REPAIRED, owner.path(), owner.position(), order, name, message);
    }

    private void add(ReadingRule rule, Found found, @Nullable String value, String message) {
        String path =
                found.owner().path() + Positions.step(found.spelling().member().name(), found.index());
        findings.add(rule, path, found.position(), order(found.spelling()), value, message);
    }

    private static int order(Spelling spelling) {
        return spelling.site() == Spelling.Site.ATTRIBUTE
                ? OF_FIRST_ATTRIBUTE + spelling.member().index()
                : OF_TEXT;
    }

    private static String label(Found found) {
        Spelling spelling = found.spelling();
        String owner = Text.brief(found.owner().name);
        return switch (spelling.site()) {
            case TEXT -> owner;
            case ELEMENT -> spelling.name();
            case ATTRIBUTE ->
                (spelling.wrappers().isEmpty() ? owner : spelling.wrappers().get(0)) + " " + spelling.name();
        };
    }
}
