package io.github.mtassets.agent.client;

import static io.github.mtassets.agent.client.Selection.EVERYTHING;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.report.ReadResult;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of a client, which may take several requests. Cancelling its result cancels the one under way. */
final class Fetch {
    /** What the reference agent itself asks another agent for, so the count that agents are most sure to take. */
    private static final int USUAL_COUNT_FOR_ALL = 1 << 20;

    /** Some agents answer 0 with an asset, and the reference agent 1.8 refuses 1. */
    private static final int LEAST_COUNT = 2;

    private static final String AVAILABILITY = "?path=" + Urls.encode("//DataItem[@type=\"AVAILABILITY\"]");

    private final Transport transport;
    private final AgentUrl url;

    /** The client's, so that a type is still asked for once its last asset has been removed. */
    private final Set<String> typesSeen;

    private final CompletableFuture<Boolean> over = new CompletableFuture<>();

    Fetch(Transport transport, AgentUrl url, Set<String> typesSeen) {
        this.typesSeen = typesSeen;
        this.transport = transport;
        this.url = url;
    }

    CompletableFuture<Reply> read() {
        return finish(
                switch (url.scope()) {
                    case BASE -> all(url.list(AssetQuery.all()));
                    case LIST -> all(url.given());
                    case EXACT -> get(url.given());
                });
    }

    CompletableFuture<Reply> query(AssetQuery query) {
        return finish(
                query.getAssetIds().isEmpty()
                        ? list(query)
                        : new IdLookup(url, this::get, () -> whole(EVERYTHING))
                                .find(query.getAssetIds().get())
                                .thenApply(replies -> Selection.ofIds(replies, query)));
    }

    CompletableFuture<ReadResult> results(AssetQuery query) {
        return finish(query(query).thenApply(Reply::result));
    }

    /** All assets, removed ones included. */
    CompletableFuture<Reply> everything() {
        return finish(whole(EVERYTHING));
    }

    CompletableFuture<AgentDevices> devices() {
        return finish(current());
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

    private CompletableFuture<AgentDevices> current() {
        if (url.isFile()) {
            return completedFuture(AgentDevices.NONE);
        }
        String current = url.base() + "/current";
        return transport
                .observe(URI.create(current + AVAILABILITY), this::cancelWhenOver)
                // A path that selects nothing is an error.
                .exceptionallyCompose(failure -> Failures.hasCode(failure, "INVALID_XPATH", "INVALID_PATH")
                        ? transport.observe(URI.create(current), this::cancelWhenOver)
                        : failedFuture(failure))
                .thenApply(walk -> new AgentDevices(walk.machines()))
                .exceptionallyCompose(failure -> Failures.isNoSuchDocument(failure)
                        ? completedFuture(AgentDevices.NONE)
                        : failedFuture(failure));
    }

    private CompletableFuture<Reply> list(AssetQuery query) {
        if (query.getCount().isEmpty()) {
            return whole(query).thenCompose(reply -> select(reply, query));
        }
        // Only our own server is known to count from the newest. From any other, the first reply only shows who it is.
        return routed(
                        query,
                        list -> counted(
                                list, Math.max(LEAST_COUNT, query.getCount().get())))
                .thenCompose(reply -> reply.isFromThisLibrary() ? select(reply, query) : newest(query));
    }

    /** The reference agent keeps to the order of age only where there is no filter. */
    private CompletableFuture<Reply> newest(AssetQuery query) {
        AssetQuery unfiltered = AssetQuery.all().withRemovedIncluded(query.isRemovedIncluded());
        boolean filtered =
                query.getAssetType().isPresent() || query.getDeviceUuid().isPresent();
        return whole(unfiltered)
                .thenCompose(order -> (filtered ? whole(query) : completedFuture(order))
                        .thenCompose(matches ->
                                select(matches.with(Selection.newestFirst(order, matches.result())), query)));
    }

    /** Agents ignore a device that they do not know, and the query may give one by its name. */
    private CompletableFuture<Reply> select(Reply reply, AssetQuery query) {
        String device = query.getDeviceUuid().orElse("");
        List<String> listed = reply.result().getAssets().stream()
                .flatMap(asset -> asset.getDeviceUuid().stream())
                .distinct()
                .toList();
        CompletableFuture<AssetQuery> exact;
        if (device.isEmpty()
                || listed.contains(device)
                || reply.result().getAssets().isEmpty()) {
            exact = completedFuture(query);
        } else if (reply.isFromThisLibrary()) {
            exact = completedFuture(query.withDeviceUuid(null));
        } else {
            exact = current()
                    .thenApply(devices -> devices.machines().isEmpty() && listed.size() < 2
                            ? query.withDeviceUuid(null)
                            : devices.find(device)
                                    .map(machine -> query.withDeviceUuid(listed.isEmpty() ? null : machine.uuid()))
                                    .orElse(query));
        }
        return exact.thenApply(conditions -> reply.with(Selection.ofList(reply.result(), conditions)));
    }

    /** Every match, and whatever else the agent sends along. */
    private CompletableFuture<Reply> whole(AssetQuery query) {
        return routed(query, this::all);
    }

    /** Asks for a list in each way in turn that some agent needs. */
    private CompletableFuture<Reply> routed(AssetQuery query, Function<URI, CompletableFuture<Reply>> get) {
        return get.apply(url.list(query)).exceptionallyCompose(failure -> {
            String device = query.getDeviceUuid().orElse("");
            // LinuxCNC has no path for a device. The reference agent 1.8 decodes no path, and 2.x routes no slash in
            // one.
            if (!device.isEmpty()
                    && (AgentUrl.isPlain(device) ? Failures.isNoRoute(failure) : Failures.mayBeMisrouted(failure))) {
                return get.apply(url.listWithDeviceInQuery(query));
            }
            boolean unfiltered = device.isEmpty() && query.getAssetType().isEmpty();
            return unfiltered && query.isRemovedIncluded() && Failures.hasCode(failure, "NO_DEVICE")
                    ? typeByType()
                    : failedFuture(failure);
        });
    }

    /** MTConnect.NET lists removed assets only under a filter, and otherwise says that it has no such device. */
    private CompletableFuture<Reply> typeByType() {
        return all(url.list(AssetQuery.all())).thenCompose(live -> {
            live.result().getAssets().forEach(asset -> typesSeen.add(asset.getAssetType()));
            List<ReadResult> lists = new ArrayList<>();
            CompletableFuture<Boolean> done = completedFuture(true);
            for (String type : List.copyOf(typesSeen)) {
                done = done.thenCompose(before -> all(url.list(EVERYTHING.withAssetType(type))))
                        .thenApply(reply -> lists.add(reply.result()));
            }
            return done.thenApply(last -> live.with(Selection.joined(lists)));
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
                    .thenCompose(first -> first.header()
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
