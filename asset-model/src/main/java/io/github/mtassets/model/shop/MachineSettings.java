package io.github.mtassets.model.shop;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.internal.place.HolderSizes;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a shop knows about one machine and the machine's data does not say. Immutable. */
public final class MachineSettings {
    private static final MachineSettings STANDARD = new MachineSettings(HolderSizes.NONE, true, null);

    private final HolderSizes sizes;
    private final boolean rollover;
    private final @Nullable ControlConvention convention;

    private MachineSettings(HolderSizes sizes, boolean rollover, @Nullable ControlConvention convention) {
        this.sizes = sizes;
        this.rollover = rollover;
        this.convention = convention;
    }

    /** Returns the settings of a machine that follows the standard, and whose magazines are of unknown size. */
    public static MachineSettings standard() {
        return STANDARD;
    }

    /**
     * Returns these settings with the number of pots in each magazine that has no size of its own.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public MachineSettings withMagazineSize(int pots) {
        return new MachineSettings(sizes.with(null, null, pots), rollover, convention);
    }

    /**
     * Returns these settings with the number of places in the magazine, turret, rack or bar of this name.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public MachineSettings withMagazineSize(String holder, int places) {
        return new MachineSettings(
                sizes.with(null, Objects.requireNonNull(holder, "holder"), places), rollover, convention);
    }

    /** Returns these settings with whether the last pot is next to the first, as it is at first. In a rack it is not. */
    public MachineSettings withRollover(boolean lastIsNextToFirst) {
        return new MachineSettings(sizes, lastIsNextToFirst, convention);
    }

    /** Returns these settings with the convention by which the machine's tools are read. */
    public MachineSettings withConvention(ControlConvention control) {
        return new MachineSettings(sizes, rollover, Objects.requireNonNull(control, "control"));
    }

    /** Returns the number of places in the holder that a location is in; empty if it is not known. */
    public Optional<Integer> getMagazineSize(Location location) {
        return Optional.of(sizeAt(location)).filter(size -> size > 0);
    }

    /** Of the holder that a location is in; 0 if it is not known. */
    int sizeAt(Location location) {
        return sizes.of(null, location);
    }

    /** Returns the convention by which the machine's tools are read; empty if it follows the standard. */
    public Optional<ControlConvention> getConvention() {
        return Optional.ofNullable(convention);
    }

    boolean rollsOver() {
        return rollover;
    }

    CuttingTool standardize(CuttingTool tool) {
        return convention == null ? tool : (CuttingTool) convention.applyTo((Asset) tool);
    }
}
