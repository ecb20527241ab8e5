package io.github.mtassets.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.tool.Life;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every setter of every model class, present and future. */
class EveryFieldTest {
    static List<Class<?>> classes() {
        return Samples.CLASSES;
    }

    private static ModelElement with(Class<?> type, Method setter, Object value) throws ReflectiveOperationException {
        ModelElement.Builder<?> builder = Samples.builder(type);
        setter.invoke(builder, value);
        return builder.build();
    }

    private static Object sample(Method setter, int which) throws ReflectiveOperationException {
        return Samples.value(setter.getGenericParameterTypes()[0], which);
    }

    private static ModelElement.Builder<?> toBuilder(ModelElement element) throws ReflectiveOperationException {
        return (ModelElement.Builder<?>)
                element.getClass().getMethod("toBuilder").invoke(element);
    }

    private static ModelElement full(Class<?> type) throws ReflectiveOperationException {
        ModelElement.Builder<?> builder = Samples.builder(type);
        for (Method setter : Samples.setters(type)) {
            setter.invoke(builder, sample(setter, 0));
        }
        return builder.build();
    }

    @Test
    void theSearchFindsAllAssetTypes() {
        assertThat(classes().stream().filter(Asset.class::isAssignableFrom)).hasSize(17);
        assertThat(classes())
                .contains(Header.class, Life.class)
                .allMatch(type -> Modifier.isFinal(type.getModifiers()));
    }

    @ParameterizedTest
    @MethodSource("classes")
    void takesPartInEqualsHashCodeToBuilderAndDiff(Class<?> type) throws ReflectiveOperationException {
        for (Method setter : Samples.setters(type)) {
            ModelElement one = with(type, setter, sample(setter, 0));
            ModelElement same = with(type, setter, sample(setter, 0));
            ModelElement other = with(type, setter, sample(setter, 1));

            assertThat(one).as("%s", setter).isEqualTo(same).hasSameHashCodeAs(same);
            assertThat(one).as("%s", setter).isNotEqualTo(other).doesNotHaveSameHashCodeAs(other);
            assertThat(toBuilder(one).build()).as("%s", setter).isEqualTo(one);
            if (one instanceof Asset asset) {
                assertThat(AssetDiff.between(asset, (Asset) same).getChanges()).isEmpty();
                assertThat(AssetDiff.between(asset, (Asset) other).getChanges())
                        .as("%s", setter)
                        .isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("classes")
    void hasASetter(Class<?> type) throws ReflectiveOperationException {
        ModelElement full = full(type);
        Set<String> heldInContent = type == GenericAsset.class ? Set.of("description", "configuration") : Set.of();

        assertThat(Composites.shape(full).members())
                .filteredOn(member -> Composites.slots(full)[member.index()] == null)
                .allMatch(member -> heldInContent.contains(member.name()));
    }

    @ParameterizedTest
    @MethodSource("classes")
    void comesBackFromItsOwnGetter(Class<?> type) throws ReflectiveOperationException {
        for (Method setter : Samples.setters(type)) {
            Object value = sample(setter, 0);
            for (Method getter : type.getMethods()) {
                if (getter.getParameterCount() == 0 && getter.getName().equalsIgnoreCase("get" + setter.getName())) {
                    Object got = getter.invoke(with(type, setter, value));
                    Object plain = got instanceof Optional<?> optional ? optional.orElse(null) : got;
                    Object expected = value instanceof String[] names ? List.of(names) : value;
                    assertThat(plain).as("%s", getter).hasToString(expected.toString());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("classes")
    void cannotBeChangedOnceBuilt(Class<?> type) throws ReflectiveOperationException {
        ModelElement element = full(type);
        for (Method setter : Samples.setters(type)) {
            ModelElement.Builder<?> builder = toBuilder(element);
            Object value = sample(setter, 1);
            setter.invoke(builder, value);
            ModelElement built = builder.build();
            String before = built.toString();

            if (value instanceof List<?> list) {
                list.clear();
            }
            setter.invoke(builder, sample(setter, 0));

            assertThat(built).as("%s", setter).hasToString(before);
        }
        assertThat(element).isEqualTo(full(type));
        for (Method getter : type.getMethods()) {
            if (getter.getParameterCount() == 0 && getter.getReturnType() == List.class) {
                List<?> list = (List<?>) getter.invoke(element);
                assertThatThrownBy(() -> list.add(null), "%s", getter)
                        .isInstanceOf(UnsupportedOperationException.class);
            }
        }
    }
}
