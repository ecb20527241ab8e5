package io.github.mtassets.jackson.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.mtassets.json.internal.layout.JsonSyntax;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Reason;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The model's answers, such as a job check or a shop, with a key for each getter. A new getter or class therefore needs no
 * code here. A mapper's own beans will not do: Jackson 2 takes neither an {@code Optional} nor a time by itself.
 */
final class AnswerJson {
    private static final Pattern ANSWERS =
            Pattern.compile("io\\.github\\.mtassets\\.model\\.(?:diff|job|report|shop|tool)\\.\\w+");
    private static final Pattern GETTER = Pattern.compile("(?:get|is)([A-Z])(\\w*)|(?:has|needs)[A-Z]\\w*");

    /** Each would write every tool once more. */
    private static final Set<String> REPEATS = Set.of("Shop.tools", "Machine.toolsByPlace", "ShopTool.asset");

    private static final ClassValue<Map<String, Method>> GETTERS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> getters = new TreeMap<>();
            for (Method method : type.getMethods()) {
                Matcher name = GETTER.matcher(method.getName());
                if (name.matches()
                        && method.getParameterCount() == 0
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getDeclaringClass() != Object.class) {
                    getters.put(
                            name.group(1) == null
                                    ? name.group()
                                    : name.group(1).toLowerCase(Locale.ROOT) + name.group(2),
                            method);
                }
            }
            getters.keySet().removeIf(key -> REPEATS.contains(type.getSimpleName() + "." + key));
            return getters;
        }
    };

    private final ModelJson model;
    private final JsonGenerator json;

    /** The answers around the value that is being written. */
    private final Deque<Object> open = new ArrayDeque<>();

    private AnswerJson(ModelJson model, JsonGenerator json) {
        this.model = model;
        this.json = json;
    }

    /** Whether it is a class of the packages that hold answers. Those that have a shape of their own are among them. */
    static boolean covers(Class<?> type) {
        return ANSWERS.matcher(type.getName()).matches()
                && !type.isEnum()
                && !type.isInterface()
                && !Throwable.class.isAssignableFrom(type);
    }

    static String print(Object answer, ModelJson model) {
        return JsonSyntax.print(json -> new AnswerJson(model, json).write(answer));
    }

    private void write(@Nullable Object value) throws IOException {
        if (value instanceof Optional<?> optional) {
            write(optional.orElse(null));
        } else if (value instanceof OptionalInt number) {
            write(number.isPresent() ? number.getAsInt() : null);
        } else if (value instanceof OptionalLong number) {
            write(number.isPresent() ? number.getAsLong() : null);
        } else if (value == null || leadsBack(value)) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Number) {
            json.writeNumber(value instanceof BigDecimal decimal ? Decimals.print(decimal) : value.toString());
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue());
            }
            json.writeEndObject();
        } else if (ModelJson.hasShape(value.getClass())) {
            json.writeRawValue(model.print(value));
        } else if (value instanceof Machine machine && !open.isEmpty() && !(open.peek() instanceof Shop)) {
            json.writeString(machine.getDeviceUuid());
        } else if (isOurs(value)) {
            writeGetters(value);
        } else {
            json.writeString(value instanceof Enum<?> constant ? constant.name() : value.toString());
        }
    }

    /** So that the text ends, an answer inside itself is left out, and so is the third of one class inside another. */
    private boolean leadsBack(Object value) {
        return open.contains(value)
                || open.stream().filter(value.getClass()::isInstance).count() > 1;
    }

    /** A nested class counts too, once an answer gives it. */
    private static boolean isOurs(Object value) {
        Class<?> type = value.getClass();
        return !(value instanceof Enum) && Modifier.isPublic(type.getModifiers()) && covers(type.getNestHost());
    }

    private void writeGetters(Object answer) throws IOException {
        open.push(answer);
        json.writeStartObject();
        for (Map.Entry<String, Method> getter : GETTERS.get(answer.getClass()).entrySet()) {
            json.writeFieldName(getter.getKey());
            try {
                write(getter.getValue().invoke(answer));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(getter.getValue() + " failed", e);
            }
        }
        json.writeEndObject();
        open.pop();
    }

    static Readiness readiness(@Nullable Object tree) {
        if (!(tree instanceof Map<?, ?> keys && keys.get("codedReasons") instanceof List<?> reasons)) {
            throw new IllegalArgumentException("A readiness is an object with a state and an array of codedReasons");
        }
        Readiness.State state = Arrays.stream(Readiness.State.values())
                .filter(each -> each.name().equals(keys.get("state")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Its state is READY, UNUSABLE or UNKNOWN"));
        return Readiness.of(state, reasons.stream().map(AnswerJson::reason).toList());
    }

    static Reason reason(@Nullable Object tree) {
        if (!(tree instanceof Map<?, ?> keys
                && keys.get("code") instanceof String code
                && keys.get("text") instanceof String text)) {
            throw new IllegalArgumentException("A reason is an object with a code and a text");
        }
        Reason reason = Reason.of(code, text);
        if (keys.get("values") instanceof Map<?, ?> values) {
            for (Map.Entry<?, ?> value : values.entrySet()) {
                reason = reason.with(String.valueOf(value.getKey()), value.getValue());
            }
        }
        return reason;
    }
}
