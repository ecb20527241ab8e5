package io.github.mtassets.xml.internal.io;

import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.Reader;

/** The characters of one document, without byte order marks and within a limit. It never closes the reader. */
public final class DocumentText extends Reader {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Reader input;
    private final long limit;
    private long count;
    private boolean begun;

    public DocumentText(Reader input, long limit) {
        this.input = input;
        this.limit = limit;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (true) {
            int read = input.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > limit) {
                throw InputRefused.documentTooLarge(limit);
            }
            if (begun || read <= 0) {
                return read;
            }
            int marks = 0;
            while (marks < read && buffer[offset + marks] == BYTE_ORDER_MARK) {
                marks++;
            }
            if (marks < read) {
                begun = true;
                System.arraycopy(buffer, offset + marks, buffer, offset, read - marks);
                return read - marks;
            }
        }
    }

    @Override
    public void close() {}
}
