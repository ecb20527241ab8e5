package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.node.Extensions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The storage behind every builder. It shares its slots with what it came from or built, until it is changed.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc takes @hidden on types and methods.
public abstract class Draft<B> {
    final Shape shape;
    private @Nullable Object @Nullable [] slots;
    private boolean shared;
    private Extensions extensions = Extensions.none();
    private Extensions.@Nullable Builder changedExtensions;

    /** A list that is still being added to, and how many items it had before. */
    private record Growing(List<Object> items, int inherited) {}

    protected Draft(Shape shape) {
        this.shape = shape;
    }

    protected Draft(Composite source) {
        this.shape = source.shape;
        this.slots = source.slots;
        this.shared = true;
        this.extensions = source.extensions;
    }

    protected abstract Composite build();

    protected final <V> B set(Field<V> field, @Nullable V value) {
        writable()[field.index()] = value == null ? null : field.type().pack(value);
        return self();
    }

    protected final <V> B set(ListField<V> field, @Nullable Iterable<? extends V> values) {
        // A list that is immutable already is shared, as the tools of one archetype share its items.
        List<V> copy = values == null
                ? List.of()
                : List.copyOf(
                        values instanceof Collection<? extends V> all
                                ? all
                                : StreamSupport.stream(values.spliterator(), false)
                                        .toList());
        writable()[field.index()] = copy.isEmpty() ? null : copy;
        return self();
    }

    protected final <V> B add(ListField<V> field, V value) {
        return add(field, value, inherited -> false);
    }

    /** Appends the value, unless it could be put in the place of one of the items that the builder started with. */
    @SuppressWarnings("unchecked") // A list holds its field's values.
    protected final <V> B add(ListField<V> field, V value, Predicate<List<V>> replaceOne) {
        Objects.requireNonNull(value, field.name());
        @Nullable Object[] own = writable();
        Object slot = own[field.index()];
        List<?> before = slot instanceof List<?> items ? items : List.of();
        Growing list = slot instanceof Growing growing ? growing : new Growing(new ArrayList<>(before), before.size());
        if (list.inherited() == 0 || !replaceOne.test((List<V>) list.items().subList(0, list.inherited()))) {
            list.items().add(value);
        }
        own[field.index()] = list;
        return self();
    }

    /** Appends the value, or puts it in the place of the first with its key that the builder started with. */
    protected final <V> B addOrReplace(ListField<V> field, V value, Function<V, Object> key) {
        return add(field, value, inherited -> {
            int position = inherited.stream().map(key).toList().indexOf(key.apply(value));
            if (position >= 0) {
                inherited.set(position, value);
            }
            return position >= 0;
        });
    }

    protected final <V> Optional<V> peek(Field<V> field) {
        return Optional.ofNullable(slots == null ? null : field.unpack(slots[field.index()]));
    }

    protected final B setMalformed(String property, String text) {
        Member member = shape.member(property)
                .filter(found -> found.kind().canBeMalformed())
                .orElseThrow(() -> new IllegalArgumentException(
                        shape.name() + " has no number, time or flag named " + Text.quote(property)));
        if (!(member.type().parse(text, new Reading()) instanceof Malformed malformed)) {
            throw new IllegalArgumentException(Text.quote(text) + " is not malformed as " + property);
        }
        writable()[member.index()] = malformed;
        return self();
    }

    protected final B setExtensions(Extensions replacement) {
        extensions = replacement;
        changedExtensions = null;
        return self();
    }

    protected final B changeExtensions(Consumer<Extensions.Builder> change) {
        if (changedExtensions == null) {
            changedExtensions = extensions.toBuilder();
        }
        change.accept(changedExtensions);
        return self();
    }

    protected final boolean hasExtensionElements() {
        return !extensions().getElements().isEmpty()
                || !extensions().getNested().isEmpty();
    }

    final Composite buildFrom(@Nullable Object[] finished, Extensions finishedExtensions) {
        slots = finished;
        shared = true;
        extensions = finishedExtensions;
        return build();
    }

    final Extensions extensions() {
        return changedExtensions == null ? extensions : changedExtensions.build();
    }

    final @Nullable Object[] freeze() {
        if (shared && slots != null) {
            return slots;
        }
        @Nullable Object[] own = writable();
        for (int i = 0; i < own.length; i++) {
            if (own[i] instanceof Growing growing) {
                own[i] = List.copyOf(growing.items());
            }
        }
        shared = true;
        return own;
    }

    private @Nullable Object[] writable() {
        if (slots == null) {
            slots = new Object[shape.size()];
        } else if (shared) {
            slots = slots.clone();
        }
        shared = false;
        return slots;
    }

    @SuppressWarnings("unchecked")
    private B self() {
        return (B) this;
    }
}
