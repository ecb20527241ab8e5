package io.github.mtassets.model;

import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.measurement.PhysicalMeasurementType;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Locus;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Finds the model's classes by reflection, and makes two different values of any type that a builder takes. */
final class Samples {
    static final List<Class<?>> PUBLIC_CLASSES = findClasses();
    static final List<Class<?>> CLASSES = PUBLIC_CLASSES.stream()
            .filter(type -> ModelElement.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
            .toList();

    private Samples() {}

    private static List<Class<?>> findClasses() {
        Path root = Path.of("target", "classes");
        try (Stream<Path> files = Files.walk(root.resolve("io"))) {
            List<Class<?>> classes = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
                if (name.matches("[\\w.$]+\\.class") && !name.contains(".internal.")) {
                    Class<?> type = Class.forName(name.substring(0, name.length() - ".class".length()));
                    if (Modifier.isPublic(type.getModifiers())) {
                        classes.add(type);
                    }
                }
            }
            return classes;
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A builder with only what the class cannot be built without. */
    static ModelElement.Builder<?> builder(Class<?> type) throws ReflectiveOperationException {
        Object builder = type.getMethod("builder").invoke(null);
        if (builder instanceof Measurement.Builder measurement) {
            measurement.type(MeasurementType.WEIGHT);
        } else if (builder instanceof PhysicalMeasurement.Builder measurement) {
            measurement.type(PhysicalMeasurementType.of("Girth"));
        } else if (builder instanceof GenericAsset.Builder generic) {
            generic.name(new QName("Gauge"));
        }
        return (ModelElement.Builder<?>) builder;
    }

    /** The public methods of a builder that set or add one value. */
    static List<Method> setters(Class<?> type) throws ReflectiveOperationException {
        return Stream.of(builder(type).getClass().getMethods())
                .filter(method -> method.getParameterCount() == 1 && !method.isBridge())
                .filter(method -> ModelElement.Builder.class.isAssignableFrom(method.getReturnType())
                        || method.getName().equals("extensions"))
                .filter(method -> method.getParameterTypes()[0] != Consumer.class)
                .filter(method -> type != GenericAsset.class
                        || !Set.of("configuration", "addExtension").contains(method.getName()))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    /** The value numbered 0 or 1 of a type; each call makes it anew. */
    static Object value(Type generic, int which) throws ReflectiveOperationException {
        if (generic instanceof ParameterizedType list) {
            return new ArrayList<>(List.of(value(list.getActualTypeArguments()[0], which)));
        }
        if (generic instanceof WildcardType wildcard) {
            return value(wildcard.getUpperBounds()[0], which);
        }
        Class<?> type = (Class<?>) generic;
        Extensions extensions =
                Extensions.builder().attribute(new QName("note"), "n" + which).build();
        if (ModelElement.class.isAssignableFrom(type)) {
            Class<?> concrete =
                    CLASSES.stream().filter(type::isAssignableFrom).findFirst().orElseThrow();
            ModelElement.Builder<?> builder = builder(concrete);
            if (builder instanceof Description.Builder description) {
                return description.text("text " + which).build();
            }
            builder.extensions(extensions);
            return builder.build();
        }
        if (Term.class.isAssignableFrom(type) || type == SchemaVersion.class) {
            return ((List<?>) type.getMethod("values").invoke(null)).get(which);
        }
        int number = which + 1;
        return switch (type.getSimpleName()) {
            case "String" -> Integer.toString(number);
            case "String[]" -> new String[] {"maker " + number};
            case "boolean", "Boolean" -> which == 0;
            case "Integer" -> number;
            case "long", "Long" -> (long) number;
            case "BigInteger" -> BigInteger.valueOf(number);
            case "BigDecimal" -> BigDecimal.valueOf(number, 1);
            case "Instant" -> Instant.ofEpochSecond(number);
            case "QName" -> new QName("Name" + number);
            case "int" -> number;
            case "Dimensions" -> Dimensions.of(BigDecimal.ONE, BigDecimal.ONE, BigDecimal.valueOf(number));
            case "Indices" -> Indices.of(number);
            case "Locus" -> Locus.of("FLUTE: " + number);
            case "Node", "ElementNode" -> ElementNode.of(new QName("Note"), "n" + which);
            case "Extensions" -> extensions;
            default -> throw new AssertionError("No sample of " + type);
        };
    }
}
