package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.internal.part21.Entity;
import io.github.mtassets.tooldata.internal.part21.Part21File;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.SourceValues;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads texts and references out of a file, and counts what it hands out. Records refer to one another, so a small file
 * could otherwise stand for any amount of data.
 */
final class MeteredRecords {
    /** What a value takes in memory, counted in characters. */
    static final long COST_OF_A_VALUE = 100;

    private static final int LARGEST_GROWTH = 8;
    private static final int ALLOWANCE = 1 << 18;
    private static final int COST_OF_A_STEP = 4;

    private final Part21File file;
    private long budget;

    MeteredRecords(Part21File file, int length) {
        this.file = file;
        this.budget = ALLOWANCE + Math.min((long) LARGEST_GROWTH * length, length + (16L << 20));
    }

    void spend(long amount, Position position) {
        budget -= amount;
        if (budget < 0) {
            throw Refusals.of(
                    Reason.LIMIT,
                    position,
                    "The records refer to one another so often that they stand for more than the limit of "
                            + LARGEST_GROWTH + " times the file's size, or 16 MiB more than it");
        }
    }

    List<Entity> all(String name) {
        return file.all(name);
    }

    @Nullable
    Entity follow(@Nullable Entity from, int... path) {
        Entity reached = from;
        for (int index : path) {
            reached = file.follow(reached, index);
        }
        return reached;
    }

    List<Entity> followAll(Entity from, int index) {
        spend((long) COST_OF_A_STEP * from.length(index), from.position());
        return file.followAll(from, index);
    }

    /** A string, or the primary string of the text that the argument refers to; empty if absent. */
    String text(@Nullable Entity from, int index) {
        if (from == null) {
            return "";
        }
        Entity target = file.follow(from, index);
        if (is(target, "MULTI_LANGUAGE_STRING")) {
            target = file.follow(target, 1);
        }
        String raw = target != null && is(target, "STRING_WITH_LANGUAGE") ? target.text(0) : from.text(index);
        spend(COST_OF_A_STEP + raw.length(), from.position());
        String text = SourceValues.text(raw);
        return text.equals("/IGNORE") ? "" : text;
    }

    static boolean is(@Nullable Entity entity, String name) {
        return entity != null && entity.name().equals(name);
    }
}
