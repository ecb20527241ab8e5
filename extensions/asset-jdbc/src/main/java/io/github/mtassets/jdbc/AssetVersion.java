package io.github.mtassets.jdbc;

import io.github.mtassets.jdbc.internal.Machines;
import io.github.mtassets.jdbc.internal.VersionRow;
import io.github.mtassets.jdbc.internal.Versions;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An asset as one change left it, and when that was recorded. A removal is a version too. Immutable. */
public final class AssetVersion {
    /** What only the writer knew, who had the tool's neighbours at hand. */
    private static final List<Reason> OF_THE_MACHINE = List.of(
            Reason.of(ReasonCodes.PLACE_INVALID, "its magazine has no such place"),
            Reason.of(ReasonCodes.PLACE_COLLISION, "it collides with another tool"),
            Reason.of(
                    ReasonCodes.LENGTH_MISSING, "it has no measured length, although other tools of its machine have"));

    private final VersionRow row;
    private final Versions.Found found;
    private final Machines machines;

    AssetVersion(Versions.Found found, Machines machines) {
        this.row = found.row();
        this.found = found;
        this.machines = machines;
    }

    /** Returns the version's number. A buffer numbers the versions of all its assets together, from 1 and in order. */
    public long getNumber() {
        return row.version();
    }

    /**
     * Returns when the buffer took the change, which may be far from the asset's own timestamp. It is never earlier than
     * the time of an earlier version, whatever the clock did.
     *
     * <p>A step back of more than a minute is logged. The clock counts as having been ahead if the versions that now lie in the
     * future are further off than they span and there are earlier ones, or once it has run on for longer than they span. Those
     * versions are then brought back. After any other step, and in any year before 2020, new versions get the latest time so far.
     */
    public Instant getRecordedAt() {
        return row.recordedAt();
    }

    /** Returns what the buffer's clock said, which is {@link #getRecordedAt} unless the clock was wrong. */
    public Instant getClockTime() {
        return row.clockTime();
    }

    /** Returns the asset, with its timestamp, hash and removal mark. */
    public Asset getAsset() {
        return row.asset();
    }

    /** Returns the asset; empty if it is not of this class. */
    public <A extends Asset> Optional<A> getAsset(Class<A> type) {
        return Optional.of(row.asset()).filter(type::isInstance).map(type::cast);
    }

    /**
     * Returns the tool as a shop {@linkplain ShopTool#getTool completes} it; empty for another type of asset. A version has
     * the archetype of its own time, or else the first that came later, and the newest version has the newest archetype.
     */
    public Optional<CuttingTool> getTool() {
        return judged().map(ShopTool::getTool);
    }

    /**
     * Returns whether the {@linkplain #getTool tool} could cut; empty for another type of asset. Its neighbours count as
     * they last stood while this was its newest version.
     */
    public Optional<Readiness> getReadiness() {
        return judged().map(ShopTool::getReadiness).map(this::withItsMachine);
    }

    private Optional<ShopTool> judged() {
        return getAsset(CuttingTool.class).map(tool -> machines.judgeAlone(tool, found.archetype()));
    }

    private Readiness withItsMachine(Readiness alone) {
        List<Reason> reasons = new ArrayList<>(alone.getCodedReasons());
        for (Reason doubt : OF_THE_MACHINE) {
            if (found.reasonCodes().contains(doubt.getCode())
                    && reasons.stream().map(Reason::getCode).noneMatch(doubt.getCode()::equals)) {
                reasons.add(doubt);
            }
        }
        return Readiness.of(
                alone.isReady() && !reasons.isEmpty() ? Readiness.State.UNKNOWN : alone.getState(), reasons);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssetVersion that && row.equals(that.row);
    }

    @Override
    public int hashCode() {
        return row.hashCode();
    }

    /** Returns the id, the number and the time, on one line. */
    @Override
    public String toString() {
        return Text.brief(getAsset().getAssetId().orElse("")) + " version " + getNumber() + " at " + getRecordedAt();
    }
}
