package io.github.mtassets.agent.http;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The latest lists, so that requests for the same document have its tag and its body made once. Thread-safe. */
final class SharedLists {
    private static final int MOST_KEPT = 16;

    /** Requests for single assets would push the lists out, and gain little. */
    private static final int SHORTEST_LIST = 2;

    /** What is made of one document, when it is first needed. */
    static final class Entry {
        private final AssetDocument document;
        private final Representation representation;
        private @Nullable String state;
        private @Nullable ReplyBody body;

        private Entry(AssetDocument document, Representation representation) {
            this.document = document;
            this.representation = representation;
        }

        synchronized String state() {
            state = state == null ? EntityTag.stateOf(document.getAssets()) : state;
            return state;
        }

        synchronized ReplyBody body(Supplier<ReplyBody> writing) {
            body = body == null ? writing.get() : body;
            return body;
        }
    }

    private final Deque<Entry> newestFirst = new ArrayDeque<>();

    Entry get(AssetDocument document, Representation representation) {
        return document.getAssets().size() < SHORTEST_LIST
                ? new Entry(document, representation)
                : entry(document, representation);
    }

    private synchronized Entry entry(AssetDocument document, Representation representation) {
        // A header has the time to the second, so what has another header will not be asked for again.
        newestFirst.removeIf(entry -> !entry.document.getHeader().equals(document.getHeader()));
        for (Entry entry : newestFirst) {
            if (entry.representation.equals(representation)
                    && areTheSameObjects(entry.document.getAssets(), document.getAssets())) {
                return entry;
            }
        }
        if (newestFirst.size() == MOST_KEPT) {
            newestFirst.removeLast();
        }
        newestFirst.addFirst(new Entry(document, representation));
        return newestFirst.getFirst();
    }

    /** A buffer hands out the same object until an asset changes, and equal assets may be written differently. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean areTheSameObjects(List<Asset> these, List<Asset> those) {
        boolean same = these.size() == those.size();
        for (int i = 0; same && i < these.size(); i++) {
            same = these.get(i) == those.get(i);
        }
        return same;
    }
}
