package io.github.mtassets.validation.internal.jakarta;

import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolLifeCycleFields;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.validation.constraints.ValidLocation;
import io.github.mtassets.validation.internal.rules.RuleSettings;

/** Checks {@link ValidLocation}. */
public final class LocationValidator extends NamedValidator<ValidLocation> {
    private RuleSettings settings = RuleSettings.DEFAULT;

    public LocationValidator() {}

    @Override
    public void initialize(ValidLocation constraint) {
        int size = constraint.magazineSize();
        settings = size == 0 ? RuleSettings.DEFAULT : RuleSettings.DEFAULT.withMagazineSize(null, null, size);
    }

    @Override
    RuleSettings settings() {
        return settings;
    }

    @Override
    boolean concerns(Finding finding, ModelElement element) {
        return element instanceof Location || isAbout(finding, CuttingToolLifeCycleFields.LOCATION.name());
    }

    @Override
    ModelElement wrap(Object plain) {
        return Location.of(LocationType.POT, text(plain, ValidLocation.class, Number.class));
    }
}
