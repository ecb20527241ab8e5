package io.github.mtassets.model.shop;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.ToolTable;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Magazine;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tools of one device in a {@link Shop}. Immutable. */
public final class Machine {
    private final String deviceUuid;
    private final MachineSettings settings;
    private final List<ShopTool> tools;
    private final @Nullable Instant asOf;
    private final @Nullable Contact contact;
    private final List<ShopTool> sharedCrib;

    Machine(
            String deviceUuid,
            MachineSettings settings,
            List<ShopTool> tools,
            @Nullable Instant asOf,
            @Nullable Contact contact,
            List<ShopTool> sharedCrib) {
        this.sharedCrib = Collections.unmodifiableList(sharedCrib);
        this.deviceUuid = deviceUuid;
        this.settings = settings;
        this.tools = tools;
        this.asOf = asOf;
        this.contact = contact;
    }

    /** Returns the device's uuid; the empty string stands for the tools that name none. */
    public String getDeviceUuid() {
        return deviceUuid;
    }

    /**
     * Returns when the data was true: the last contact of a machine that is followed, or else the oldest time of the inputs
     * that its tools come from. Empty if that is not known.
     */
    public Optional<Instant> getAsOf() {
        return contact == null ? Optional.ofNullable(asOf) : contact.getLastContact();
    }

    /** Returns whether the machine is heard, and when it last was; empty if nobody follows it, as with a file. */
    public Optional<Contact> getContact() {
        return Optional.ofNullable(contact);
    }

    /** Returns the tools in the order given, wherever they are, removed ones included. */
    public List<ShopTool> getTools() {
        return tools;
    }

    /** Returns the tools as a person walks along the machine: by holder, kind of place and number. Removed ones come last. */
    public List<ShopTool> getToolsByPlace() {
        return PlaceOrder.sort(tools.stream());
    }

    /**
     * Returns the magazines that have tools or that its pocket table lists, and then the turrets. They hold each tool {@linkplain ShopTool#getTool as
     * completed}.
     */
    public List<Magazine> getMagazines() {
        return Magazines.of(tools, settings);
    }

    /** Returns the verdict on each need of a job, as {@link ToolTable#check(List)} describes. */
    public JobCheck check(List<ToolNeed> needs) {
        return ToolTable.of(this).check(needs);
    }

    /** Returns the verdict on each need of a program. */
    public JobCheck check(NcProgram program) {
        return ToolTable.of(this).check(program);
    }

    /** Like {@link #check(NcProgram)}, for {@linkplain NcProgram#withParts so many parts}. */
    public JobCheck check(NcProgram program, long parts) {
        return check(program.withParts(parts));
    }

    /** Returns the tools of the shop's other devices that have nothing but a crib, from which any machine can be loaded. */
    public List<ShopTool> getSharedCrib() {
        return sharedCrib;
    }

    /** Returns whether, by its convention, the pot gives a tool its T number, as on a Mazak. */
    public boolean isNumberedByPlace() {
        CuttingTool unnumbered = CuttingTool.builder()
                .deviceUuid(deviceUuid)
                .editLifeCycle(cycle -> cycle.location(Location.pot(1)))
                .build();
        return settings.standardize(unnumbered).getProgramToolNumber().isPresent();
    }

    @Override
    public String toString() {
        return "Machine{deviceUuid=" + Text.quote(deviceUuid) + ", tools=" + tools.size() + "}";
    }
}
