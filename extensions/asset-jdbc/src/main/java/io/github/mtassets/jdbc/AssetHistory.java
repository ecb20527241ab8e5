package io.github.mtassets.jdbc;

import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.jdbc.internal.Database;
import io.github.mtassets.jdbc.internal.Lineage;
import io.github.mtassets.jdbc.internal.Machines;
import io.github.mtassets.jdbc.internal.Versions;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/**
 * The versions that a {@link DurableBuffer} has recorded, and the answers that follow from them.
 *
 * <pre>{@code
 * AssetHistory history = AssetHistory.open(dataSource);
 * List<SeriesPoint<BigDecimal>> diameters = history.getSeries("T2.0877", CuttingTool::getDiameter);
 * }</pre>
 *
 * <p>It only reads, also while a writer works in this process or another. Each question borrows a connection, and throws
 * {@link AssetStorageException} if the database fails. Immutable and thread-safe, and there is nothing to close.
 */
public final class AssetHistory {
    private final Versions versions;
    private final Clock clock;
    private final Machines machines;

    AssetHistory(Versions versions, Clock clock, Machines machines) {
        this.versions = versions;
        this.clock = clock;
        this.machines = machines;
    }

    /** Like {@link #open(DataSource, String)}, for the default buffer. */
    public static AssetHistory open(DataSource dataSource) {
        return open(dataSource, DurableBuffer.DEFAULT_NAME);
    }

    /**
     * Returns the history of one buffer.
     *
     * @throws AssetStorageException if the database fails, is no store or of a later format, or has no such buffer
     */
    public static AssetHistory open(DataSource dataSource, String bufferName) {
        List<String> names = getBufferNames(dataSource);
        if (!names.contains(bufferName)) {
            throw new AssetStorageException(
                    "The store has no buffer named " + Text.quote(bufferName)
                            + (names.isEmpty()
                                    ? ""
                                    : names.stream()
                                            .map(Text::quote)
                                            .collect(Collectors.joining(", ", "; it has ", ""))),
                    null);
        }
        return new AssetHistory(
                new Versions(new Database(dataSource), bufferName),
                Clock.systemUTC(),
                new Machines(device -> MachineSettings.standard()));
    }

    /**
     * Returns the names of a store's buffers, in the order in which they were made.
     *
     * @throws AssetStorageException if the database fails, or is no store or of a later format
     */
    public static List<String> getBufferNames(DataSource dataSource) {
        return List.copyOf(Versions.bufferNames(new Database(dataSource)));
    }

    /** Returns this history with only the versions that were recorded from one time to another, both included. */
    public AssetHistory between(Instant from, Instant to) {
        return new AssetHistory(versions.between(from, to), clock, machines);
    }

    /**
     * Returns this history with only each asset's newest versions, of those that {@link #between} leaves.
     *
     * @throws IllegalArgumentException if the count is below 1
     */
    public AssetHistory newest(int count) {
        return new AssetHistory(versions.newest(Arguments.positive("count", count)), clock, machines);
    }

    /** Returns this history with another clock, which tells {@link #estimateLife} what time it is. */
    public AssetHistory withClock(Clock clock) {
        return new AssetHistory(versions, Objects.requireNonNull(clock, "clock"), machines);
    }

    /** Returns this history with settings for each device, as {@link DurableBuffer.Builder#machines} takes them. */
    public AssetHistory withMachines(Function<String, MachineSettings> settingsOfDevice) {
        return new AssetHistory(
                versions, clock, new Machines(Objects.requireNonNull(settingsOfDevice, "settingsOfDevice")));
    }

    /** Returns an asset's versions, oldest first; none if the buffer has never held it. */
    public List<AssetVersion> getVersions(String assetId) {
        return getVersions(List.of(assetId)).getOrDefault(assetId, List.of());
    }

    /** Like {@link #getVersions(String)}, for many assets over one connection. An id without versions is left out. */
    public Map<String, List<AssetVersion>> getVersions(Collection<String> assetIds) {
        Map<String, List<AssetVersion>> found = new LinkedHashMap<>();
        versions.oldestFirst(
                new LinkedHashSet<>(assetIds),
                (assetId, row) -> found.computeIfAbsent(assetId, unused -> new ArrayList<>())
                        .add(new AssetVersion(row, machines)));
        found.replaceAll((assetId, list) -> List.copyOf(list));
        return Collections.unmodifiableMap(found);
    }

    /** Hands over an asset's versions one at a time, oldest first, in memory that does not grow with their number. */
    public void forEachVersion(String assetId, Consumer<? super AssetVersion> action) {
        versions.oldestFirst(List.of(assetId), (unused, row) -> action.accept(new AssetVersion(row, machines)));
    }

    /** Like {@link #getSeries(String, Class, Function)}, for a cutting tool, as in {@code CuttingTool::getLocation}. */
    public <T> List<SeriesPoint<T>> getSeries(String assetId, Function<? super CuttingTool, Optional<T>> value) {
        return getSeries(assetId, CuttingTool.class, value);
    }

    /**
     * Returns how one value of an asset changed: a point for the first version that has it, and one for each version in
     * which it differs from the one before. Numbers are compared by their size. A point has no value where the function
     * gives none, or the asset was removed or of another class. Where the id has passed to another tool, the series starts
     * afresh with that one; {@link #between} reaches the earlier tools. The function is given a tool as {@linkplain
     * AssetVersion#getTool completed}, so a change to its archetype can make a point too.
     *
     * <p>Another tool starts with another serial number, or a nominal diameter that differs by more than 2%. Where the serial
     * number is absent, 0, the T number or the asset id, it also starts with a return after a removal, another tool id, a
     * nominal length that differs by more than 2%, or without nominals a measured diameter that differs by more than 25%.
     */
    public <A extends Asset, T> List<SeriesPoint<T>> getSeries(
            String assetId, Class<A> type, Function<? super A, Optional<T>> value) {
        List<SeriesPoint<T>> points = new ArrayList<>();
        Lineage lineage = Lineage.oldestFirst();
        versions.moments(assetId, moment -> {
            Asset asset = machines.complete(moment.asset(), moment.archetype());
            if (lineage.breaksAt(asset)) {
                points.clear();
            }
            Optional<T> now = Optional.of(asset)
                    .filter(any -> type.isInstance(asset) && !asset.isRemoved())
                    .map(type::cast)
                    .flatMap(value);
            Optional<T> before = points.isEmpty()
                    ? Optional.empty()
                    : points.get(points.size() - 1).getValue();
            if (!isSame(before, now)) {
                points.add(new SeriesPoint<>(moment.version(), moment.time(), now.orElse(null)));
            }
        });
        return List.copyOf(points);
    }

    private static <T> boolean isSame(Optional<T> one, Optional<T> other) {
        if (one.orElse(null) instanceof BigDecimal first && other.orElse(null) instanceof BigDecimal second) {
            return first.compareTo(second) == 0;
        }
        return one.equals(other);
    }

    /** Returns what was last recorded of a device's assets at a time. {@link #between} and {@link #newest} do not bear on it. */
    public DeviceState getState(String deviceUuid, Instant time) {
        return new DeviceState(versions.stateOf(deviceUuid, time, clock.instant()), machines);
    }

    /**
     * Estimates when a cutting tool reaches its warning and its limit, if it works on without a night or a weekend. Every
     * life of the tool and its items goes on at its own rate when working.
     *
     * <ul>
     *   <li>The rate is that of the 24 hours before the last use, or of as far back as it takes to find two uses at work.
     *       Versions less than a minute apart count as one reading, and one that cannot be read is passed over.
     *   <li>A pause does not lower the rate: 30 minutes or more between two uses, and half as long again as is usual. If no
     *       version has come for longer than ever at work, the tool stands still, and the times move on.
     *   <li>A recondition, a counter that is set back or has a new start, a removal, another tool or device, and a clock
     *       that steps back all start the record afresh. A new limit is neither use nor a reset.
     * </ul>
     *
     * @return empty if that is not known: the tool is removed, has no limit or a life that cannot be read, has fewer than
     *     two uses on record, or has not been used for a week or, if that is more, for as long as its readings cover. Empty
     *     does not mean that the tool lasts
     */
    public Optional<LifeEstimate> estimateLife(String assetId) {
        return Optional.ofNullable(estimateLives(List.of(assetId)).get(assetId));
    }

    /** Like {@link #estimateLife}, for many tools over one connection. An id without an estimate is left out. */
    public Map<String, LifeEstimate> estimateLives(Collection<String> assetIds) {
        Map<String, LifeEstimate> estimates = new LinkedHashMap<>();
        versions.newestFirst(
                new LinkedHashSet<>(assetIds),
                RecentUse.LEAST_GAP,
                () -> new RecentUse(machines),
                (assetId, use) ->
                        use.estimate(clock.instant()).ifPresent(estimate -> estimates.put(assetId, estimate)));
        return Collections.unmodifiableMap(estimates);
    }
}
