package io.github.mtassets.agent.http;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Assets repeat so much that the fastest level gains nearly as much as the best. */
final class QuickGzip extends GZIPOutputStream {
    private QuickGzip(OutputStream output) throws IOException {
        super(output, 8192);
        def.setLevel(Deflater.BEST_SPEED);
    }

    static ReplyBody.Source of(ReplyBody.Source plain) {
        return output -> {
            QuickGzip packed = new QuickGzip(output);
            try {
                plain.writeTo(packed);
                packed.finish();
            } finally {
                // Closing would free the native memory too, but also close the client's stream.
                packed.def.end();
            }
        };
    }
}
