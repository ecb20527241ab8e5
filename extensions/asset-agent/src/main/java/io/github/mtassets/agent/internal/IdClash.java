package io.github.mtassets.agent.internal;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingTool;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** An id that is live on one device and comes from another. Either the asset has moved, or two assets share the id. */
public record IdClash(Asset stored, Asset given) {
    /** Controls that keep no serial numbers send 0, 1 or the tool's number. */
    private static final int SHORTEST_REAL_SERIAL = 3;

    public static Optional<IdClash> between(Asset stored, Asset given) {
        return !stored.isRemoved() && differ(stored.getDeviceUuid(), given.getDeviceUuid())
                ? Optional.of(new IdClash(stored, given))
                : Optional.empty();
    }

    public boolean isClearlyTwoAssets() {
        return differ(stored.getSerialNumber(), given.getSerialNumber())
                || (stored instanceof CuttingTool before
                        && given instanceof CuttingTool after
                        && differ(diameterOf(before), diameterOf(after)));
    }

    private static Optional<BigDecimal> diameterOf(CuttingTool tool) {
        return tool.getNominalDiameter().map(BigDecimal::stripTrailingZeros);
    }

    public boolean isClearlyAMove() {
        return stored instanceof CuttingTool before
                && given instanceof CuttingTool after
                && hasRealSerialNumber(before)
                && before.getSerialNumber().equals(after.getSerialNumber())
                && before.getToolId().equals(after.getToolId())
                && !isClearlyTwoAssets();
    }

    private static boolean hasRealSerialNumber(CuttingTool tool) {
        String serial = tool.getSerialNumber().orElse("");
        return serial.length() >= SHORTEST_REAL_SERIAL
                && !serial.matches("0+")
                && Stream.of(tool.getAssetId(), tool.getToolId(), tool.getProgramToolNumber())
                        .flatMap(Optional::stream)
                        .noneMatch(name -> name.equals(serial) || name.equals("T" + serial));
    }

    private static boolean differ(Optional<?> one, Optional<?> other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    public String describe() {
        return "The id " + Text.quote(given.getAssetId().orElseThrow()) + " comes from the device "
                + Text.quote(given.getDeviceUuid().orElseThrow()) + ", but is in use on "
                + Text.quote(stored.getDeviceUuid().orElseThrow())
                + ". Give each machine's assets ids of their own, as by putting its name in front; or, if the asset has"
                + " moved, remove it from the first machine";
    }
}
