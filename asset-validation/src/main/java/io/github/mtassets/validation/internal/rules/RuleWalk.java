package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.DocumentTables.AssetDocumentFields;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.version.Fitting;
import io.github.mtassets.model.internal.version.Purpose;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.parameter.Parameter;
import io.github.mtassets.model.physical.PhysicalAsset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolArchetypeReference;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.ReconditionCount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the model that hands each object to the rules for its class. It serves one check, on one thread. */
final class RuleWalk {
    private final Scope scope = new Scope();
    private final RuleSettings settings;
    private final long versionDialect;
    private final @Nullable Fitting fitting;
    private final FieldRules fields = new FieldRules(scope);
    private final DocumentRules documents = new DocumentRules(scope);
    private final ReferenceRules references = new ReferenceRules(scope);
    private final ToolRules tools;
    private final LocationRules locations;

    /**
     * @param version null if none is declared or given; the newest then sets the rules, but refuses nothing
     * @param reportsVersion whether to report what the version lacks
     */
    RuleWalk(RuleSettings settings, @Nullable SchemaVersion version, boolean reportsVersion) {
        SchemaVersion effective = version == null ? SchemaVersion.newest() : version;
        this.settings = settings;
        this.versionDialect = Dialects.of(effective);
        this.fitting = version != null && reportsVersion ? new Fitting(version, Purpose.DECLARED) : null;
        this.tools = new ToolRules(scope, effective);
        this.locations = new LocationRules(scope, settings);
    }

    /** Like {@link #run(ModelElement)}, without what has been said already. */
    List<Finding> run(ModelElement element, List<Finding> said) {
        said.forEach(scope::said);
        return run(element);
    }

    List<Finding> run(ModelElement element) {
        if (element instanceof AssetDocument document) {
            visitDocument(document);
        } else {
            visitRoot(element, true);
        }
        return finish();
    }

    List<Finding> run(List<? extends @Nullable ModelElement> elements) {
        visitRoots("", elements, true);
        return finish();
    }

    private List<Finding> finish() {
        documents.finish();
        locations.finish();
        return scope.findings();
    }

    private void visitDocument(AssetDocument document) {
        documents.checkEnvelope(document);
        applyShopRules(document);
        Header header = AssetDocumentFields.HEADER.get(document);
        if (header != null) {
            visitChild(AssetDocumentFields.HEADER.name(), -1, header, versionDialect);
        }
        if (fitting != null) {
            fitting.fitEnvelope(document);
            fitting.drainFindings().forEach(scope::add);
        }
        visitRoots(AssetDocumentFields.ASSETS.name(), document.getAssets(), document.isBare());
    }

    private void visitRoots(String property, List<? extends @Nullable ModelElement> elements, boolean bare) {
        for (int i = 0; i < elements.size(); i++) {
            ModelElement element = elements.get(i);
            if (element != null) {
                scope.enter(property, i);
                visitRoot(element, bare);
                scope.leave();
            }
        }
    }

    private void visitRoot(ModelElement element, boolean bare) {
        Asset asset = element instanceof Asset whole ? whole : null;
        boolean draft = !Composites.shape(element).isInStandard(versionDialect);
        scope.concern(asset);
        fields.start(bare, draft);
        references.start(asset != null && !draft);
        if (asset != null) {
            documents.checkIdentity(asset, bare);
        }
        visit(element, versionDialect);
        references.finishAsset();
        if (asset != null && fitting != null) {
            fitting.fitAsset(asset, scope.path(), bare);
            fitting.drainFindings().forEach(scope::add);
        }
    }

    private void visitChild(String property, int position, Composite child, long dialect) {
        scope.enter(property, position);
        visit(child, dialect);
        scope.leave();
    }

    private void visit(Composite element, long outerDialect) {
        applyShopRules(element);
        if (inArchetype() && ArchetypeRules.refusesWhole(element, scope)) {
            return;
        }
        Shape shape = Composites.shape(element);
        long dialect = shape.dialectWithin(outerDialect);
        applyRules(element);
        fields.checkStrays((ModelElement) element);
        fields.checkAlternatives(element, shape);

        @Nullable Object[] slots = Composites.slots(element);
        for (Member member : shape.members()) {
            Object slot = slots[member.index()];
            if (slot == null) {
                if (member.isRequired(dialect)) {
                    fields.reportMissing(element, member);
                }
            } else if (member.kind() != Kind.ELEMENT) {
                fields.checkValue(element, member, slot);
            } else if (member.isList()) {
                List<?> items = (List<?>) slot;
                references.checkList(items, member);
                for (int i = 0; i < items.size(); i++) {
                    visitChild(member.name(), i, (Composite) items.get(i), dialect);
                }
            } else {
                visitChild(member.name(), -1, (Composite) slot, dialect);
            }
        }
    }

    /** The classes that are most common come first. */
    private void applyRules(Composite element) {
        if (element instanceof LimitedValue limited) {
            UnitRules.check(limited, scope);
            if (!(inArchetype() && ArchetypeRules.refusesValue(limited, scope))) {
                LimitRules.checkValue(limited, scope);
            }
            LimitRules.checkLimits(limited, scope);
        } else if (element instanceof Life life) {
            LifeRules.checkLife(life, scope);
            if (inArchetype()) {
                ArchetypeRules.checkLife(life, scope);
            }
        } else if (element instanceof CuttingItem item) {
            tools.checkItem(item);
        } else if (element instanceof CutterStatus status) {
            StatusRules.check(status, scope);
        } else if (element instanceof CuttingToolLifeCycle lifeCycle) {
            tools.checkLifeCycle(lifeCycle);
        } else if (element instanceof CuttingToolAsset tool) {
            tools.checkTool(tool);
        } else if (element instanceof Location location) {
            locations.check(location);
        } else if (element instanceof ReconditionCount count) {
            if (!(inArchetype() && ArchetypeRules.refusesCount(count, scope))) {
                LifeRules.checkReconditioning(count, scope);
            }
        } else if (element instanceof CuttingToolArchetypeReference reference) {
            documents.checkReference(reference);
        } else if (element instanceof RawMaterial material) {
            MaterialRules.check(material, scope);
        } else if (element instanceof PhysicalAsset physical) {
            MeasurementRules.checkPhysical(physical, scope);
        } else if (element instanceof Parameter parameter) {
            LimitRules.checkParameter(parameter, scope);
        } else if (element instanceof Header header) {
            HeaderRules.check(header, scope);
        } else {
            references.note(element);
        }
    }

    private void applyShopRules(Composite element) {
        List<ShopRule<?>> shopRules = settings.shopRules();
        for (int i = 0; i < shopRules.size(); i++) {
            shopRules.get(i).apply(element, scope);
        }
    }

    private boolean inArchetype() {
        return scope.asset() instanceof CuttingToolArchetype;
    }
}
