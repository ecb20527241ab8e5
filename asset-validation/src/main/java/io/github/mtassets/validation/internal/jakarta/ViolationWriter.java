package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.report.Finding;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.NodeBuilderCustomizableContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns findings into violations, through the standard API alone. */
public final class ViolationWriter {
    private ViolationWriter() {}

    /** Adds a violation for each error, and returns whether there was none. */
    public static boolean write(List<Finding> findings, ConstraintValidatorContext context) {
        boolean valid = true;
        for (Finding finding : findings) {
            if (finding.isError()) {
                valid = false;
                context.disableDefaultConstraintViolation();
                String template = escape(finding.getMessage()) + " [" + finding.getRuleId() + "]";
                addAt(finding.getPath(), context.buildConstraintViolationWithTemplate(template));
            }
        }
        return valid;
    }

    public static Optional<String> ruleIdIn(@Nullable String template) {
        if (template == null || !template.endsWith("]")) {
            return Optional.empty();
        }
        return Optional.of(template.substring(template.lastIndexOf('[') + 1, template.length() - 1));
    }

    /** Messages quote users' text, which must never be taken for a parameter or an expression. */
    private static String escape(String message) {
        return message.replace("\\", "\\\\")
                .replace("{", "\\{")
                .replace("}", "\\}")
                .replace("$", "\\$");
    }

    /** Jakarta puts an index on the node that follows the list, and on a bean node where none follows. */
    private static void addAt(String path, ConstraintViolationBuilder violation) {
        Cursor cursor =
                new Cursor(violation::addPropertyNode, violation::addBeanNode, violation::addConstraintViolation);
        int index = -1;
        for (String step : path.split("\\.", -1)) {
            int bracket = step.indexOf('[');
            String property = bracket < 0 ? step : step.substring(0, bracket);
            if (!property.isEmpty()) {
                cursor = cursor.into(property, index);
            }
            index = bracket < 0 ? -1 : Integer.parseInt(step, bracket + 1, step.length() - 1, 10);
        }
        if (index < 0) {
            cursor.finish().run();
        } else {
            cursor.bean().get().inIterable().atIndex(index).addConstraintViolation();
        }
    }

    /** The stages of Jakarta's fluent builder have these methods in common, but no type. */
    private record Cursor(
            Function<String, NodeBuilderCustomizableContext> property,
            Supplier<ConstraintViolationBuilder.LeafNodeBuilderCustomizableContext> bean,
            Runnable finish) {
        Cursor into(String name, int index) {
            NodeBuilderCustomizableContext node = property.apply(name);
            if (index < 0) {
                return new Cursor(node::addPropertyNode, node::addBeanNode, node::addConstraintViolation);
            }
            ConstraintViolationBuilder.NodeBuilderDefinedContext item =
                    node.inIterable().atIndex(index);
            return new Cursor(item::addPropertyNode, item::addBeanNode, item::addConstraintViolation);
        }
    }
}
