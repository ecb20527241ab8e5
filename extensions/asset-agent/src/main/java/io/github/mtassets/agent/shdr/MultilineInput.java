package io.github.mtassets.agent.shdr;

import io.github.mtassets.model.internal.text.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hands out lines, and gathers those of a multiline block.
 *
 * <p>A block that lost its end would swallow the commands after it, yet an asset's text may quote a command. So from a
 * line that looks like one, the block is given a little longer to end as well-formed XML. If it does not, it is cut
 * there and the lines are handed out again.
 */
final class MultilineInput {
    private static final int MOST_LINES_IN_DOUBT = 100;

    /** A block's XML, which is null if it passes the limit, and whether its closing line came. */
    record Block(@Nullable Body body, boolean closed) {}

    private final LineReader lines;
    private final long maxSize;
    private final Deque<Line> again = new ArrayDeque<>();

    MultilineInput(LineReader lines, long maxSize) {
        this.lines = lines;
        this.maxSize = maxSize;
    }

    @Nullable
    Line next() throws IOException {
        return again.isEmpty() ? lines.next() : again.remove();
    }

    Block read(Line opening, String terminator, Predicate<Body> isWellFormed) throws IOException {
        List<Line> held = new ArrayList<>();
        int doubt = -1;
        long size = 0;
        while (true) {
            // A line gets the benefit of the doubt only once, which keeps the work linear.
            boolean repeated = !again.isEmpty();
            Line line = next();
            if (line == null) {
                return cut(opening, held, doubt < 0 ? held.size() : doubt, size);
            }
            if (Text.stripBlanks(line.text()).equals(terminator)) {
                Body body = size > maxSize ? null : Body.of(opening, held);
                if (doubt < 0 || (body != null && isWellFormed.test(body))) {
                    return new Block(body, true);
                }
                held.add(line);
                return cut(opening, held, doubt, size);
            }
            if (doubt < 0 && Command.of(line) != null) {
                doubt = held.size();
                if (repeated) {
                    held.add(line);
                    return cut(opening, held, doubt, size);
                }
            }
            long grown = size + (line.tooLong() ? maxSize + 1 : line.text().length() + 1);
            if (doubt >= 0) {
                held.add(line);
                if (grown > maxSize || held.size() - doubt > MOST_LINES_IN_DOUBT) {
                    return cut(opening, held, doubt, size);
                }
            } else if (grown <= maxSize) {
                // A heartbeat may fall into a block. An empty line in its place keeps the numbering.
                held.add(line.text().startsWith("* PONG") ? new Line(line.number(), "", false, false, true) : line);
            }
            size = Math.min(grown, maxSize + 1);
        }
    }

    private Block cut(Line opening, List<Line> held, int end, long size) {
        for (int i = held.size() - 1; i >= end; i--) {
            again.addFirst(held.get(i));
        }
        return new Block(size > maxSize ? null : Body.of(opening, held.subList(0, end)), false);
    }
}
