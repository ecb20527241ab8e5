package io.github.mtassets.jackson.internal;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Locus;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of fields that have a class of ours: terms and others that are one string, and dimensions. */
public final class ScalarJson {
    private ScalarJson() {}

    /** Whether values of the class are their {@code toString} and come from its {@code of}. */
    public static boolean isText(Class<?> type) {
        return type.getSuperclass() == Term.class
                || type == SchemaVersion.class
                || type == Indices.class
                || type == Locus.class;
    }

    /** The value of a class that {@link #isText}; an {@link IllegalArgumentException} says why there is none. */
    public static Object ofText(@Nullable Object text, Class<?> type) {
        if (!(text instanceof String)) {
            throw new IllegalArgumentException("It must be a string");
        }
        try {
            return type.getMethod("of", String.class).invoke(null, text);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(e.getTargetException().getMessage(), e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " has no factory", e);
        }
    }

    static String print(Dimensions dimensions) {
        String numbers = dimensions.toString().replace(' ', ',');
        return dimensions.getY().isPresent() ? "[" + numbers + "]" : numbers;
    }

    static Dimensions dimensions(@Nullable Object tree) {
        String text = tree instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(" "))
                : String.valueOf(tree);
        if (!(Types.DIMENSIONS.parse(text, new Reading()) instanceof Dimensions dimensions)) {
            throw new IllegalArgumentException("It must be one number, or an array of three");
        }
        return dimensions;
    }
}
