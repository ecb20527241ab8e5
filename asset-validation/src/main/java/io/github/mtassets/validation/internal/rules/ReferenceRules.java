package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.internal.fields.ParameterTables.ParameterFields;
import io.github.mtassets.model.internal.fields.ProcessTables.ActivityGroupFields;
import io.github.mtassets.model.internal.fields.ProcessTables.ProcessStepFields;
import io.github.mtassets.model.internal.fields.ProcessTables.RoutingFields;
import io.github.mtassets.model.internal.fields.TargetTables.TargetGroupFields;
import io.github.mtassets.model.internal.fields.TargetTables.TargetRefFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.parameter.Parameter;
import io.github.mtassets.model.process.ActivityGroup;
import io.github.mtassets.model.process.ProcessStep;
import io.github.mtassets.model.process.Routing;
import io.github.mtassets.model.targets.Target;
import io.github.mtassets.model.targets.TargetGroup;
import io.github.mtassets.model.targets.TargetRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules on the ids inside one asset. */
final class ReferenceRules {
    private final Scope scope;
    private final List<Pending> references = new ArrayList<>();
    private final List<String> groupIds = new ArrayList<>();
    private boolean resolves;

    private record Pending(Scope.Bookmark place, String groupId) {}

    ReferenceRules(Scope scope) {
        this.scope = scope;
    }

    /** References can be resolved only in a whole asset of a standard type. */
    void start(boolean isWholeAsset) {
        resolves = isWholeAsset;
        references.clear();
        groupIds.clear();
    }

    void note(Composite element) {
        if (element instanceof TargetGroup group) {
            group.getGroupId().ifPresent(groupIds::add);
        } else if (element instanceof TargetRef reference && resolves) {
            scope.enter(TargetRefFields.GROUP_ID_REF.name(), -1);
            reference.getGroupIdRef().ifPresent(id -> references.add(new Pending(scope.bookmark(), id)));
            scope.leave();
        }
    }

    void finishAsset() {
        if (references.isEmpty()) {
            return;
        }
        Set<String> known = new HashSet<>(groupIds);
        for (Pending reference : references) {
            if (!known.contains(reference.groupId())) {
                scope.report(
                        StandardRule.REFERENCE_UNRESOLVED,
                        reference.place(),
                        reference.groupId(),
                        "groupIdRef " + Text.quote(reference.groupId())
                                + " names no TargetGroup of this asset; add the group, or correct the id");
            }
        }
    }

    void checkList(List<?> items, Member list) {
        if (items.size() < 2 || !(items.get(0) instanceof Target || idField(items.get(0)) != null)) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            Composite item = (Composite) items.get(i);
            Field<String> field = idField(item);
            String id = field == null ? null : field.get(item);
            if (field != null && id != null && !seen.add(id)) {
                scope.enter(list.name(), i);
                scope.report(
                        StandardRule.REFERENCE_DUPLICATE_ID,
                        field,
                        id,
                        field.name() + " " + Text.quote(id) + " is already that of an earlier "
                                + MessageWords.name(item) + " in this list; each needs an id of its own");
                scope.leave();
            }
        }
    }

    private static @Nullable Field<String> idField(Object item) {
        if (item instanceof ProcessStep) {
            return ProcessStepFields.STEP_ID;
        } else if (item instanceof Routing) {
            return RoutingFields.ROUTING_ID;
        } else if (item instanceof ActivityGroup) {
            return ActivityGroupFields.ACTIVITY_GROUP_ID;
        } else if (item instanceof TargetGroup) {
            return TargetGroupFields.GROUP_ID;
        }
        return item instanceof Parameter ? ParameterFields.IDENTIFIER : null;
    }
}
