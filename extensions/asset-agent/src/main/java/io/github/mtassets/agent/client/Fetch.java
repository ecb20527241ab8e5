package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.report.ReadResult;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** One call of a client, which may take several requests. Cancelling its result cancels the one under way. */
final class Fetch {
    /** What the reference agent itself asks another agent for, so the count that agents are most sure to take. */
    private static final int USUAL_COUNT_FOR_ALL = 1 << 20;

    /** The reference agent takes 8 KiB of headers. */
    private static final int LONGEST_ID_LIST = 4000;

    private final Transport transport;
    private final AgentUrl url;
    private final CompletableFuture<ReadResult> result = new CompletableFuture<>();

    Fetch(Transport transport, AgentUrl url) {
        this.transport = transport;
        this.url = url;
    }

    CompletableFuture<ReadResult> read() {
        return finish(
                switch (url.form()) {
                    case BASE -> all(url.list(AssetQuery.all()));
                    case LIST -> all(url.given());
                    case EXACT -> get(url.given());
                });
    }

    CompletableFuture<ReadResult> query(AssetQuery query) {
        if (query.getAssetIds().isPresent()) {
            return finish(byIds(query.getAssetIds().get()).thenApply(replies -> Selection.ofIds(replies, query)));
        }
        // Some agents answer a count of 0 with an error, or with an asset.
        URI list = url.list(query);
        return finish(query.getCount()
                .map(count -> counted(list, Math.max(1, count)))
                .orElseGet(() -> all(list))
                .thenApply(reply -> Selection.ofList(reply, query)));
    }

    CompletableFuture<ReadResult> put(URI uri, String body) {
        return finish(transport.put(uri, body, this::cancelWithResult));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes go to the result.
    private CompletableFuture<ReadResult> finish(CompletableFuture<ReadResult> work) {
        work.whenComplete((value, failure) -> {
            if (failure == null) {
                result.complete(value);
            } else {
                result.completeExceptionally(Transport.unwrap(failure));
            }
        });
        return result;
    }

    private CompletableFuture<ReadResult> get(URI uri) {
        return transport.get(uri, this::cancelWithResult);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling an exchange that is over does nothing.
    private void cancelWithResult(Future<?> exchange) {
        result.whenComplete((value, failure) -> exchange.cancel(true));
    }

    private CompletableFuture<ReadResult> all(URI list) {
        return counted(list, USUAL_COUNT_FOR_ALL)
                .thenCompose(reply -> reply.getAssets().size() < USUAL_COUNT_FOR_ALL
                        ? CompletableFuture.completedFuture(reply)
                        : counted(list, Integer.MAX_VALUE));
    }

    /** An agent that refuses a count above its buffer's size is asked for that size. */
    private CompletableFuture<ReadResult> counted(URI list, int count) {
        return get(AgentUrl.withCount(list, count)).exceptionallyCompose(failure -> {
            if (!isRefusedCount(failure)) {
                return CompletableFuture.failedFuture(failure);
            }
            return get(AgentUrl.withCount(list, 1))
                    .thenCompose(first -> first.getDocument()
                            .getHeader()
                            .flatMap(Header::getAssetBufferSize)
                            .filter(size -> size > 0 && size < count)
                            .map(size -> get(AgentUrl.withCount(list, size)))
                            .orElseGet(() -> CompletableFuture.failedFuture(failure)));
        });
    }

    static boolean isNotFound(Throwable failure) {
        return Transport.unwrap(failure) instanceof AssetClientException e && e.hasErrorCode("ASSET_NOT_FOUND");
    }

    private static boolean isRefusedCount(Throwable failure) {
        return Transport.unwrap(failure) instanceof AssetClientException e
                && e.getStatus().orElse(0) < 500
                && (e.hasErrorCode("OUT_OF_RANGE") || e.hasErrorCode("TOO_MANY"));
    }

    /** Ids that would make too long a URL are asked for in turn. The call fails only if none of them is found. */
    private CompletableFuture<List<ReadResult>> byIds(List<String> assetIds) {
        List<ReadResult> replies = new ArrayList<>();
        List<Throwable> misses = new ArrayList<>();
        CompletableFuture<Boolean> done = CompletableFuture.completedFuture(true);
        for (List<String> batch : batches(assetIds)) {
            done = done.thenCompose(before -> collect(batch, replies, misses));
        }
        return done.thenCompose(last -> replies.isEmpty() && !misses.isEmpty()
                ? CompletableFuture.failedFuture(misses.get(0))
                : CompletableFuture.completedFuture(replies));
    }

    private CompletableFuture<Boolean> collect(List<String> batch, List<ReadResult> replies, List<Throwable> misses) {
        return get(url.ids(batch)).thenApply(replies::add).exceptionallyCompose(failure -> {
            if (!isNotFound(failure)) {
                return CompletableFuture.failedFuture(failure);
            }
            AssetClientException miss = (AssetClientException) Transport.unwrap(failure);
            misses.add(miss);
            if (batch.size() == 1 || miss.getStatus().orElse(0) != 200) {
                return CompletableFuture.completedFuture(false);
            }
            // An old agent fails the whole request for one missing id.
            int half = batch.size() / 2;
            return collect(batch.subList(0, half), replies, misses)
                    .thenCompose(first -> collect(batch.subList(half, batch.size()), replies, misses));
        });
    }

    private static List<List<String>> batches(List<String> assetIds) {
        List<List<String>> batches = new ArrayList<>();
        int length = LONGEST_ID_LIST;
        for (String assetId : assetIds) {
            if (assetId.isEmpty()) {
                continue; // No asset has it, and its URL would ask for them all.
            }
            int added = Urls.encode(assetId).length() + 1;
            if (length + added > LONGEST_ID_LIST) {
                batches.add(new ArrayList<>());
                length = 0;
            }
            batches.get(batches.size() - 1).add(assetId);
            length += added;
        }
        return batches;
    }
}
