package io.github.mtassets.agent.client;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.report.ReadResult;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One call of a client, which may take several requests. Cancelling its result cancels the one under way. */
final class Fetch {
    /** What the reference agent itself asks another agent for, so the count that agents are most sure to take. */
    private static final int USUAL_COUNT_FOR_ALL = 1 << 20;

    /** Some agents answer 0 with an asset, and the reference agent 1.8 refuses 1. */
    private static final int LEAST_COUNT = 2;

    private static final AssetQuery EVERYTHING = AssetQuery.all().withRemovedIncluded(true);

    private final Transport transport;
    private final AgentUrl url;
    private final CompletableFuture<Boolean> over = new CompletableFuture<>();

    Fetch(Transport transport, AgentUrl url) {
        this.transport = transport;
        this.url = url;
    }

    CompletableFuture<ReadResult> read() {
        CompletableFuture<Reply> reply = switch (url.scope()) {
            case BASE -> all(url.list(AssetQuery.all()));
            case LIST -> all(url.given());
            case EXACT -> get(url.given());
        };
        return finish(reply.thenApply(Reply::result));
    }

    CompletableFuture<ReadResult> query(AssetQuery query) {
        if (query.getAssetIds().isPresent()) {
            return finish(new IdLookup(url, this::get, () -> all(url.list(EVERYTHING)))
                    .find(query.getAssetIds().get())
                    .thenApply(replies -> Selection.ofIds(replies, query)));
        }
        // The reference agent 1.8 decodes a query but no path, and 2.x cannot route a device with a slash.
        boolean awkwardDevice = !query.getDeviceUuid().map(AgentUrl::isPlain).orElse(true);
        return finish(list(url.list(query), query)
                .exceptionallyCompose(failure -> awkwardDevice && Failures.mayBeMisrouted(failure)
                        ? list(url.listWithDeviceInQuery(query), query)
                        : failedFuture(failure)));
    }

    /** All assets, removed ones included. */
    CompletableFuture<Reply> everything() {
        return finish(all(url.list(EVERYTHING)));
    }

    CompletableFuture<Reply> send(String method, URI uri, @Nullable String body, Map<String, String> headers) {
        return finish(transport.send(method, uri, body, headers, this::cancelWhenOver));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes go to the result.
    private <T> CompletableFuture<T> finish(CompletableFuture<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        result.whenComplete((value, failure) -> over.complete(true));
        work.whenComplete((value, failure) -> {
            if (failure == null) {
                result.complete(value);
            } else {
                result.completeExceptionally(Failures.unwrap(failure));
            }
        });
        return result;
    }

    private CompletableFuture<Reply> get(URI uri) {
        return transport.send("GET", uri, null, Map.of(), this::cancelWhenOver);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling an exchange that is over does nothing.
    private void cancelWhenOver(Future<?> exchange) {
        over.thenRun(() -> exchange.cancel(true));
    }

    private CompletableFuture<ReadResult> list(URI list, AssetQuery query) {
        if (query.getCount().isEmpty()) {
            return all(list).thenApply(reply -> Selection.ofList(reply.result(), query));
        }
        int count = Math.max(LEAST_COUNT, query.getCount().get());
        boolean filtered =
                query.getAssetType().isPresent() || query.getDeviceUuid().isPresent();
        return counted(list, count).thenCompose(reply -> {
            int found = reply.result().getAssets().size();
            if (!filtered || found < LEAST_COUNT || query.getCount().get() == 0 || reply.isFromThisLibrary()) {
                return completedFuture(Selection.ofList(reply.result(), query));
            }
            // The reference agent keeps to the order of age only where there is no filter.
            URI unfiltered = url.list(AssetQuery.all().withRemovedIncluded(query.isRemovedIncluded()));
            return (found < count ? completedFuture(reply) : all(list))
                    .thenCompose(matches -> all(unfiltered)
                            .thenApply(order -> Selection.inOrderOf(order.result(), matches.result(), query)));
        });
    }

    private CompletableFuture<Reply> all(URI list) {
        return counted(list, USUAL_COUNT_FOR_ALL)
                .thenCompose(reply -> reply.result().getAssets().size() < USUAL_COUNT_FOR_ALL
                        ? completedFuture(reply)
                        : counted(list, Integer.MAX_VALUE));
    }

    /** An agent that refuses a count above its buffer's size is asked for that size. */
    private CompletableFuture<Reply> counted(URI list, int count) {
        return get(AgentUrl.withCount(list, count)).exceptionallyCompose(failure -> {
            if (!isRefusedCount(failure)) {
                return failedFuture(failure);
            }
            return get(AgentUrl.withCount(list, count > LEAST_COUNT ? LEAST_COUNT : 1))
                    .thenCompose(first -> first.result()
                            .getDocument()
                            .getHeader()
                            .flatMap(Header::getAssetBufferSize)
                            .filter(size -> size > 0 && size < count)
                            .map(size -> get(AgentUrl.withCount(list, size)))
                            .orElseGet(() -> failedFuture(failure)));
        });
    }

    private static boolean isRefusedCount(Throwable failure) {
        return Failures.unwrap(failure) instanceof AssetClientException e
                && e.getStatus().orElse(0) < 500
                && Failures.hasCode(e, "OUT_OF_RANGE", "TOO_MANY");
    }
}
