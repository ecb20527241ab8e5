package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingItemFields;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.validation.constraints.ValidIndices;

/** Checks {@link ValidIndices}. */
public final class IndicesValidator extends NamedValidator<ValidIndices> {
    public IndicesValidator() {}

    @Override
    boolean concerns(Finding finding, ModelElement element) {
        return isAbout(finding, CuttingItemFields.INDICES.name());
    }

    @Override
    ModelElement wrap(Object plain) {
        return CuttingItem.builder()
                .indices(Indices.of(text(plain, ValidIndices.class, Indices.class, Number.class)))
                .build();
    }
}
