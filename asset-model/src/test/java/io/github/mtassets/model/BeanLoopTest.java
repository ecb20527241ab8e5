package io.github.mtassets.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.json.bind.annotation.JsonbTransient;
import java.beans.Transient;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A bean mapper follows every getter, so none that it sees may lead back to where it started. */
class BeanLoopTest {
    @Test
    void onlyTheChildrenOfATreeLeadBackToTheirOwnClass() {
        List<String> recursive = Samples.PUBLIC_CLASSES.stream()
                .flatMap(type -> getters(type)
                        .filter(getter -> leadsTo(getter, type, new HashSet<>()))
                        .map(getter -> type.getSimpleName() + "." + getter.getName()))
                .toList();

        // One getter for each class: a second would double the output with each level.
        assertThat(recursive)
                .containsExactlyInAnyOrder(
                        "ElementNode.getContent", "Extensions.getNested", "TargetGroup.getTargets", "Task.getSubTasks");
    }

    private static boolean leadsTo(Method getter, Class<?> goal, Set<Class<?>> seen) {
        return classesIn(getter.getGenericReturnType())
                .filter(declared -> declared != Object.class)
                .flatMap(declared -> Samples.PUBLIC_CLASSES.stream().filter(declared::isAssignableFrom))
                .anyMatch(type ->
                        type == goal || (seen.add(type) && getters(type).anyMatch(next -> leadsTo(next, goal, seen))));
    }

    private static Stream<Method> getters(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().matches("get[A-Z].*") && method.getParameterCount() == 0)
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
                .filter(method -> !Stream.of(JsonIgnore.class, JsonbTransient.class, Transient.class)
                        .allMatch(method::isAnnotationPresent));
    }

    private static Stream<Class<?>> classesIn(Type type) {
        if (type instanceof ParameterizedType generic) {
            return generic.getRawType() == Class.class
                    ? Stream.of()
                    : Stream.of(generic.getActualTypeArguments()).flatMap(BeanLoopTest::classesIn);
        }
        if (type instanceof WildcardType wildcard) {
            return classesIn(wildcard.getUpperBounds()[0]);
        }
        return type instanceof TypeVariable<?> variable
                ? classesIn(variable.getBounds()[0])
                : Stream.of((Class<?>) type);
    }
}
