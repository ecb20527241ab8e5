package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Content;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.Node;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value types that the field tables use. */
public final class Types {
    /** Text without the blanks around it. */
    public static final ValueType<String> TEXT = new TextType(false);

    /** Like {@link #TEXT}, for an element's own text, where empty and absent look the same. */
    public static final ValueType<String> BODY = new TextType(true);

    public static final ValueType<BigDecimal> DECIMAL = new DecimalType();
    public static final ValueType<Integer> INTEGER = new IntegerType<>(Integer.class, Integer.SIZE);
    public static final ValueType<Long> LONG = new IntegerType<>(Long.class, Long.SIZE);

    /** A long that keeps larger numbers too, so that a rule can say what their range is. */
    public static final ValueType<Long> WIDE_LONG = new IntegerType<>(Long.class, Integer.MAX_VALUE);

    public static final ValueType<BigInteger> BIG_INTEGER = new IntegerType<>(BigInteger.class, Integer.MAX_VALUE);
    public static final ValueType<Boolean> BOOLEAN = new BooleanType(false);

    /** A boolean whose false is the same as absent. */
    public static final ValueType<Boolean> FLAG = new BooleanType(true);

    public static final ValueType<Instant> TIME = new TimeType(Times.Use.TIME);
    public static final ValueType<Instant> DATE = new TimeType(Times.Use.DATE);
    public static final ValueType<Instant> TIMESTAMP = new TimeType(Times.Use.TIMESTAMP);
    public static final ValueType<Dimensions> DIMENSIONS = new DimensionsType();
    public static final ValueType<List<Node>> CONTENT = new ContentType();

    private Types() {}

    /** The vocabulary that the given term belongs to. */
    public static <T extends Word> ValueType<T> termLike(T term) {
        return new TermType<>(Vocabulary.of(term), false);
    }

    public static ValueType<Units> nativeUnits() {
        return new TermType<>(Vocabulary.of(Units.MILLIMETER), true);
    }

    /** A class that wraps any text and gives it back from {@code toString}. */
    public static <V> ValueType<V> wrappedText(Function<String, V> wrap) {
        return new ValueType<>(Kind.TEXT) {
            @Override
            public Object parse(String text, Reading reading) {
                return wrap.apply(reading.strip(text));
            }
        };
    }

    /** The class only fixes the type; each spelling names its shape. */
    public static <V extends Composite> ValueType<V> element(Class<V> type) {
        return new ValueType<>(Kind.ELEMENT) {
            @Override
            public V unpack(Object slot) {
                return type.cast(slot);
            }
        };
    }

    public static <V> ValueType<V> meta() {
        return new ValueType<>(Kind.META) {};
    }

    private static final class TextType extends ValueType<String> {
        private final boolean emptyIsAbsent;

        TextType(boolean emptyIsAbsent) {
            super(Kind.TEXT);
            this.emptyIsAbsent = emptyIsAbsent;
        }

        @Override
        public @Nullable Object pack(String value) {
            return unlessAbsent(Text.strip(value));
        }

        @Override
        public @Nullable Object parse(String text, Reading reading) {
            return unlessAbsent(reading.strip(text));
        }

        private @Nullable String unlessAbsent(String text) {
            return emptyIsAbsent && text.isEmpty() ? null : text;
        }
    }

    private static final class BooleanType extends ValueType<Boolean> {
        private final boolean falseIsAbsent;

        BooleanType(boolean falseIsAbsent) {
            super(Kind.BOOLEAN);
            this.falseIsAbsent = falseIsAbsent;
        }

        @Override
        public @Nullable Object pack(Boolean value) {
            return (falseIsAbsent && !value) ? null : value;
        }

        @Override
        @Nullable
        Object parseStripped(String text, Reading reading) {
            String lower = text.toLowerCase(Locale.ROOT);
            boolean yes = lower.equals("true") || lower.equals("1");
            if (!yes && !lower.equals("false") && !lower.equals("0")) {
                return malformed(text, reading, "true or false");
            }
            if (!lower.equals(text)) {
                reading.repaired();
            }
            return pack(yes);
        }
    }

    private static final class TimeType extends ValueType<Instant> {
        private final Times.Use use;

        TimeType(Times.Use use) {
            super(Kind.TIME);
            this.use = use;
        }

        @Override
        Object parseStripped(String text, Reading reading) {
            Instant time = Times.parse(text, use, reading);
            return time == null ? malformed(text, reading, "a time such as 2024-05-11T13:55:22Z") : time;
        }

        @Override
        String printValue(Object slot) {
            return Times.print((Instant) slot);
        }
    }

    private static final class DimensionsType extends ValueType<Dimensions> {
        private static final Pattern BLANKS = Pattern.compile("[ \\t\\r\\n]+");

        DimensionsType() {
            super(Kind.DIMENSIONS);
        }

        @Override
        Object parseStripped(String text, Reading reading) {
            List<BigDecimal> numbers = new ArrayList<>();
            String[] parts = BLANKS.split(text, 4);
            for (String part : parts) {
                BigDecimal number = Decimals.parse(part, reading);
                if (number != null) {
                    numbers.add(number);
                }
            }
            if (numbers.size() != parts.length || (parts.length != 1 && parts.length != 3)) {
                return malformed(text, reading, "three numbers with spaces between them, such as 3000 50.8 50.8");
            }
            return parts.length == 1
                    ? Dimensions.of(numbers.get(0))
                    : Dimensions.of(numbers.get(0), numbers.get(1), numbers.get(2));
        }
    }

    private static final class ContentType extends ValueType<List<Node>> {
        ContentType() {
            super(Kind.CONTENT);
        }

        @Override
        public @Nullable Object pack(List<Node> value) {
            List<Node> content = Content.tidy(value);
            return Content.isBlank(content) ? null : content;
        }

        @Override
        boolean same(Object a, Object b) {
            return Content.same(nodes(a), nodes(b));
        }

        @Override
        int hash(Object slot) {
            return Content.hash(nodes(slot));
        }

        @SuppressWarnings("unchecked")
        private static List<Node> nodes(Object slot) {
            return (List<Node>) slot;
        }
    }
}
