package io.github.mtassets.tooldata.internal.catalog;

import io.github.mtassets.tooldata.internal.read.Refusals;
import io.github.mtassets.tooldata.internal.read.Results;
import io.github.mtassets.xml.internal.io.BlockInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** Counts the bytes of a stream, and refuses them as soon as they pass a limit. It never closes the stream. */
public final class Bounded extends BlockInput {
    private final InputStream input;
    private final LongSupplier limit;
    private final String what;
    private long count;

    /** {@code what} starts the sentence of the refusal. */
    public Bounded(InputStream input, LongSupplier limit, String what) {
        this.input = input;
        this.limit = limit;
        this.what = what;
    }

    /** Holds a whole file to the limit on a document, unless its assets are handed on. */
    public static Bounded document(InputStream input, Results results, String what) {
        long most = results.isStreaming() ? Long.MAX_VALUE : results.limits().getMaxDocumentSize();
        return new Bounded(input, () -> most, what);
    }

    public long count() {
        return count;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = input.read(buffer, offset, length);
        count += Math.max(read, 0);
        if (count > limit.getAsLong()) {
            throw Refusals.tooLarge(what, limit.getAsLong());
        }
        return read;
    }
}
