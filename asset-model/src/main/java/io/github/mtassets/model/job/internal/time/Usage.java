package io.github.mtassets.model.job.internal.time;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one run of a program asks of one tool. */
public final class Usage {
    private static final int MOST_GAPS = 3;

    private final Map<String, String> gaps = new LinkedHashMap<>();
    private double minutes;
    private double highestRpm;
    private @Nullable String unknownSpeed;
    private @Nullable String lengthOffset;

    /** When it last cut, by the count of blocks. */
    long lastCut = -1;

    /** At feed; a lower bound if there are {@link #gaps}. */
    public double minutes() {
        return minutes;
    }

    /** The first few things that could not be worked out, each with its line. */
    public List<String> gaps() {
        return gaps.entrySet().stream()
                .map(gap -> gap.getKey() + " (" + gap.getValue() + ")")
                .toList();
    }

    /** 0 if the program gives it no speed. */
    public double highestRpm() {
        return highestRpm;
    }

    /** Where it first turns at a speed that could not be worked out. */
    public Optional<String> unknownSpeed() {
        return Optional.ofNullable(unknownSpeed);
    }

    /** The number of the H word that it was first given. */
    public Optional<String> lengthOffset() {
        return Optional.ofNullable(lengthOffset);
    }

    void add(double more) {
        minutes += more;
    }

    void gap(String what, String where) {
        if (gaps.size() < MOST_GAPS) {
            gaps.putIfAbsent(what, where);
        }
    }

    void takeGapsOf(Usage other) {
        other.gaps.forEach(this::gap);
        if (unknownSpeed == null) {
            unknownSpeed = other.unknownSpeed;
        }
    }

    void turnsAt(double rpm) {
        highestRpm = Math.max(highestRpm, rpm);
    }

    void turnsAtUnknownSpeed(String where) {
        if (unknownSpeed == null) {
            unknownSpeed = where;
        }
    }

    void usesOffset(String number) {
        if (lengthOffset == null) {
            lengthOffset = number;
        }
    }
}
