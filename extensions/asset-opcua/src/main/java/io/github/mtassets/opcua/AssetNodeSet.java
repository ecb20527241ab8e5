package io.github.mtassets.opcua;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.opcua.internal.mapping.Layouts;
import io.github.mtassets.opcua.internal.mapping.Losses;
import io.github.mtassets.opcua.internal.types.NodeSetWriter;
import io.github.mtassets.xml.internal.text.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** The information model: the types of OPC 30070-2, and this library's own for what those have no place for. */
public final class AssetNodeSet {
    private AssetNodeSet() {}

    /**
     * Writes all types as a NodeSet2 document in UTF-8, for modelling tools and other servers. The stream is flushed
     * and left open.
     *
     * @throws IOException if the stream fails
     */
    public static void write(OutputStream output) throws IOException {
        NodeSetWriter.write(Layouts.informationModel(), output);
    }

    /**
     * Writes all types to a NodeSet2 file, which is replaced atomically or not at all.
     *
     * @throws IOException if the file cannot be written
     */
    public static void write(Path file) throws IOException {
        AtomicFile.replace(file, output -> {
            write(output);
            return file;
        });
    }

    /**
     * Returns a warning {@code opcua.not-standard} for each part of an asset that a client would miss if it knew only
     * the standard's nodes. Servers of this library serve those parts in their own namespace.
     */
    public static Report check(Asset asset) {
        return Report.of(Losses.of(asset));
    }
}
