package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CutterStatusFields;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.constraints.ValidStatus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@link ValidStatus}. */
public final class StatusValidator extends NamedValidator<ValidStatus> {
    public StatusValidator() {}

    @Override
    boolean concerns(Finding finding, ModelElement element) {
        return finding.getRuleId().startsWith("status.") || isAbout(finding, CutterStatusFields.STATUSES.name());
    }

    @Override
    ModelElement wrap(Object plain) {
        return CutterStatus.of(statuses(plain));
    }

    @Override
    List<Finding> checkAll(List<? extends @Nullable Object> items, boolean indexed) {
        if (items.stream().anyMatch(ModelElement.class::isInstance)) {
            return super.checkAll(items, indexed);
        }
        List<Status> together = new ArrayList<>();
        for (Object item : items) {
            together.addAll(item == null ? List.of() : statuses(item));
        }
        // Whether a collection may be empty is for @NotEmpty to say.
        return items.isEmpty()
                ? List.of()
                : checkOne(CutterStatus.of(together)).stream()
                        .map(finding -> at("", finding))
                        .toList();
    }

    private static List<Status> statuses(Object plain) {
        return plain instanceof Status status
                ? List.of(status)
                : Text.splitNames(text(plain, ValidStatus.class, Enum.class)).stream()
                        .map(Status::of)
                        .toList();
    }
}
