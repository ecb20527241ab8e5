package io.github.mtassets.model.control;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one make of control means by its numbers, as a function that turns its tools into the standard's form. Nothing
 * else in the library knows of conventions, and none is ever guessed: choose one, and apply it straight after reading.
 * The built-in ones change nothing in a tool that they have converted, also after it has been written and read again.
 *
 * <p>The built-in ones are inferred from captured data, not from the makers' manuals. A lambda is a convention too.
 */
@FunctionalInterface
public interface ControlConvention {
    /** Returns the tool in the standard's form. Callers use {@link #applyTo(Asset)}, which also drops a stale hash. */
    CuttingTool standardize(CuttingTool tool);

    /**
     * Returns the convention of Okuma's adapter.
     *
     * <ul>
     *   <li>A rising life with no limit has its limit in {@code initial}, and starts at 0.
     *   <li>Pot 0 is a tool in the machine but out of the magazine. It becomes SPINDLE 0, although the tool may be
     *       waiting in the changer.
     *   <li>An item's {@code x:ItemCutterStatus} is its status.
     * </ul>
     */
    static ControlConvention okuma() {
        return Okuma::standardize;
    }

    /**
     * Returns the convention of Mazak's adapter.
     *
     * <ul>
     *   <li>The {@code warning} of a rising life is a percentage of its limit. Without a limit it means nothing, and goes.
     *       A converted life has its {@code initial} written with five needless zeros, by which it is known again.
     *   <li>A tool with no T number has the number of its pot.
     * </ul>
     */
    static ControlConvention mazak() {
        return Mazak::standardize;
    }

    /**
     * Returns the convention of LinuxCNC's agent. The tool id is the T number, and the tool in the spindle, which it calls
     * only USED, is as AVAILABLE as it was in its pot.
     */
    static ControlConvention linuxCnc() {
        return LinuxCnc::standardize;
    }

    /**
     * Returns this convention for the tools of one device alone. If no tool is on it, {@link #applyTo(ReadResult)} gives
     * the finding {@code control.unknown-device}.
     */
    default ControlConvention forDevice(String deviceUuid) {
        Optional<String> device = Optional.of(deviceUuid);
        return new DeviceConvention(
                Stream.concat(DeviceConvention.devicesOf(this), device.stream()).toList(),
                tool -> tool.getDeviceUuid().equals(device) ? standardize(tool) : tool);
    }

    /** Returns the convention that applies this one and then another, such as that of a second device. */
    default ControlConvention andThen(ControlConvention next) {
        Objects.requireNonNull(next, "next");
        return new DeviceConvention(
                Stream.of(this, next).flatMap(DeviceConvention::devicesOf).toList(),
                tool -> next.standardize(standardize(tool)));
    }

    /**
     * Returns a cutting tool in the standard's form, and any other asset as it is. A tool that changes keeps its timestamp
     * and loses its {@code hash}.
     */
    @SuppressWarnings("unchecked") // CuttingTool is final, so the result is of the argument's own class.
    default <A extends Asset> A applyTo(A asset) {
        if (!(asset instanceof CuttingTool tool)) {
            return asset;
        }
        CuttingTool standard = standardize(tool);
        return standard.equals(tool)
                ? asset
                : (A) standard.toBuilder().hash(null).build();
    }

    /** Returns the document with each cutting tool in the standard's form. */
    default AssetDocument applyTo(AssetDocument document) {
        return document.toBuilder()
                .assets(document.getAssets().stream().map(this::<Asset>applyTo).toList())
                .build();
    }

    /**
     * Returns the result with each cutting tool in the standard's form. It keeps its findings and positions, and gains a
     * finding for each device of {@link #forDevice} that no tool is on.
     */
    default ReadResult applyTo(ReadResult result) {
        List<Finding> findings = new ArrayList<>(result.getFindings());
        DeviceConvention.unknownDevices(this, result.getAssets(CuttingTool.class))
                .filter(finding -> !result.getFindings().contains(finding))
                .forEach(findings::add);
        return ReadResult.of(applyTo(result.getDocument()), findings, result::getPosition);
    }
}
