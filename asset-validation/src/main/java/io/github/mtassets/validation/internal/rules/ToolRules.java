package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingItemFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolAssetFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolLifeCycleFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Status;
import org.jspecify.annotations.Nullable;

/** The rules on a tool, its life cycle and its cutting items, each as a whole. */
final class ToolRules {
    private static final SchemaVersion FIRST_WITH_ARCHETYPES = SchemaVersion.of("1.3");

    private final Scope scope;
    private final boolean hasArchetypes;
    private boolean toolIsAvailable;

    ToolRules(Scope scope, SchemaVersion version) {
        this.scope = scope;
        this.hasArchetypes = version.isAtLeast(FIRST_WITH_ARCHETYPES);
    }

    void checkTool(CuttingToolAsset tool) {
        checkToken(tool, CuttingToolAssetFields.TOOL_ID);
        if (hasArchetypes && tool instanceof CuttingTool && tool.getDefinition().isPresent()) {
            scope.report(
                    StandardRule.TOOL_DEFINITION_DEPRECATED,
                    CuttingToolAssetFields.DEFINITION,
                    null,
                    "CuttingToolDefinition is deprecated on a CuttingTool since MTConnect 1.3; move it to a"
                            + " CuttingToolArchetype");
        }
    }

    void checkLifeCycle(CuttingToolLifeCycle lifeCycle) {
        String number = CuttingToolLifeCycleFields.PROGRAM_TOOL_NUMBER.get(lifeCycle);
        if (number != null && !Decimals.isInteger(number)) {
            scope.report(
                    StandardRule.TOOL_PROGRAM_NUMBER,
                    CuttingToolLifeCycleFields.PROGRAM_TOOL_NUMBER,
                    number,
                    "ProgramToolNumber " + Text.quote(number)
                            + " is not an integer; write the digits alone, such as 4");
        }
        toolIsAvailable = isAvailable(CuttingToolLifeCycleFields.CUTTER_STATUS.get(lifeCycle));
        LifeRules.checkLives(lifeCycle.getLives(), toolIsAvailable ? "tool" : null, scope);
        MeasurementRules.checkOnTool(lifeCycle.getMeasurements(), false, scope);
        IndexRules.checkTogether(lifeCycle, scope);
    }

    /** An item without a status of its own has that of the life cycle checked last, which is the one around it. */
    void checkItem(CuttingItem item) {
        IndexRules.checkAlone(item, scope);
        checkToken(item, CuttingItemFields.ITEM_ID);
        CutterStatus status = CuttingItemFields.CUTTER_STATUS.get(item);
        String available = isAvailable(status) ? "item" : status == null && toolIsAvailable ? "tool" : null;
        LifeRules.checkLives(item.getLives(), available, scope);
        MeasurementRules.checkOnTool(item.getMeasurements(), true, scope);
    }

    private boolean isAvailable(@Nullable CutterStatus status) {
        return status != null && status.contains(Status.AVAILABLE) && !(scope.asset() instanceof CuttingToolArchetype);
    }

    private void checkToken(Composite owner, Field<String> field) {
        String id = field.get(owner);
        if (id != null && !XmlNames.isNmtoken(id)) {
            scope.report(
                    StandardRule.IDENTIFIER_TOKEN,
                    field,
                    id,
                    field.name() + " " + Text.quote(id) + " is not a name token; " + MessageWords.TOKEN_ADVICE);
        }
    }
}
