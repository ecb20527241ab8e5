package io.github.mtassets.tooldata.internal.catalog;

import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** What the formats that come in a zip share. */
public final class Zips {
    /** The names of a zip that does not flag them as UTF-8; any bytes are valid in it. */
    public static final Charset OLD_NAMES = Charset.forName("IBM437");

    /** Catalogues shrink to a tenth or a twentieth. */
    private static final int LARGEST_RATIO = 100;

    private Zips() {}

    /** Looks at the first bytes, and leaves them to be read. */
    public static boolean isZip(BufferedInputStream input) throws IOException {
        input.mark(4);
        byte[] start = input.readNBytes(4);
        input.reset();
        return start.length == 4 && start[0] == 'P' && start[1] == 'K' && start[2] < 8;
    }

    /** The most that a zip of this size may expand to. */
    public static long mostExpanded(long size, Limits limits) {
        return Math.max(limits.getMaxAssetSize(), LARGEST_RATIO * size);
    }

    /** Reads one entry. */
    public interface EntryReader {
        void read(InputStream entry) throws IOException;
    }

    /** Reads the first entry whose name, in lower case, is wanted, if any. Returns how many bytes were expanded. */
    public static long readFirst(InputStream input, Limits limits, Predicate<String> wanted, EntryReader reader)
            throws IOException {
        Bounded packed = new Bounded(input, () -> Long.MAX_VALUE, "The zip");
        try (ZipInputStream zip = new ZipInputStream(packed, OLD_NAMES)) {
            Bounded expanded = new Bounded(zip, () -> mostExpanded(packed.count(), limits), "What the zip expands to");
            for (ZipEntry entry = next(zip); entry != null; entry = next(zip)) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                boolean found = !isOfMacOs(name) && wanted.test(name);
                if (found) {
                    reader.read(expanded);
                }
                // The checksum is tested at the end of an entry.
                expanded.transferTo(OutputStream.nullOutputStream());
                if (found) {
                    break;
                }
            }
            return expanded.count();
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    private static @Nullable ZipEntry next(ZipInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException badName) {
            throw damaged(badName);
        }
    }

    /** The Finder adds a file of attributes for each real one. */
    public static boolean isOfMacOs(String name) {
        return name.startsWith("._") || name.contains("/._");
    }

    public static AssetReadException damaged(Exception cause) {
        return new AssetReadException(
                cause instanceof EOFException ? Reason.TRUNCATED : Reason.SYNTAX,
                "The zip is damaged, cut short or encrypted: " + cause.getMessage(),
                Results.START,
                cause);
    }
}
