package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.part.AbstractPart;
import io.github.mtassets.model.part.Customer;
import io.github.mtassets.model.part.IdentifierType;
import io.github.mtassets.model.part.Part;
import io.github.mtassets.model.part.PartArchetype;
import io.github.mtassets.model.part.PartIdentifier;
import io.github.mtassets.model.process.AbstractProcess;
import io.github.mtassets.model.process.Activity;
import io.github.mtassets.model.process.ActivityGroup;
import io.github.mtassets.model.process.ProcessArchetype;
import io.github.mtassets.model.process.ProcessAsset;
import io.github.mtassets.model.process.ProcessStep;
import io.github.mtassets.model.process.Routing;
import io.github.mtassets.model.targets.TableCell;
import io.github.mtassets.model.targets.TableEntry;
import io.github.mtassets.model.targets.Target;
import io.github.mtassets.model.targets.TargetDevice;
import io.github.mtassets.model.targets.TargetGroup;
import io.github.mtassets.model.targets.TargetRef;
import io.github.mtassets.model.targets.TargetRequirementTable;
import io.github.mtassets.model.task.AbstractTask;
import io.github.mtassets.model.task.Collaborator;
import io.github.mtassets.model.task.SubTaskRef;
import io.github.mtassets.model.task.Task;
import io.github.mtassets.model.task.TaskArchetype;
import io.github.mtassets.model.task.TaskState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Recipes for valid parts, processes and tasks. An instance makes one asset, and knows the groups that it has. */
final class WorkRecipes {
    private final Choices c;
    private final List<String> groupIds = new ArrayList<>();

    WorkRecipes(Choices c) {
        this.c = c;
    }

    Part part() {
        return partFields(Part.builder())
                .nativeId(c.maybe(() -> Values.id(c)))
                .identifiers(c.upTo(
                        3,
                        () -> PartIdentifier.builder()
                                .value(Values.text(c))
                                .type(c.pick(IdentifierType.values()))
                                .timestamp(Values.time(c))
                                .stepIdRef(c.maybe(() -> Values.id(c)))
                                .build()))
                .build();
    }

    PartArchetype partArchetype() {
        return partFields(PartArchetype.builder())
                .customers(c.upTo(
                        2,
                        () -> Customer.builder()
                                .customerId(c.usually(() -> Values.id(c)))
                                .name(Values.optionalText(c))
                                .address(Values.optionalText(c))
                                .description(Values.optionalText(c))
                                .build()))
                .build();
    }

    private <B extends AbstractPart.Builder<B>> B partFields(B part) {
        return CommonRecipes.common(c, part)
                .revision(Values.text(c))
                .family(Values.optionalText(c))
                .drawing(Values.optionalText(c));
    }

    ProcessAsset process() {
        return processFields(ProcessAsset.builder()).routing(routing()).build();
    }

    ProcessArchetype processArchetype() {
        return processFields(ProcessArchetype.builder())
                .routings(c.oneTo(2, this::routing))
                .build();
    }

    private <B extends AbstractProcess.Builder<B>> B processFields(B process) {
        return CommonRecipes.common(c, process).revision(Values.text(c)).targets(c.upTo(3, this::declaringTarget));
    }

    private Routing routing() {
        return Routing.builder()
                .routingId(Values.id(c))
                .precedence(c.usually(this::precedence))
                .processSteps(c.oneTo(3, this::step))
                .build();
    }

    private String precedence() {
        return c.rarely(() -> Values.text(c), () -> Integer.toString(c.between(1, 9)));
    }

    private ProcessStep step() {
        return ProcessStep.builder()
                .stepId(Values.id(c))
                .optional(c.maybe(c::flag))
                .sequence(c.maybe(() -> (long) c.serial()))
                .description(Values.optionalText(c))
                .startTime(c.maybe(() -> Values.time(c)))
                .duration(c.maybe(() -> Values.positive(c)))
                .targets(c.upTo(2, this::target))
                .activityGroups(c.upTo(
                        2,
                        () -> ActivityGroup.builder()
                                .activityGroupId(Values.id(c))
                                .name(Values.optionalText(c))
                                .activities(c.oneTo(2, this::activity))
                                .build()))
                .build();
    }

    private Activity activity() {
        return Activity.builder()
                .activityId(Values.id(c))
                .sequence(c.maybe(() -> (long) c.serial()))
                .precedence(c.maybe(this::precedence))
                .optional(c.maybe(c::flag))
                .description(Values.optionalText(c))
                .build();
    }

    Task task() {
        return task(2);
    }

    private Task task(int depth) {
        return taskFields(Task.builder(), this::collaborator)
                .taskState(c.pick(TaskState.values()))
                .parentTaskAssetId(c.maybe(() -> Values.text(c)))
                .taskArchetypeAssetId(c.maybe(() -> Values.text(c)))
                .subTasks(depth == 0 ? null : c.rarely(() -> c.oneTo(2, () -> task(depth - 1))))
                .build();
    }

    TaskArchetype taskArchetype() {
        List<Target> targets = c.upTo(3, this::declaringTarget);
        return taskFields(TaskArchetype.builder(), this::plannedCollaborator)
                .priority(c.maybe(() -> c.below(100)))
                .targets(targets)
                .subTaskRefs(c.upTo(
                        2,
                        () -> SubTaskRef.builder()
                                .assetId(Values.text(c))
                                .order(c.serial())
                                .parallel(c.maybe(c::flag))
                                .optional(c.maybe(c::flag))
                                .group(Values.optionalText(c))
                                .build()))
                .build();
    }

    private <B extends AbstractTask.Builder<B>> B taskFields(B task, Supplier<Collaborator> collaborator) {
        return CommonRecipes.common(c, task)
                .taskType(c.rarely(() -> Values.text(c), () -> "MATERIAL_UNLOAD"))
                .coordinator(collaborator.get())
                .collaborators(c.oneTo(2, collaborator));
    }

    private Collaborator.Builder anyCollaborator() {
        return Collaborator.builder().collaboratorId(Values.id(c)).type(c.maybe(() -> c.pick("ROBOT", "CNC")));
    }

    private Collaborator collaborator() {
        return anyCollaborator()
                .collaboratorDeviceUuid(c.usually(() -> Values.deviceUuid(c)))
                .requirementId(c.maybe(() -> Values.id(c)))
                .text(c.rarely(() -> Values.text(c)))
                .build();
    }

    private Collaborator plannedCollaborator() {
        return anyCollaborator()
                .optional(c.maybe(c::flag))
                .targets(c.oneTo(2, this::target))
                .build();
    }

    /** A target of the asset itself; a group among them can be referred to from then on. */
    private Target declaringTarget() {
        Target target = target();
        if (target instanceof TargetGroup group) {
            groupIds.add(group.getGroupId().orElseThrow());
        }
        return target;
    }

    private Target target() {
        return switch (c.below(4)) {
            case 2 ->
                TargetGroup.builder()
                        .groupId(Values.id(c))
                        .targets(c.oneTo(2, this::deviceOrReference))
                        .build();
            case 3 ->
                TargetRequirementTable.builder()
                        .requirementId(Values.id(c))
                        .entries(c.oneTo(2, this::entry))
                        .build();
            default -> deviceOrReference();
        };
    }

    private Target deviceOrReference() {
        return !groupIds.isEmpty() && c.flag() ? TargetRef.of(c.pick(groupIds)) : TargetDevice.of(Values.deviceUuid(c));
    }

    private TableEntry entry() {
        TableEntry.Builder entry =
                TableEntry.builder().key("LOAD_" + c.serial()).removed(c.rarely(c::flag));
        return c.flag()
                ? entry.cells(c.oneTo(2, () -> TableCell.of("limit" + c.serial(), Values.text(c))))
                        .build()
                : entry.value(c.usually(() -> Values.text(c))).build();
    }
}
