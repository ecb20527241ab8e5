package io.github.mtassets.model.control;

import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.Status;
import java.util.List;
import java.util.Optional;

/** See {@link ControlConvention#linuxCnc}. */
final class LinuxCnc {
    private LinuxCnc() {}

    static CuttingTool standardize(CuttingTool tool) {
        CuttingTool.Builder standard = tool.toBuilder();
        tool.getToolId()
                .filter(id -> id.matches("\\d++") && tool.getProgramToolNumber().isEmpty())
                .ifPresent(number -> standard.editLifeCycle(cycle -> cycle.programToolNumber(number)));
        boolean inSpindle = tool.getLocation().flatMap(Location::getType).equals(Optional.of(LocationType.SPINDLE));
        boolean onlyUsed = tool.getLifeCycle()
                .flatMap(CuttingToolLifeCycle::getCutterStatus)
                .map(CutterStatus::getStatuses)
                .equals(Optional.of(List.of(Status.USED)));
        if (inSpindle && onlyUsed) {
            standard.editLifeCycle(cycle -> cycle.status(Status.USED, Status.AVAILABLE));
        }
        return standard.build();
    }
}
