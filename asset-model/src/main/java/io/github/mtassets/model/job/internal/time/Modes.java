package io.github.mtassets.model.job.internal.time;

import io.github.mtassets.model.job.internal.nc.Block;
import io.github.mtassets.model.job.internal.nc.BlockWord;
import io.github.mtassets.model.job.internal.nc.Dialect;
import io.github.mtassets.model.job.internal.nc.Keywords;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The G codes that are in force. */
final class Modes {
    enum Move {
        RAPID,
        LINE,
        CLOCKWISE,
        COUNTER_CLOCKWISE,
        THREAD
    }

    enum Feed {
        PER_MINUTE,
        PER_TURN,
        INVERSE_TIME
    }

    /** What the axis words of a block are. */
    enum Axes {
        MOVE,
        /** A time, or nothing that moves. */
        OTHER,
        /** A move to a place of the machine, which the program's origin does not give. */
        LEAVE,
        /** The new name of the place where the tool is. */
        RENAME,
        /** A shift or a turn of the origin. */
        FRAME
    }

    private static final Set<String> MOVES = Set.of("G0", "G1", "G2", "G3", "G32", "G33");
    private static final Pattern WORK_OFFSET = Pattern.compile("G(5[4-9](\\.\\d)?|154|11[014-9]|12\\d|5\\d\\d)");
    private static final Pattern FRAME = Pattern.compile("A?(TRANS|ROTS?|MIRROR)|CYCLE800");

    /** Compensation, smoothing, limits and the like, which leave a programmed path as it is. */
    private static final Pattern NO_BEARING =
            Pattern.compile("G(9|11|2[2356]|4[0-49](\\.\\d)?|53\\.1|6[0-479]|61\\.1|9[67]"
                    + "|100|103|116|13[01]|140|187|234|25[45]|270|361|45[01]|60[1-3]|64[1-5])");

    /** Siemens's polar positions, angles, turns and single feeds. */
    private static final Set<String> FOREIGN_ADDRESSES = Set.of("AP", "RP", "AR", "ANG", "TURN", "FB");

    private final Dialect dialect;
    private String workOffset = "";
    private boolean hasG95;

    Move move = Move.RAPID;
    Feed feed;
    Axes axes = Axes.MOVE;
    boolean absolute = true;
    boolean absoluteCentres;
    boolean retractsToInitial;
    boolean diameters;
    boolean inches;

    /** The axis that arcs turn about and holes go along: 0 for X, 1 for Y and 2 for Z. */
    int normal;

    /** The drilling cycle that this block names; empty if it cancels one, and null if it does neither. */
    @Nullable
    String cycle;

    /** Whether this block has moved the origin. */
    boolean shifted;

    /** Something in this block that is not worked out. */
    @Nullable
    String foreign;

    /** A cycle that is not worked out, and that each further position may repeat. */
    @Nullable
    String foreignCycle;

    /** A mode in which positions are not plain lengths. */
    @Nullable
    String distortion;

    Modes(Dialect dialect) {
        this.dialect = dialect;
        this.feed = dialect.startsAsLathe() ? Feed.PER_TURN : Feed.PER_MINUTE;
        this.diameters = dialect.startsAsLathe();
        this.inches = dialect.unit() == Dialect.Unit.INCHES;
        this.normal = dialect.isLathe() ? 1 : 2;
    }

    void take(Block block, boolean siemens) {
        axes = Axes.MOVE;
        cycle = null;
        shifted = false;
        foreign = null;
        for (String code : block.codes()) {
            if (code.startsWith("G") && !takeMove(code) && !takeSetting(code, block, siemens)) {
                takePlace(code, block, siemens);
            }
        }
        if (block.hasOthers() && block.names().stream().noneMatch(name -> Keywords.takesNames(name.address()))) {
            block.words().forEach(this::takeName);
        }
    }

    private boolean takeMove(String code) {
        switch (code) {
            case "G0" -> move = Move.RAPID;
            case "G1" -> move = Move.LINE;
            case "G2" -> move = Move.CLOCKWISE;
            case "G3" -> move = Move.COUNTER_CLOCKWISE;
            case "G32", "G33" -> move = Move.THREAD;
            case "G80" -> {}
            default -> {
                return false;
            }
        }
        cycle = cycle == null ? "" : cycle;
        foreignCycle = foreign;
        return true;
    }

    private boolean takeSetting(String code, Block block, boolean siemens) {
        // On most lathes these three are cycles, unless a move stands beside them.
        boolean isBox =
                dialect.startsAsLathe() && !siemens && !hasG95 && block.hasLetter("XZUW") && !block.hasCode(MOVES);
        if ((isBox && (code.equals("G90") || code.equals("G92") || code.equals("G94")))
                || ((code.equals("G70") || code.equals("G71")) && !block.statesUnit())) {
            takeForeign(code, block);
            return true;
        }
        switch (code) {
            case "G17" -> normal = 2;
            case "G18" -> normal = 1;
            case "G19" -> normal = 0;
            case "G20", "G70", "G700" -> inches = true;
            case "G21", "G71", "G710" -> inches = false;
            case "G90", "G91" -> absolute = code.equals("G90");
            case "G90.1", "G91.1" -> absoluteCentres = code.equals("G90.1");
            case "G93" -> feed = Feed.INVERSE_TIME;
            case "G94" -> feed = Feed.PER_MINUTE;
            case "G95" -> {
                feed = Feed.PER_TURN;
                hasG95 = true;
            }
            case "G96" -> feed = siemens ? Feed.PER_TURN : feed;
            case "G98", "G99" -> {
                retractsToInitial = code.equals("G98");
                if (dialect.startsAsLathe() && !hasG95) {
                    feed = retractsToInitial ? Feed.PER_MINUTE : Feed.PER_TURN;
                }
            }
            case "G7", "G8" -> diameters = block.hasLetter("P") ? diameters : code.equals("G7");
            case "G5.2", "G7.1", "G12.1", "G16", "G51", "G107", "G112" -> distortion = code;
            case "G5.3", "G13.1", "G15", "G113" -> distortion = null;
            default -> {
                return false;
            }
        }
        return true;
    }

    private void takePlace(String code, Block block, boolean siemens) {
        switch (code) {
            case "G4" -> axes = Axes.OTHER;
            case "G28", "G30", "G53" -> axes = Axes.LEAVE;
            case "G10", "G52", "G68", "G68.2", "G50.1", "G51.1", "G92.1", "G92.2" -> axes = Axes.FRAME;
            case "G50", "G92" -> {
                axes = Axes.RENAME;
                distortion = "G51".equals(distortion) && code.equals("G50") ? null : distortion;
            }
            default -> {
                if (siemens && (code.equals("G74") || code.equals("G75"))) {
                    axes = Axes.LEAVE;
                } else if (Drilling.CODES.contains(code) && isDrilling(code)) {
                    cycle = code;
                    foreignCycle = null;
                } else if (!NO_BEARING.matcher(code).matches()) {
                    takeOffset(code, block);
                }
            }
        }
    }

    /** The same numbers turn, groove and cut threads on a lathe. */
    private boolean isDrilling(String code) {
        return !dialect.startsAsLathe() && (normal == 2 || !code.equals("G76"));
    }

    private void takeOffset(String code, Block block) {
        if (WORK_OFFSET.matcher(code).matches()) {
            // With H it is Okuma's tool length.
            String named = code.equals("G56") && block.hasLetter("H") ? workOffset : code + block.number("P", 0);
            shifted = !workOffset.isEmpty() && !named.equals(workOffset);
            workOffset = named;
        } else if (!(code.equals("G5") || code.equals("G5.1")) || block.hasLetter("IJ")) {
            // Without I and J, G5 is Fanuc's smoothing and no spline.
            takeForeign(code, block);
        }
    }

    private void takeForeign(String what, Block block) {
        foreign = what;
        if (block.hasLetter("XYZUW")) {
            foreignCycle = what;
        }
    }

    private void takeName(BlockWord word) {
        String name = word.address();
        if (word.isAssigned() ? FOREIGN_ADDRESSES.contains(name) : Keywords.cuts(name)) {
            foreign = name.equals("AP") || name.equals("RP") ? "a polar position" : name;
            distortion = name.startsWith("TRA") || name.endsWith("SCALE") ? name : distortion;
        } else if (name.equals("TRAFOOF")) {
            distortion = null;
        } else if (name.startsWith("DIAM") && word.isName()) {
            diameters = !name.equals("DIAMOF");
        } else if (name.equals("SUPA")) {
            axes = Axes.LEAVE;
        } else if (FRAME.matcher(name).matches()) {
            axes = Axes.FRAME;
        } else if (word.isName() && !name.startsWith("N") && !Keywords.isBuiltIn(name)) {
            foreign = name;
        }
    }
}
