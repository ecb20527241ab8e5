package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.SizeCells;
import io.github.mtassets.cli.internal.cells.ToolCells;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Archetypes with their nominal sizes, in the order of their source. */
record ArchetypeTable(SizeCells sizes) {
    Table<CuttingToolArchetype> of(List<CuttingToolArchetype> archetypes) {
        return new Table<>(archetypes)
                .groupedBy(archetype -> "Archetypes, with nominal sizes")
                .text(
                        "ARCHETYPE",
                        archetype ->
                                archetype.getAssetId().or(archetype::getToolId).orElse("")
                                        + (archetype.isRemoved() ? " (removed)" : ""))
                .optionalText("T", archetype -> archetype.getProgramToolNumber().orElse(""))
                .optionalText("MAKER", archetype -> String.join(", ", archetype.getManufacturers()))
                .number(
                        "DIAMETER",
                        archetype ->
                                archetype.getNominalDiameter().map(sizes::size).orElse(""))
                .number(
                        "LENGTH",
                        archetype -> archetype
                                .getNominalFunctionalLength()
                                .map(sizes::size)
                                .orElse(""))
                .optionalNumber("OVERALL", archetype -> nominal(archetype, MeasurementType.OVERALL_TOOL_LENGTH))
                .optionalNumber("DEPTH", archetype -> nominal(archetype, MeasurementType.DEPTH_OF_CUT_MAX))
                .optionalNumber("SHANK", archetype -> nominal(archetype, MeasurementType.SHANK_DIAMETER))
                .optionalNumber("CORNER", archetype -> nominal(archetype, MeasurementType.CORNER_RADIUS))
                .optionalNumber("IC", archetype -> nominal(archetype, MeasurementType.INSCRIBED_CIRCLE_DIAMETER))
                .optionalText("DESCRIPTION", ArchetypeTable::description);
    }

    /** Items that differ give each of their sizes. */
    private String nominal(CuttingToolArchetype archetype, MeasurementType type) {
        Stream<Measurement> ofItems =
                archetype.getCuttingItems().stream().flatMap(item -> item.getMeasurement(type).stream());
        return Stream.concat(archetype.getMeasurement(type).stream(), ofItems)
                .flatMap(measurement -> measurement.getNominal(Units.MILLIMETER).stream())
                .map(sizes::size)
                .distinct()
                .collect(Collectors.joining(" / "));
    }

    /** A catalogue's order code is what people know a part by. */
    private static String description(CuttingToolArchetype archetype) {
        String text = ToolCells.description(archetype);
        Optional<String> model = archetype.getModel().filter(code -> !text.contains(code));
        return Stream.concat(model.stream(), Stream.of(text).filter(words -> !words.isEmpty()))
                .collect(Collectors.joining(", "));
    }
}
