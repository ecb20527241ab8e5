package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.file.AbstractFile;
import io.github.mtassets.model.file.ApplicationCategory;
import io.github.mtassets.model.file.ApplicationType;
import io.github.mtassets.model.file.Destination;
import io.github.mtassets.model.file.FileArchetype;
import io.github.mtassets.model.file.FileAsset;
import io.github.mtassets.model.file.FileComment;
import io.github.mtassets.model.file.FileLocation;
import io.github.mtassets.model.file.FileProperty;
import io.github.mtassets.model.file.FileState;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.material.Form;
import io.github.mtassets.model.material.Material;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.PhysicalMeasurement;
import io.github.mtassets.model.measurement.PhysicalMeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.parameter.ComponentConfigurationParameters;
import io.github.mtassets.model.parameter.Parameter;
import io.github.mtassets.model.parameter.ParameterSet;
import io.github.mtassets.model.physical.Fixture;
import io.github.mtassets.model.physical.Pallet;
import io.github.mtassets.model.physical.PhysicalAsset;
import io.github.mtassets.model.physical.PlainPhysicalAsset;
import io.github.mtassets.model.qif.QifDocument;
import io.github.mtassets.model.qif.QifDocumentType;
import io.github.mtassets.model.qif.QifDocumentWrapper;
import java.math.BigDecimal;
import java.time.Instant;
import javax.xml.namespace.QName;

/** Recipes for valid raw material, files, QIF documents, parameters, pallets and fixtures. */
final class ResourceRecipes {
    private static final QName QIF_ROOT = new QName("http://qifstandards.org/xsd/qif3", "QIFDocument");

    private ResourceRecipes() {}

    static RawMaterial rawMaterial(Choices c) {
        Instant made = Values.time(c);
        Instant firstUse = Values.after(c, made);
        BigDecimal volume = Values.positive(c);
        BigDecimal length = Values.positive(c);
        BigDecimal width = Values.positive(c);
        long quantity = c.between(1, 500);
        return CommonRecipes.common(c, RawMaterial.builder())
                .name(Values.optionalText(c))
                .containerType(Values.optionalText(c))
                .processKind(Values.optionalText(c))
                .form(Values.extensible(c, Form.values(), Form::of))
                .hasMaterial(c.maybe(c::flag))
                .manufacturingDate(c.maybe(() -> made))
                .firstUseDate(c.maybe(() -> firstUse))
                .lastUseDate(c.maybe(() -> Values.after(c, firstUse)))
                .initialVolume(c.maybe(() -> volume.add(Values.nonNegative(c))))
                .currentVolume(c.maybe(() -> volume))
                .initialDimension(c.maybe(() -> Dimensions.of(length.add(Values.nonNegative(c)), width, width)))
                .currentDimension(
                        c.maybe(() -> c.rarely(() -> Dimensions.of(length), () -> Dimensions.of(length, width, width))))
                .initialQuantity(c.maybe(() -> quantity + c.below(500)))
                .currentQuantity(c.maybe(() -> quantity))
                .material(c.maybe(() -> material(c, made)))
                .build();
    }

    private static Material material(Choices c, Instant made) {
        return Material.builder()
                .id(c.maybe(() -> c.rarely(() -> Values.text(c), () -> Values.id(c))))
                .name(Values.optionalText(c))
                .type(Values.text(c))
                .lot(Values.optionalText(c))
                .manufacturer(Values.optionalText(c))
                .manufacturingDate(c.maybe(() -> made))
                .manufacturingCode(Values.optionalText(c))
                .materialCode(Values.optionalText(c))
                .build();
    }

    static FileAsset file(Choices c) {
        Instant created = Values.time(c);
        return fileFields(c, FileAsset.builder())
                .size(c.rarely(() -> 5_000_000_000L, () -> (long) c.below(1_000_000)))
                .versionId(Values.text(c))
                .state(c.pick(FileState.values()))
                .fileLocation(FileLocation.builder()
                        .href(Values.url(c))
                        .text(c.rarely(() -> Values.text(c)))
                        .build())
                .signature(Values.optionalText(c))
                .publicKey(Values.optionalText(c))
                .destinations(c.upTo(3, () -> Destination.of(Values.deviceUuid(c))))
                .creationTime(c.usually(() -> created))
                .modificationTime(c.maybe(() -> Values.after(c, created)))
                .build();
    }

    static FileArchetype fileArchetype(Choices c) {
        return fileFields(c, FileArchetype.builder()).build();
    }

    private static <B extends AbstractFile.Builder<B>> B fileFields(Choices c, B file) {
        return CommonRecipes.common(c, file)
                .name(Values.text(c))
                .mediaType(c.pick("text/plain", "application/json", "model/step"))
                .applicationCategory(Values.extensible(c, ApplicationCategory.values(), ApplicationCategory::of))
                .applicationType(Values.extensible(c, ApplicationType.values(), ApplicationType::of))
                .fileProperties(c.upTo(2, () -> FileProperty.of(Values.text(c), Values.text(c))))
                .fileComments(c.upTo(2, () -> FileComment.of(Values.time(c), Values.text(c))));
    }

    static QifDocumentWrapper qifDocumentWrapper(Choices c) {
        return CommonRecipes.common(c, QifDocumentWrapper.builder())
                .qifDocumentType(c.usually(() -> Values.extensible(c, QifDocumentType.values(), QifDocumentType::of)))
                .qifDocument(QifDocument.of(MarkupRecipes.element(c, QIF_ROOT, 3)))
                .build();
    }

    static ComponentConfigurationParameters parameters(Choices c) {
        return CommonRecipes.common(c, ComponentConfigurationParameters.builder())
                .parameterSets(c.oneTo(
                        2,
                        () -> ParameterSet.builder()
                                .name(c.usually(() -> Values.text(c)))
                                .parameters(c.oneTo(3, () -> parameter(c)))
                                .build()))
                .build();
    }

    private static Parameter parameter(Choices c) {
        Parameter.Builder parameter =
                Parameter.builder().identifier(Values.id(c)).name(Values.text(c));
        if (c.usually(() -> true) == null) {
            return parameter.value(Values.text(c)).build();
        }
        BigDecimal value = Values.signed(c);
        return parameter
                .value(value.toPlainString())
                .units(c.maybe(() -> Values.extensible(c, Units.values(), Units::of)))
                .minimum(c.maybe(() -> value.subtract(Values.nonNegative(c))))
                .maximum(c.maybe(() -> value.add(Values.nonNegative(c))))
                .nominal(c.maybe(() -> value))
                .build();
    }

    static Pallet pallet(Choices c) {
        return physicalFields(c, Pallet.builder())
                .type(Values.optionalText(c))
                .palletId(c.maybe(() -> c.rarely(() -> Values.text(c), () -> Values.id(c))))
                .palletNumber(c.maybe(() -> c.below(1000)))
                .build();
    }

    static Fixture fixture(Choices c) {
        return physicalFields(c, Fixture.builder())
                .fixtureId(c.maybe(() -> c.rarely(() -> Values.text(c), () -> Values.id(c))))
                .fixtureNumber(c.maybe(() -> c.below(1000)))
                .build();
    }

    static PlainPhysicalAsset plainPhysicalAsset(Choices c) {
        return physicalFields(c, PlainPhysicalAsset.builder()).build();
    }

    private static <B extends PhysicalAsset.Builder<B>> B physicalFields(Choices c, B asset) {
        Instant made = Values.time(c);
        Instant inspected = Values.after(c, made);
        return CommonRecipes.common(c, asset)
                .clampingMethod(Values.optionalText(c))
                .mountingMethod(Values.optionalText(c))
                .manufactureDate(c.maybe(() -> made))
                .calibrationDate(c.maybe(() -> Values.after(c, made)))
                .inspectionDate(c.maybe(() -> inspected))
                .nextInspectionDate(c.maybe(() -> Values.after(c, inspected)))
                .measurements(c.forSome(4, PhysicalMeasurementType.values(), type -> measurement(c, type)));
    }

    private static PhysicalMeasurement measurement(Choices c, PhysicalMeasurementType type) {
        Units units = type.getName().endsWith("Weight") ? Units.KILOGRAM : Units.MILLIMETER;
        BigDecimal value = Values.positive(c);
        return Values.limitsAround(c, value, PhysicalMeasurement.builder())
                .type(type)
                .value(c.usually(() -> value))
                .significantDigits(c.maybe(() -> c.between(1, 9)))
                .units(c.usually(() -> units))
                .nativeUnits(c.maybe(() -> Values.nativeUnits(c, units)))
                .build();
    }
}
