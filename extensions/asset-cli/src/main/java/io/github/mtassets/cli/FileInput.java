package io.github.mtassets.cli;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.tool.Offsets;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolDefinition;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.file.AssetFileReader;
import io.github.mtassets.tooldata.file.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An input that the library's reader of files takes.
 *
 * @param format null if none is known, for the reader to say so
 * @param file null for a pipe, which has only its bytes
 */
record FileInput(
        String name,
        @Nullable FileFormat format,
        @Nullable Path file,
        InputStream bytes,
        InputOptions options,
        Terminal terminal) {
    ReadResult read() throws IOException {
        try (Progress progress = new Progress(terminal)) {
            return file == null
                    ? reader(progress).read(bytes)
                    : reader(progress).read(file);
        }
    }

    void read(Consumer<Asset> assets, Consumer<Finding> findings) throws IOException {
        try (Progress progress = new Progress(terminal)) {
            if (file == null) {
                reader(progress).read(bytes, assets, findings);
            } else {
                reader(progress).read(file, assets, findings);
            }
        }
    }

    /** Without the text of definitions and the properties, which are most of the memory that a package or a table takes. */
    ReadResult readOutline() throws IOException {
        List<Asset> assets = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        read(asset -> assets.add(outline(asset)), findings::add);
        return ReadResult.of(document(assets), findings);
    }

    static AssetDocument document(List<Asset> assets) {
        Instant time = assets.stream().findFirst().flatMap(Asset::getTimestamp).orElseGet(Instant::now);
        return AssetDocument.of("mtassets", time, assets);
    }

    static Asset outline(Asset asset) {
        if (asset instanceof CuttingTool tool) {
            return withLengthOffsetOnly(tool);
        }
        if (!(asset instanceof CuttingToolArchetype archetype)) {
            return asset;
        }
        CuttingToolDefinition empty = archetype
                .getDefinition()
                .map(definition -> definition.toBuilder().text("...").build())
                .orElse(null);
        return ToolData.of(archetype).toBuilder()
                .properties(null)
                .build()
                .applyTo(archetype.toBuilder().definition(empty).build());
    }

    /** No answer rests on the rest of a table's vendor content. */
    private static CuttingTool withLengthOffsetOnly(CuttingTool tool) {
        return ToolData.of(tool).isEmpty()
                ? tool
                : ToolData.builder()
                        .lengthOffset(Offsets.length(tool).orElse(BigDecimal.ZERO), null)
                        .build()
                        .applyTo(tool);
    }

    private AssetFileReader reader(Progress progress) {
        AssetFileReader reader = options.format
                .reader()
                .withDeviceUuid(options.deviceUuid)
                .withProgress(progress::show)
                .withSheetListener(sheet -> terminal.note(name + ": reading the sheet " + Text.quote(sheet)));
        return format == null ? reader : reader.withFormat(format);
    }
}
