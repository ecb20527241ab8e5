package io.github.mtassets.xml.internal.text;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * What the XML parser reads. It turns the declaration into a plain processing instruction, so that neither blank lines
 * before it nor a wrong encoding in it matter and no position shifts, and it stops a token that outgrows an asset.
 */
final class XmlText extends Reader {
    private static final int HEAD = 1024;

    /** The parser reads this far ahead at most; the exact size of a part is checked when it ends. */
    private static final int READ_AHEAD = 1 << 16;

    private final Reader input;
    private final long partLimit;
    private final StringBuilder head = new StringBuilder();
    private @Nullable InputRefused refusal;
    private int headDelivered;
    private long sinceBoundary;
    private boolean blank = true;
    private boolean ended;

    XmlText(Reader input, long partLimit) throws IOException {
        this.input = input;
        this.partLimit = partLimit;
        char[] chunk = new char[128];
        try {
            int read = 0;
            while (read >= 0 && head.length() < HEAD && head.indexOf(">") < 0) {
                read = input.read(chunk);
                head.append(chunk, 0, Math.max(read, 0));
            }
        } catch (InputRefused e) {
            refusal = e;
        }
        String start = start();
        if (start.length() > 5 && start.regionMatches(true, 0, "<?xml", 0, 5) && Text.isBlank(start.charAt(5))) {
            head.setCharAt(head.length() - start.length() + 2, '_');
        }
    }

    /** The first characters after any white space. */
    String start() {
        return head.toString().stripLeading();
    }

    /** Whether nothing but white space has been read. */
    boolean isBlank() {
        return blank;
    }

    void partBoundary() {
        sinceBoundary = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read;
        if (headDelivered < head.length()) {
            read = Math.min(length, head.length() - headDelivered);
            head.getChars(headDelivered, headDelivered + read, buffer, offset);
            headDelivered += read;
        } else {
            read = refusal == null ? readMore(buffer, offset, length) : -1;
        }
        for (int i = 0; blank && i < read; i++) {
            blank = Text.isBlank(buffer[offset + i]);
        }
        ended = read < 0;
        return read;
    }

    private int readMore(char[] buffer, int offset, int length) throws IOException {
        try {
            int read = input.read(buffer, offset, length);
            sinceBoundary += Math.max(read, 0);
            if (sinceBoundary - READ_AHEAD <= partLimit) {
                return read;
            }
            refusal = InputRefused.assetTooLarge(partLimit);
        } catch (InputRefused e) {
            refusal = e;
        }
        return -1;
    }

    /** Why the text ended early, if it did. An exception from here would make the parser lose count of its column. */
    @Nullable
    InputRefused refusal() {
        return ended ? refusal : null;
    }

    @Override
    public void close() {}
}
