package io.github.mtassets.xml.internal.mapping;

import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one element may hold, in every spelling: the field table of a shape turned into a tree, and joined by name to
 * the generated binding. A wrapper element, such as {@code Measurements}, has a layout of its own within its shape's.
 */
public final class ContentModel {
    private static final String BINDING_PACKAGE = "io.github.mtassets.xml.internal.binding.";
    private static final Map<Shape, ContentModel> LAYOUTS = new ConcurrentHashMap<>();

    private final Shape shape;
    private final Class<? extends Bound> binding;
    private final java.lang.reflect.Constructor<? extends Bound> constructor;
    private final Map<String, Place> attributesByName = new LinkedHashMap<>();
    private final Map<String, Place> childrenByName = new LinkedHashMap<>();
    private final @Nullable Place text;
    private final @Nullable Place anyChild;
    private final @Nullable Place foreignChild;
    private final Member[] members;

    /** By the number of the spelling's bit; shared with the wrappers' layouts. */
    private final Place[] bySpelling;

    final Place[] attributes;

    /** By slot, the place of each plain value that has only one, as most have. */
    final @Nullable Place[] onlyPlaces;

    /** One for each binding property, though several names may share one. */
    final Place[] children;

    private ContentModel(
            Shape shape, Class<? extends Bound> binding, List<Spelling> spellings, int depth, Place[] bySpelling) {
        this.shape = shape;
        this.binding = binding;
        this.bySpelling = bySpelling;
        // Loops, not streams, throughout: layouts are built before the first asset, when each lambda costs a
        // millisecond.
        Set<Member> placed = new LinkedHashSet<>();
        for (Spelling spelling : spellings) {
            placed.add(spelling.member());
        }
        this.members = placed.toArray(new Member[0]);
        try {
            this.constructor = binding.getConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        Map<String, Property> properties = Property.of(binding);
        Place ownText = null;
        Place foreign = null;
        for (Spelling spelling : spellings) {
            if (spelling.wrappers().size() > depth) {
                String name = spelling.wrappers().get(depth);
                if (!childrenByName.containsKey(name)) {
                    childrenByName.put(name, wrapper(name, properties, spellings, depth));
                }
                continue;
            }
            Place place = place(spelling, properties);
            bySpelling[Long.numberOfTrailingZeros(spelling.bit())] = place;
            if (spelling.site() == Spelling.Site.TEXT) {
                ownText = place;
            } else if (spelling.isForeign()) {
                foreign = place;
            } else {
                (spelling.site() == Spelling.Site.ATTRIBUTE ? attributesByName : childrenByName)
                        .putIfAbsent(spelling.name(), place);
            }
        }
        this.onlyPlaces = new Place[shape.size()];
        for (Spelling spelling : spellings) {
            Member member = spelling.member();
            Place place = placeOf(spelling);
            boolean plain = member.kind() != Kind.ELEMENT
                    && !member.isList()
                    && place.isBound()
                    && spelling.wrappers().isEmpty();
            onlyPlaces[member.index()] = plain && member.spellings().size() == 1 ? place : null;
        }
        this.text = ownText;
        this.foreignChild = foreign;
        this.anyChild = childrenByName.get(Spelling.ANY_NAME);
        this.attributes = attributesByName.values().toArray(new Place[0]);
        Map<Property, Place> firsts = new LinkedHashMap<>();
        for (Place child : childrenByName.values()) {
            firsts.putIfAbsent(child.property(), child);
        }
        this.children = firsts.values().toArray(new Place[0]);
    }

    public static ContentModel of(Shape shape) {
        return LAYOUTS.computeIfAbsent(shape, ContentModel::build);
    }

    private static ContentModel build(Shape shape) {
        List<Spelling> spellings = new ArrayList<>();
        for (Member member : shape.members()) {
            spellings.addAll(member.spellings());
        }
        try {
            Class<? extends Bound> binding =
                    Class.forName(BINDING_PACKAGE + shape.name() + "Type").asSubclass(Bound.class);
            return new ContentModel(shape, binding, spellings, 0, new Place[Long.SIZE]);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("MTConnectAssets.xsd lacks the type " + shape.name() + "Type", e);
        }
    }

    private Place wrapper(String name, Map<String, Property> properties, List<Spelling> all, int depth) {
        List<Spelling> within = new ArrayList<>();
        for (Spelling spelling : all) {
            if (spelling.wrappers().size() > depth
                    && spelling.wrappers().get(depth).equals(name)) {
                within.add(spelling);
            }
        }
        Property property = required(properties, name);
        ContentModel layout =
                new ContentModel(shape, property.type().asSubclass(Bound.class), within, depth + 1, bySpelling);
        Place wrapper = new Place(name, name, property, null, layout);
        for (Spelling spelling : within) {
            Place outermost = placeOf(spelling);
            while (outermost.parent != null && !outermost.parent.equals(wrapper)) {
                outermost = outermost.parent;
            }
            outermost.parent = wrapper;
        }
        return wrapper;
    }

    private Place place(Spelling spelling, Map<String, Property> properties) {
        String name = spelling.name();
        return switch (spelling.site()) {
            case TEXT -> new Place(name, name, properties.get(name), spelling, null);
            case ATTRIBUTE -> new Place(name, name, required(properties, "@" + name), spelling, null);
            case ELEMENT -> {
                // An element with several names is bound under the name of its shape.
                String bound = properties.containsKey(name) || spelling.shape() == null
                        ? name
                        : Objects.requireNonNull(spelling.shape()).name();
                yield new Place(name, bound, required(properties, bound), spelling, null);
            }
        };
    }

    private Property required(Map<String, Property> properties, String name) {
        Property property = properties.get(name);
        if (property == null) {
            throw new IllegalStateException("MTConnectAssets.xsd lacks " + name + " in " + binding.getSimpleName());
        }
        return property;
    }

    /** The shape whose fields are here; for a wrapper, that of the element around it. */
    public Shape shape() {
        return shape;
    }

    /** The fields that have a place here. Callers must not write to the array. */
    public Member[] members() {
        return members;
    }

    public @Nullable Place text() {
        return text;
    }

    public @Nullable Place attribute(String name) {
        return attributesByName.get(name);
    }

    public @Nullable Place child(String name) {
        return childrenByName.get(name);
    }

    /** The place that takes children of any name, as in a list of measurements. */
    public @Nullable Place anyChild() {
        return anyChild;
    }

    /** See {@link Spelling#isForeign}. */
    public @Nullable Place foreignChild() {
        return foreignChild;
    }

    /** Whether everything inside is kept as it stands. */
    public boolean isFree() {
        return text != null && text.member().kind() == Kind.CONTENT;
    }

    Place placeOf(Spelling spelling) {
        return bySpelling[Long.numberOfTrailingZeros(spelling.bit())];
    }

    Class<? extends Bound> binding() {
        return binding;
    }

    Bound newBound() {
        try {
            Bound bound = constructor.newInstance();
            bound.layout = this;
            return bound;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
