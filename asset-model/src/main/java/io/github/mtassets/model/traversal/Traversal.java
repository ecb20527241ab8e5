package io.github.mtassets.model.traversal;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a document, an asset or any part of one by field name. It sees what is stored: an absent field is left out,
 * and so is a computed answer such as the remaining life. What no field holds is in each object's
 * {@linkplain ModelElement#getExtensions extensions}. Later releases may add fields, at any place in the order.
 */
public final class Traversal {
    private static final Pattern STEP = Pattern.compile("([^.\\[\\]]+)(?:\\[(\\d{1,9})])?");

    private Traversal() {}

    /** Returns the names of all fields that objects of this one's class have, present or not. */
    public static List<String> fieldNames(ModelElement element) {
        return Arrays.stream(Composites.shape(element).members())
                .map(Member::name)
                .toList();
    }

    /** Returns the object's own fields that are present, with one entry for each item of a list. */
    public static List<FieldValue> fields(ModelElement element) {
        return fields(element, ModelPath.ROOT);
    }

    /** Returns the fields that are present at any depth. Each model object comes just before its own fields. */
    public static Stream<FieldValue> walk(ModelElement element) {
        Deque<Iterator<FieldValue>> open = new ArrayDeque<>();
        open.push(fields(element).iterator());
        return Stream.iterate(next(open), Objects::nonNull, visited -> {
            open.push(visited.below().iterator());
            return next(open);
        });
    }

    /**
     * Returns what is at a path such as {@code lifeCycle.lives[0].limit}; empty if that or anything on the way is
     * absent. The path of a finding starts at the object that was read or checked.
     *
     * @throws IllegalArgumentException if the text is no path, or an object on the way has no such field, or a step
     *     has an index but its field is no list, or the reverse
     */
    public static Optional<FieldValue> find(ModelElement element, String path) {
        FieldValue found = null;
        ModelPath way = ModelPath.ROOT;
        Object reached = element;
        for (String text : path.split("\\.", -1)) {
            Matcher step = STEP.matcher(text);
            if (!step.matches()) {
                throw refusal(path, "is not a path such as lifeCycle.lives[0].limit");
            }
            if (reached == null) {
                continue;
            }
            if (!(reached instanceof ModelElement owner)) {
                throw refusal(path, "goes on after " + way + ", which has no fields");
            }
            int index = step.group(2) == null ? -1 : Integer.parseInt(step.group(2));
            Member member = member(owner, step.group(1), index >= 0, path);
            way = way.item(member.name(), index);
            reached = Composites.slots(owner)[member.index()];
            if (index >= 0 && reached instanceof List<?> items) {
                reached = index < items.size() ? items.get(index) : null;
            }
            found = reached == null ? null : new FieldValue(owner, member, way, reached);
        }
        return Optional.ofNullable(found);
    }

    static List<FieldValue> fields(ModelElement owner, ModelPath path) {
        List<FieldValue> fields = new ArrayList<>();
        for (Member member : Composites.shape(owner).members()) {
            Object slot = Composites.slots(owner)[member.index()];
            if (member.isList() && slot instanceof List<?> items) {
                for (int i = 0; i < items.size(); i++) {
                    fields.add(new FieldValue(owner, member, path.item(member.name(), i), items.get(i)));
                }
            } else if (slot != null) {
                fields.add(new FieldValue(owner, member, path.field(member.name()), slot));
            }
        }
        return Collections.unmodifiableList(fields);
    }

    private static @Nullable FieldValue next(Deque<Iterator<FieldValue>> open) {
        while (!open.isEmpty() && !open.element().hasNext()) {
            open.pop();
        }
        return open.isEmpty() ? null : open.element().next();
    }

    private static Member member(ModelElement owner, String name, boolean indexed, String path) {
        Member member = Composites.shape(owner)
                .member(name)
                .orElseThrow(() -> refusal(
                        path,
                        "names " + Text.brief(name) + ", but the fields of "
                                + owner.getClass().getSimpleName() + " are " + String.join(", ", fieldNames(owner))));
        if (member.isList() != indexed) {
            throw refusal(
                    path,
                    indexed ? "has an index on " + name + ", which is no list" : "needs an index on the list " + name);
        }
        return member;
    }

    private static IllegalArgumentException refusal(String path, String problem) {
        return new IllegalArgumentException(Text.quote(path) + " " + problem);
    }
}
