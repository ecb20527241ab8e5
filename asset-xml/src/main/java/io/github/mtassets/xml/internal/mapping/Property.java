package io.github.mtassets.xml.internal.mapping;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field of a generated binding class, found by the XML name that it is bound to. */
final class Property {
    private final java.lang.reflect.Field field;
    private final boolean list;

    private Property(java.lang.reflect.Field field) {
        this.field = field;
        this.list = field.getType() == List.class;
        field.setAccessible(true);
    }

    /** The properties of a class, under {@code @name}, {@code Name}, or {@code .} for the text. */
    static Map<String, Property> of(Class<?> binding) {
        Map<String, Property> properties = new HashMap<>();
        for (java.lang.reflect.Field field : binding.getDeclaredFields()) {
            XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
            XmlElement element = field.getAnnotation(XmlElement.class);
            XmlElements choice = field.getAnnotation(XmlElements.class);
            if (attribute != null) {
                properties.put("@" + attribute.name(), new Property(field));
            } else if (element != null) {
                properties.put(element.name(), new Property(field));
            } else if (choice != null) {
                Property shared = new Property(field);
                for (XmlElement option : choice.value()) {
                    properties.put(option.name(), shared);
                }
            } else if (field.isAnnotationPresent(XmlValue.class)) {
                properties.put(".", new Property(field));
            }
        }
        return properties;
    }

    Class<?> type() {
        return field.getType();
    }

    @Nullable
    Object get(Bound owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sets the value, or appends it if the property repeats. */
    @SuppressWarnings("unchecked")
    void put(Bound owner, Object value) {
        try {
            if (!list) {
                field.set(owner, value);
                return;
            }
            List<Object> items = (List<Object>) field.get(owner);
            if (items == null) {
                items = new ArrayList<>();
                field.set(owner, items);
            }
            items.add(value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
