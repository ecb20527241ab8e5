package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.tooldata.internal.catalog.Bounded;
import io.github.mtassets.tooldata.internal.catalog.Shelf;
import io.github.mtassets.tooldata.internal.catalog.Zips;
import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.tooldata.internal.read.Settings;
import io.github.mtassets.tooldata.internal.read.SourceText;
import io.github.mtassets.tooldata.internal.read.SourceValues;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads makers' ISO 13399 data: one Part 21 file, or a GTC package as a zip or a folder, told apart by their content.
 *
 * <pre>{@code
 * ReadResult result = Iso13399Reader.standard().read(Path.of("end-mill.p21"));
 * }</pre>
 *
 * <p>Each tool, insert, holder and assembly gives a {@link CuttingToolArchetype} with nominal sizes, and with the file as
 * its definition. A package that comes as a stream is copied to a temporary file while it is read; its entries never are.
 */
public final class Iso13399Reader extends ToolDataReader<Iso13399Reader> {
    private static final Iso13399Reader STANDARD = new Iso13399Reader(Settings.DEFAULT, List.of(), (done, total) -> {});

    private final List<String> manufacturer;
    private final BiConsumer<Integer, Integer> progress;

    private Iso13399Reader(Settings settings, List<String> manufacturer, BiConsumer<Integer, Integer> progress) {
        super(settings);
        this.manufacturer = manufacturer;
        this.progress = progress;
    }

    /** Returns the reader with the default limits. */
    public static Iso13399Reader standard() {
        return STANDARD;
    }

    /**
     * Returns a reader that gives this maker to each product whose file does not tell, as a portal's may not. It changes no
     * id. With null, as at first, they get none.
     */
    public Iso13399Reader withManufacturer(@Nullable String name) {
        return new Iso13399Reader(settings(), Shelf.maker(name == null ? "" : SourceValues.text(name)), progress);
    }

    /**
     * Returns a reader that tells how many files of a package it has read, and how many there are: once before the first
     * and once after each, on the reading thread.
     */
    public Iso13399Reader withProgress(BiConsumer<Integer, Integer> listener) {
        return new Iso13399Reader(settings(), manufacturer, Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Reads the Part 21 file that a tool or an archetype carries as its definition. The result has the item that the
     * asset's {@code assetId} or else its {@code toolId} names; failing that, each that is no part of another. Lines count
     * from the start of the definition.
     *
     * @throws AssetReadException if the asset has no definition, or one that is no ISO 13399 file
     */
    public ReadResult readDefinition(CuttingToolAsset asset) {
        String text = asset.getDefinition()
                .orElseThrow(() -> Refusals.of(Reason.EMPTY, Results.START, "The asset has no CuttingToolDefinition"))
                .getText();
        if (text.length() > settings().limits().getMaxAssetSize()) {
            throw Refusals.tooLarge("The definition", settings().limits().getMaxAssetSize());
        }
        List<ProductFile.Entry> all = ProductFile.read(text, settings().limits());
        List<ProductFile.Entry> meant = Stream.<Predicate<ProductFile.Entry>>of(
                        entry -> entry.archetype().getAssetId().equals(asset.getAssetId()),
                        entry -> entry.archetype().getToolId().equals(asset.getToolId()),
                        entry -> !entry.product().isPart)
                .map(isMeant -> all.stream().filter(isMeant).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(all);
        Results results = Results.collecting(settings(), asset.getTimestamp().orElseGet(Instant::now));
        add(meant, results);
        return results.toReadResult();
    }

    @Override
    protected Iso13399Reader with(Settings changed) {
        return new Iso13399Reader(changed, manufacturer, progress);
    }

    @Override
    protected void readInto(Path file, Results results) throws IOException {
        if (Files.isDirectory(file)) {
            readPackage(PackageFiles.ofFolder(file, results.limits()), results);
            return;
        }
        try (BufferedInputStream input = new BufferedInputStream(Files.newInputStream(file))) {
            boolean isOnDisk = Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
            if (isOnDisk && Zips.isZip(input)) {
                readPackage(PackageFiles.ofZip(file, results.limits()), results);
            } else {
                readInto(input, results);
            }
        }
    }

    @Override
    protected void readInto(InputStream input, Results results) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(input);
        Limits limits = results.limits();
        if (!Zips.isZip(buffered)) {
            long most = Math.min(limits.getMaxAssetSize(), limits.getMaxDocumentSize());
            String text = SourceText.decode(SourceText.bytes(buffered, most, "The file"), results.encoding());
            add(ProductFile.read(text, limits), results);
            return;
        }
        // A zip's table of contents stands at its end.
        Path copy = Files.createTempFile("mtassets-", ".zip");
        try {
            try (OutputStream output = Files.newOutputStream(copy)) {
                new Bounded(buffered, limits::getMaxDocumentSize, "A package that is not read from a file")
                        .transferTo(output);
            }
            readPackage(PackageFiles.ofZip(copy, limits), results);
        } finally {
            Files.delete(copy);
        }
    }

    private void readPackage(PackageFiles files, Results results) throws IOException {
        try (files) {
            new GtcPackage(files, results).read(this::complete, progress);
        }
    }

    private void add(List<ProductFile.Entry> entries, Results results) {
        Shelf shelf = new Shelf(results);
        entries.forEach(entry -> shelf.add(complete(entry.archetype()), entry.product().sheet, ""));
    }

    private CuttingToolArchetype complete(CuttingToolArchetype archetype) {
        return archetype.getManufacturers().isEmpty()
                ? archetype.toBuilder().manufacturers(manufacturer).build()
                : archetype;
    }
}
