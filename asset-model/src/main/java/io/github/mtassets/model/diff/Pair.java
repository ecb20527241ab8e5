package io.github.mtassets.model.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An item of an old list and its counterpart in a new one; either may be missing. The position is that of the new item,
 * or else of the old, in its list or among the items of its key. Items known to be equal may be left out of a matching.
 */
record Pair<T>(@Nullable T before, @Nullable T after, int position) {
    T either() {
        return Objects.requireNonNull(after == null ? before : after);
    }

    /** Marks all but the first of one key. */
    String suffix() {
        return suffix(position);
    }

    static String suffix(int earlier) {
        return earlier == 0 ? "" : "#" + (earlier + 1);
    }

    /** Matches by position, but from both ends, so that one item put in or taken out does not shift all the rest. */
    static <T> List<Pair<T>> inOrder(List<T> before, List<T> after) {
        int start = 0;
        int oldEnd = before.size();
        int newEnd = after.size();
        if (oldEnd != newEnd) {
            while (start < Math.min(oldEnd, newEnd) && before.get(start).equals(after.get(start))) {
                start++;
            }
            while (start < Math.min(oldEnd, newEnd) && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
                oldEnd--;
                newEnd--;
            }
        }
        List<Pair<T>> pairs = new ArrayList<>();
        for (int i = start; i < Math.max(oldEnd, newEnd); i++) {
            pairs.add(new Pair<>(i < oldEnd ? before.get(i) : null, i < newEnd ? after.get(i) : null, i));
        }
        return pairs;
    }

    /** Matches by key, and within a key by position. */
    static <T> List<Pair<T>> byKey(List<T> before, List<T> after, Function<? super T, Object> key) {
        List<Pair<T>> pairs = new ArrayList<>();
        groups(before, after, key).forEach(group -> pairs.addAll(inOrder(group.before(), group.after())));
        return pairs;
    }

    /** Matches by key, and within a key equal items first. */
    static <T> List<Pair<T>> inAnyOrder(List<T> before, List<T> after, Function<? super T, Object> key) {
        List<Pair<T>> pairs = new ArrayList<>();
        for (Group<T> group : groups(before, after, key)) {
            pairs.addAll(
                    group.before().size() <= 1 && group.after().size() <= 1
                            ? inOrder(group.before(), group.after())
                            : inOrder(except(group.before(), group.after()), except(group.after(), group.before())));
        }
        return pairs;
    }

    private record Group<T>(List<T> before, List<T> after) {}

    private static <T> Iterable<Group<T>> groups(List<T> before, List<T> after, Function<? super T, Object> key) {
        Map<Object, Group<T>> groups = new LinkedHashMap<>();
        Function<Object, Group<T>> empty = unused -> new Group<>(new ArrayList<>(), new ArrayList<>());
        before.forEach(
                item -> groups.computeIfAbsent(key.apply(item), empty).before().add(item));
        after.forEach(
                item -> groups.computeIfAbsent(key.apply(item), empty).after().add(item));
        return groups.values();
    }

    /** The items that are left when each of the others cancels one equal item. */
    private static <T> List<T> except(List<T> items, List<T> others) {
        Map<T, Integer> counts = new HashMap<>();
        others.forEach(other -> counts.merge(other, 1, Integer::sum));
        List<T> left = new ArrayList<>();
        for (T item : items) {
            if (counts.merge(item, -1, Integer::sum) < 0) {
                left.add(item);
            }
        }
        return left;
    }
}
