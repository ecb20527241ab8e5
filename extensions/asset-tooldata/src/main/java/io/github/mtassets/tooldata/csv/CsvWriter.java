package io.github.mtassets.tooldata.csv;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.tooldata.internal.csv.Export;
import io.github.mtassets.xml.WriteResult;
import io.github.mtassets.xml.internal.io.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Writes one row for each cutting tool or archetype, for a spreadsheet and for {@link CsvReader}. No text is written so
 * that a spreadsheet would run it as a formula. Immutable and thread-safe.
 *
 * <p>A row has the readiness, sizes and limits that the {@link Shop} of all the assets gives the tool. It sums up a tool's cutting items, and has no place for definitions or most vendor content. The report says when
 * that, or an asset of another type, is left out.
 *
 * <p>The file is in millimetres. A text that starts with {@code =}, {@code +}, {@code -} or {@code @} gets an
 * apostrophe, which reading takes off again. A spreadsheet may still turn an id such as {@code 007} into a number,
 * unless the column is imported as text. The columns up to {@code functional length} are always there, but for nominals
 * and limits; each other one is there if some tool has a value for it.
 *
 * <p>A control's 0 for "not measured" is an empty cell. A life is the shortest of its type, on the tool or its items.
 * Another size of the items is written if they agree on it. A number that could not be read is written with a question
 * mark, and one under the wrong unit not at all.
 */
public final class CsvWriter {

    private static final CsvWriter STANDARD = new CsvWriter(Shop::of);

    /** Excel takes a file without it for windows-1252. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Function<List<Asset>, Shop> shop;

    private CsvWriter(Function<List<Asset>, Shop> shop) {
        this.shop = shop;
    }

    /** Returns the writer: commas, decimal points and millimetres. */
    public static CsvWriter standard() {
        return STANDARD;
    }

    /** Returns a writer that makes the shop of the assets in this way, such as with the sizes of its magazines. */
    public CsvWriter withShop(Function<List<Asset>, Shop> ofAssets) {
        return new CsvWriter(Objects.requireNonNull(ofAssets, "ofAssets"));
    }

    /**
     * Writes UTF-8 with a byte order mark, and leaves the stream open.
     *
     * @throws IOException if the stream fails
     */
    public Report write(Collection<? extends Asset> assets, OutputStream output) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
        text.write(BYTE_ORDER_MARK);
        Report report = Export.write(assets, shop.apply(List.copyOf(assets)), text);
        text.flush();
        return report;
    }

    /**
     * Replaces a file as a whole, or leaves it as it was.
     *
     * @throws IOException if it cannot be written
     */
    public Report write(Collection<? extends Asset> assets, Path file) throws IOException {
        return AtomicFile.replace(file, output -> write(assets, output));
    }

    /** Returns the text, without a byte order mark. */
    public WriteResult format(Collection<? extends Asset> assets) {
        StringBuilder text = new StringBuilder();
        try {
            Report report = Export.write(assets, shop.apply(List.copyOf(assets)), text);
            return WriteResult.of(text.toString(), report.getFindings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
