package io.github.mtassets.model.job.internal.nc;

import io.github.mtassets.model.job.internal.nc.Library.Found;
import io.github.mtassets.model.job.internal.nc.Mention.Kind;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How a program and its subprograms are to be read, by what they show of their machine. */
public final class Dialect {
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final boolean turret;
    private final boolean lathe;

    public enum Unit {
        MILLIMETRES,
        INCHES,
        /** None, or both. */
        NOT_STATED
    }

    public Dialect(Library library, boolean saidLathe) {
        library.files().forEach(file -> traits.addAll(file.traits));
        List<String> words = library.found().stream()
                .map(Found::mention)
                .filter(mention -> mention.kind() == Kind.T_WORD)
                .map(mention -> digits(mention.text()))
                .toList();
        boolean padded = words.stream().anyMatch(Dialect::isPadded);
        boolean paired = words.stream().anyMatch(digits -> digits.matches("\\d{4,}|([1-9])0\\1"));
        boolean turning = has(Trait.TURNING) || has(Trait.MILL_TURN);
        boolean magazine = has(Trait.TOOL_CHANGE) || has(Trait.LENGTH_OFFSET);
        boolean millTurn = has(Trait.MILL_TURN) || (has(Trait.LENGTH_OFFSET) && !padded);
        boolean shown = magazine ? turning && padded : turning || padded || (paired && !has(Trait.Y_AXIS));
        this.turret = (saidLathe || shown) && !millTurn;
        // A machining centre, too, may face at a constant surface speed.
        boolean centre = has(Trait.TOOL_CHANGE) && has(Trait.Y_AXIS) && !has(Trait.SPEED_LIMIT);
        this.lathe = saidLathe || shown || has(Trait.MILL_TURN) || (turning && !centre);
    }

    private boolean has(Trait trait) {
        return traits.contains(trait);
    }

    private static String digits(String word) {
        return word.split("\\.", -1)[0];
    }

    /** Such as T0101, which has a tool and an offset of two digits each. */
    private static boolean isPadded(String digits) {
        return digits.matches("0[1-9]\\d\\d(\\d\\d)?");
    }

    public boolean isLathe() {
        return lathe;
    }

    /** Whether a T word only selects a tool, which a later change loads. */
    public boolean preselects() {
        return has(Trait.TOOL_CHANGE) && !(turret && !has(Trait.LENGTH_OFFSET));
    }

    /** Whether a lathe starts with X as a diameter and F for each revolution, as all do but LinuxCNC. */
    public boolean startsAsLathe() {
        return lathe && (!has(Trait.TOOL_CHANGE) || has(Trait.SPEED_LIMIT) || has(Trait.MILL_TURN));
    }

    /** Whether positions count the control's smallest steps, whose size the program does not give. */
    public boolean countsSteps() {
        return has(Trait.STEPS) && !has(Trait.DECIMALS);
    }

    public Unit unit() {
        return has(Trait.INCHES) == has(Trait.MILLIMETRES)
                ? Unit.NOT_STATED
                : has(Trait.INCHES) ? Unit.INCHES : Unit.MILLIMETRES;
    }

    /**
     * The digits of a T word that are the tool's number, with its index. Empty for six that controls divide in different
     * ways: some take the middle two, and others the first three.
     */
    public Optional<String> toolOf(String word) {
        String digits = digits(word);
        String index = word.substring(digits.length());
        // The lower turret of a mill-turn still has its offsets, and a number such as T001 beside M6 has none.
        boolean split = turret ? !(has(Trait.TOOL_CHANGE) && digits.startsWith("00")) : lathe && isPadded(digits);
        if (!split || digits.length() <= 2) {
            return Optional.of(word);
        }
        if (digits.length() <= 4) {
            return Optional.of(digits.substring(0, digits.length() - 2) + index);
        }
        String six = digits.length() == 5 ? "0" + digits : digits;
        for (int width = 2; width <= 3; width++) {
            if (six.equals(six.substring(0, width).repeat(6 / width))) {
                return Optional.of(six.substring(0, width) + index);
            }
        }
        return Optional.empty();
    }
}
