package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.validation.internal.rules.Inspection;
import io.github.mtassets.validation.internal.rules.RuleSettings;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.UnexpectedTypeException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the named constraints share. A plain value is wrapped in the model object that would hold it, so that the same
 * rules judge it.
 */
public abstract class NamedValidator<A extends Annotation> implements ConstraintValidator<A, Object> {
    /** Whether a finding on the element is this constraint's business. */
    abstract boolean concerns(Finding finding, ModelElement element);

    /** The model object for a value that is none. */
    abstract ModelElement wrap(Object plain);

    RuleSettings settings() {
        return RuleSettings.DEFAULT;
    }

    @Override
    public final boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        if (value == null) {
            return true;
        }
        List<Finding> findings;
        if (value instanceof Collection<?> items) {
            findings = checkAll(new ArrayList<>(items), items instanceof List);
        } else if (value instanceof Object[] items) {
            findings = checkAll(Arrays.asList(items), true);
        } else {
            findings = checkOne(value);
        }
        return context.getDefaultConstraintMessageTemplate().isEmpty()
                ? ViolationWriter.write(findings, context)
                : findings.stream().noneMatch(Finding::isError);
    }

    final List<Finding> checkOne(Object value) {
        ModelElement element = asElement(value);
        return Inspection.ofElement(element, settings()).stream()
                .filter(finding -> concerns(finding, element))
                .map(finding -> value instanceof ModelElement ? finding : at("", finding))
                .toList();
    }

    /** A path leads into an item only where the collection has positions. */
    List<Finding> checkAll(List<? extends @Nullable Object> items, boolean indexed) {
        List<@Nullable ModelElement> elements = new ArrayList<>();
        for (Object item : items) {
            elements.add(item == null ? null : asElement(item));
        }
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : Inspection.ofElements(elements, settings())) {
            String path = finding.getPath();
            int index = Integer.parseInt(path, 1, path.indexOf(']'), 10);
            if (concerns(finding, Objects.requireNonNull(elements.get(index)))) {
                String inItem = items.get(index) instanceof ModelElement ? path : "[" + index + "]";
                findings.add(at(indexed ? inItem : "", finding));
            }
        }
        return findings;
    }

    private ModelElement asElement(Object value) {
        return value instanceof ModelElement element ? element : wrap(value);
    }

    static Finding at(String path, Finding finding) {
        return finding.toBuilder().path(path).build();
    }

    /** Whether the finding is about the named property of something, or about an item or a field of that property. */
    static boolean isAbout(Finding finding, String property) {
        String path = "." + finding.getPath().replace('[', '.') + ".";
        return path.contains("." + property + ".");
    }

    /** The text of a value, if it is a text or of one of the given types. */
    static String text(Object value, Class<? extends Annotation> constraint, Class<?>... types) {
        if (value instanceof CharSequence || Arrays.stream(types).anyMatch(type -> type.isInstance(value))) {
            return value instanceof Enum<?> constant ? constant.name() : value.toString();
        }
        throw new UnexpectedTypeException("@" + constraint.getSimpleName() + " cannot check a "
                + value.getClass().getName());
    }
}
