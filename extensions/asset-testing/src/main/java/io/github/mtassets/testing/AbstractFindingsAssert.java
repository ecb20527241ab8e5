package io.github.mtassets.testing;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractObjectAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ListAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on whatever has findings. A failure lists them.
 *
 * @param <S> the assertion's own class
 * @param <A> the class of what is checked
 */
public abstract class AbstractFindingsAssert<S extends AbstractFindingsAssert<S, A>, A>
        extends AbstractObjectAssert<S, A> {
    private static final int MOST_LISTED = 50;

    AbstractFindingsAssert(@Nullable A actual, Class<S> selfType) {
        super(actual, selfType);
    }

    abstract Report report();

    /** What is checked, in a few words that can follow "Expecting". */
    abstract String subject();

    /** Keeps a misspelt id from making an assertion that cannot fail. */
    void requireRule(String ruleId) {}

    /** Verifies that there is no error. Warnings do not count. */
    public final S isValid() {
        return expect("to be valid", Report::isValid);
    }

    /** Verifies that there is at least one error. */
    public final S isNotValid() {
        return expect("to have an error", report -> !report.isValid());
    }

    /** Verifies that there is neither an error nor a warning. */
    public final S hasNoFindings() {
        return expect("to have no findings", Report::isEmpty);
    }

    /** Verifies that a rule, such as {@code life.spent}, has at least one finding. */
    public final S hasFinding(String ruleId) {
        requireRule(ruleId);
        return expect(
                "to have a finding of " + ruleId,
                report -> !report.getFindings(ruleId).isEmpty());
    }

    /** Verifies that a rule has a finding at exactly this {@linkplain Finding#getPath path}. */
    public final S hasFinding(String ruleId, String path) {
        requireRule(ruleId);
        return expect(
                "to have a finding of " + ruleId + " at " + path,
                report -> report.getFindings(ruleId).stream()
                        .anyMatch(finding -> finding.getPath().equals(path)));
    }

    /** Verifies that a rule has no finding. */
    public final S doesNotHaveFinding(String ruleId) {
        requireRule(ruleId);
        return expect(
                "to have no finding of " + ruleId,
                report -> report.getFindings(ruleId).isEmpty());
    }

    /** Verifies that each of these rules has at least one finding, and that no other rule has any. */
    public final S hasOnlyFindings(String... ruleIds) {
        Set<String> expected = new TreeSet<>(List.of(ruleIds));
        expected.forEach(this::requireRule);
        return expect(
                "to have findings of exactly " + expected,
                report -> report.getFindings().stream()
                        .map(Finding::getRuleId)
                        .collect(Collectors.toSet())
                        .equals(expected));
    }

    /** Goes on with AssertJ's list assertions on the findings. */
    public final ListAssert<Finding> findings() {
        isNotNull();
        return Assertions.assertThat(report().getFindings()).as("%s", descriptionText());
    }

    private S expect(String expectation, Predicate<Report> holds) {
        isNotNull();
        Report report = report();
        if (!holds.test(report)) {
            // Errors come first, so that a long list never hides them.
            List<String> lines = Stream.concat(report.getErrors().stream(), report.getWarnings().stream())
                    .map(AbstractFindingsAssert::describe)
                    .toList();
            throw unmet(expectation, report.isEmpty() ? "it has no findings" : "it has:" + listed(lines));
        }
        return myself;
    }

    private static String describe(Finding finding) {
        boolean showsLine =
                finding.getPosition().isPresent() && !finding.getPath().isEmpty();
        return finding + (showsLine ? " at " + finding.getPath() : "");
    }

    final AssertionError unmet(String expectation, String fact) {
        return failure("%s", "Expecting " + subject() + " " + expectation + ", but " + fact);
    }

    static String listed(List<?> items) {
        String more = items.size() > MOST_LISTED ? "\n  and " + (items.size() - MOST_LISTED) + " more" : "";
        return items.stream().limit(MOST_LISTED).map(item -> "\n  " + item).collect(Collectors.joining()) + more;
    }
}
