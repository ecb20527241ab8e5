package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.report.Position;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the elements of one asset or header stood. Paths are put into words only if one is looked up. */
final class Positions {
    static final int ROOT = 0;

    private static final int PARENT = 0;
    private static final int INDEX = 1;
    private static final int LINE = 2;
    private static final int COLUMN = 3;
    private static final int WIDTH = 4;

    private String[] names;
    private int[] numbers;
    private int size;
    private volatile @Nullable Map<String, Integer> byPath;

    Positions() {
        this(new String[64], new int[64 * WIDTH], 0);
    }

    private Positions(String[] names, int[] numbers, int size) {
        this.names = names;
        this.numbers = numbers;
        this.size = size;
    }

    /** Starts again with the root of another part. */
    void reset(Position root) {
        size = 0;
        byPath = null;
        add(-1, "", -1, root);
    }

    /** Adds the property of an earlier entry, and returns the new entry. The index is negative unless it is an item. */
    int add(int parent, String property, int index, Position position) {
        if (size == names.length) {
            names = Arrays.copyOf(names, 2 * size);
            numbers = Arrays.copyOf(numbers, 2 * size * WIDTH);
        }
        names[size] = property;
        int at = size * WIDTH;
        numbers[at + PARENT] = parent;
        numbers[at + INDEX] = index;
        numbers[at + LINE] = position.getLine();
        numbers[at + COLUMN] = position.getColumn();
        return size++;
    }

    /** A copy that is safe to share, as nothing is added to it. */
    Positions snapshot() {
        return new Positions(Arrays.copyOf(names, size), Arrays.copyOf(numbers, size * WIDTH), size);
    }

    /** The path below the root, each step with a dot before it: {@code .lifeCycle.lives[0]}. */
    String path(int entry) {
        return entry == ROOT
                ? ""
                : path(numbers[entry * WIDTH + PARENT]) + step(names[entry], numbers[entry * WIDTH + INDEX]);
    }

    static String step(String property, int index) {
        return index < 0 ? "." + property : "." + property + "[" + index + "]";
    }

    Position position(int entry) {
        return Position.of(numbers[entry * WIDTH + LINE], numbers[entry * WIDTH + COLUMN]);
    }

    /** The position of a path as {@link #path} gives it, or of the nearest element around it. */
    Position find(String path) {
        Map<String, Integer> steps = byPath;
        if (steps == null) {
            steps = new HashMap<>();
            for (int entry = 1; entry < size; entry++) {
                steps.put(numbers[entry * WIDTH + PARENT] + step(names[entry], numbers[entry * WIDTH + INDEX]), entry);
            }
            byPath = steps;
        }
        int entry = ROOT;
        for (int start = 0; start < path.length(); ) {
            int dot = path.indexOf('.', start + 1);
            String step = path.substring(start, dot < 0 ? path.length() : dot);
            Integer child = steps.get(entry + step);
            if (child == null) {
                // A list without a wrapper stands where its first item does.
                return position(steps.getOrDefault(entry + step + "[0]", entry));
            }
            entry = child;
            start += step.length();
        }
        return position(entry);
    }
}
