package io.github.mtassets.model.internal.fields;

import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolArchetypeFields;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolFields;
import io.github.mtassets.model.internal.fields.FileTables.FileArchetypeFields;
import io.github.mtassets.model.internal.fields.FileTables.FileAssetFields;
import io.github.mtassets.model.internal.fields.ParameterTables.ComponentConfigurationParametersFields;
import io.github.mtassets.model.internal.fields.PartTables.PartArchetypeFields;
import io.github.mtassets.model.internal.fields.PartTables.PartFields;
import io.github.mtassets.model.internal.fields.PhysicalAssetTables.FixtureFields;
import io.github.mtassets.model.internal.fields.PhysicalAssetTables.PalletFields;
import io.github.mtassets.model.internal.fields.PhysicalAssetTables.PlainPhysicalAssetFields;
import io.github.mtassets.model.internal.fields.ProcessTables.ProcessArchetypeFields;
import io.github.mtassets.model.internal.fields.ProcessTables.ProcessAssetFields;
import io.github.mtassets.model.internal.fields.QifTables.QifDocumentWrapperFields;
import io.github.mtassets.model.internal.fields.RawMaterialTables.RawMaterialFields;
import io.github.mtassets.model.internal.fields.TaskTables.TaskArchetypeFields;
import io.github.mtassets.model.internal.fields.TaskTables.TaskFields;
import io.github.mtassets.model.internal.shape.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The asset types that have a class, by element name. A family's tables load only when it is asked for. */
public final class AssetShapes {
    /** The one type that only the reference agent defines. */
    public static final String PHYSICAL_ASSET = "PhysicalAsset";

    public static final List<String> NAMES = List.of(
            "CuttingTool",
            "CuttingToolArchetype",
            "RawMaterial",
            "File",
            "FileArchetype",
            "QIFDocumentWrapper",
            "ComponentConfigurationParameters",
            "Pallet",
            "Fixture",
            "Part",
            "PartArchetype",
            "Process",
            "ProcessArchetype",
            "Task",
            "TaskArchetype",
            PHYSICAL_ASSET);

    private AssetShapes() {}

    public static @Nullable Shape named(String elementName) {
        return switch (elementName) {
            case "CuttingTool" -> CuttingToolFields.SHAPE;
            case "CuttingToolArchetype" -> CuttingToolArchetypeFields.SHAPE;
            case "RawMaterial" -> RawMaterialFields.SHAPE;
            case "File" -> FileAssetFields.SHAPE;
            case "FileArchetype" -> FileArchetypeFields.SHAPE;
            case "QIFDocumentWrapper" -> QifDocumentWrapperFields.SHAPE;
            case "ComponentConfigurationParameters" -> ComponentConfigurationParametersFields.SHAPE;
            case "Pallet" -> PalletFields.SHAPE;
            case "Fixture" -> FixtureFields.SHAPE;
            case "Part" -> PartFields.SHAPE;
            case "PartArchetype" -> PartArchetypeFields.SHAPE;
            case "Process" -> ProcessAssetFields.SHAPE;
            case "ProcessArchetype" -> ProcessArchetypeFields.SHAPE;
            case "Task" -> TaskFields.SHAPE;
            case "TaskArchetype" -> TaskArchetypeFields.SHAPE;
            case PHYSICAL_ASSET -> PlainPhysicalAssetFields.SHAPE;
            default -> null;
        };
    }
}
