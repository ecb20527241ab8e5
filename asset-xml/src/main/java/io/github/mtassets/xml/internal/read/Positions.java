package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.internal.mapping.ContentModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the elements of one asset or header stood, in a few bytes each. They are unpacked only if one is looked up. */
final class Positions {
    private static final int SHORT_PART = 1024;

    private final Shape shape;
    private final byte[] bytes;
    private volatile @Nullable Unpacked unpacked;

    private Positions(Shape shape, byte[] bytes) {
        this.shape = shape;
        this.bytes = bytes;
    }

    /** Packs entries as they come: each is its parent, its spelling, and its distance from the last one. */
    static final class Recorder {
        private static final int LONGEST_ENTRY = 25;

        private byte[] bytes = new byte[256];
        private int used;
        private int entries;
        private int lastLine;
        private int lastColumn;

        /** Starts again with the root of another part, whose entry is 0. */
        void reset(int line, int column) {
            used = 0;
            entries = 1;
            lastLine = 0;
            lastColumn = 0;
            putPosition(line, column);
        }

        /** Adds a field of an earlier entry, and returns the new entry.  The items of a list come in their order. */
        int add(int parent, Spelling spelling, boolean item, int line, int column) {
            if (bytes.length - used < LONGEST_ENTRY) {
                bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            }
            put(entries - parent);
            put(2 * Long.numberOfTrailingZeros(spelling.bit()) + (item ? 1 : 0));
            putPosition(line, column);
            return entries++;
        }

        private void putPosition(int line, int column) {
            if (line == lastLine && column >= lastColumn && column - lastColumn < Integer.MAX_VALUE) {
                put(column - lastColumn + 1);
            } else {
                put(0);
                put(line - lastLine);
                put(column);
            }
            lastLine = line;
            lastColumn = column;
        }

        /** Seven bits at a time, with the eighth set where more follow. */
        private void put(int number) {
            int rest = number;
            for (; (rest & ~0x7F) != 0; rest >>>= 7) {
                bytes[used++] = (byte) (rest | 0x80);
            }
            bytes[used++] = (byte) rest;
        }

        Positions finish(Shape shape) {
            return new Positions(shape, Arrays.copyOf(bytes, used));
        }
    }

    private static final class Entry {
        final @Nullable Shape shape;
        final Position position;

        /** By the name of a property, its own entry, if it has one, and then those of its items. */
        Map<String, List<@Nullable Entry>> properties = Map.of();

        Entry(@Nullable Shape shape, Position position) {
            this.shape = shape;
            this.position = position;
        }

        void put(String property, boolean item, Entry child) {
            properties = properties.isEmpty() ? new HashMap<>(4) : properties;
            List<@Nullable Entry> entries = properties.computeIfAbsent(
                    property, key -> new ArrayList<>(Collections.<@Nullable Entry>singleton(null)));
            if (item) {
                entries.add(child);
            } else {
                entries.set(0, child);
            }
        }

        @Nullable
        Entry get(String property, int index) {
            List<@Nullable Entry> entries = properties.getOrDefault(property, List.of());
            return index + 1 < entries.size() ? entries.get(index + 1) : null;
        }
    }

    private final class Unpacked {
        static final Pattern STEP = Pattern.compile("\\.(\\w++)(?:\\[(0|[1-9]\\d{0,8})])?+(?![^.])");

        final Entry root;
        private int at;
        private int line;
        private int column;

        Unpacked() {
            root = new Entry(shape, position());
            List<Entry> entries = new ArrayList<>(List.of(root));
            while (at < bytes.length) {
                Entry parent = entries.get(entries.size() - number());
                int field = number();
                Spelling spelling = ContentModel.of(Objects.requireNonNull(parent.shape))
                        .place(field / 2)
                        .spelling();
                Entry entry = new Entry(spelling.shape(), position());
                parent.put(spelling.member().name(), field % 2 == 1, entry);
                entries.add(entry);
            }
        }

        private Position position() {
            int step = number();
            if (step == 0) {
                line += number();
                column = number();
            } else {
                column += step - 1;
            }
            return Position.of(line, column);
        }

        private int number() {
            int number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[at++];
                number |= (next & 0x7F) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }
    }

    /** One step of a path below a part, such as {@code .lives[0]}. */
    static String step(String property, int index) {
        return index < 0 ? "." + property : "." + property + "[" + index + "]";
    }

    /** The position of a path of such steps, or of the nearest element around it. */
    Position find(String path) {
        Unpacked known = unpacked;
        if (known == null) {
            known = new Unpacked();
            // A short part is unpacked quickly, and its entries would take more memory than it does.
            unpacked = bytes.length > SHORT_PART ? known : null;
        }
        Entry entry = known.root;
        Matcher step = Unpacked.STEP.matcher(path);
        while (step.lookingAt()) {
            int index = step.group(2) == null ? -1 : Integer.parseInt(step.group(2));
            Entry child = entry.get(step.group(1), index);
            if (child == null) {
                // A list without a wrapper stands where its first item does.
                return Objects.requireNonNullElse(index < 0 ? entry.get(step.group(1), 0) : null, entry).position;
            }
            entry = child;
            step.region(step.end(), path.length());
        }
        return entry.position;
    }
}
