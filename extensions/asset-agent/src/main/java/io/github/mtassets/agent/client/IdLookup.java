package io.github.mtassets.agent.client;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds every asset of a list of ids that an agent has, one request after the other. It serves one call. */
final class IdLookup {
    /** The reference agent takes 8 KiB of headers. */
    private static final int LONGEST_ID_LIST = 4000;

    /** An agent that gives an error for each missing id gives at least this many before it stops. */
    private static final int ERRORS_LISTED = 100;

    private final AgentUrl url;
    private final Function<URI, CompletableFuture<Reply>> get;
    private final Supplier<CompletableFuture<Reply>> everything;
    private final List<Reply> replies = new ArrayList<>();
    private final Set<String> found = new HashSet<>();
    private final List<Throwable> misses = new ArrayList<>();
    private boolean routesEveryId;
    private boolean routesNoId;

    IdLookup(AgentUrl url, Function<URI, CompletableFuture<Reply>> get, Supplier<CompletableFuture<Reply>> everything) {
        this.url = url;
        this.get = get;
        this.everything = everything;
    }

    /** Fails with the agent's own error if none of them is found. The replies may have other assets too. */
    CompletableFuture<List<Reply>> find(List<String> assetIds) {
        List<String> awkward = assetIds.stream()
                // No asset has the empty id, and its URL would ask for them all.
                .filter(id -> !id.isEmpty() && !AgentUrl.isPlain(id))
                .toList();
        CompletableFuture<Boolean> done = completedFuture(true);
        for (List<String> batch :
                batches(assetIds.stream().filter(AgentUrl::isPlain).toList())) {
            done = done.thenCompose(before -> collect(batch));
        }
        for (List<String> batch : batches(awkward)) {
            done = done.thenCompose(before -> collectAwkward(batch));
        }
        return done.thenCompose(before -> !routesNoId && (routesEveryId || found.containsAll(awkward))
                        ? completedFuture(true)
                        : everything.get().thenApply(this::add))
                .thenCompose(last -> misses.isEmpty() || assetIds.stream().anyMatch(found::contains)
                        ? completedFuture(replies)
                        : failedFuture(misses.get(0)));
    }

    private boolean add(Reply reply) {
        routesEveryId |= reply.isFromThisLibrary();
        reply.result().getAssets().forEach(asset -> asset.getAssetId().ifPresent(found::add));
        return replies.add(reply);
    }

    private CompletableFuture<Boolean> collect(List<String> batch) {
        return get.apply(url.ids(batch)).thenApply(this::add).exceptionallyCompose(failure -> {
            if (Failures.isNoRoute(failure)) {
                // LinuxCNC has the whole list and nothing else.
                routesNoId = true;
                return completedFuture(false);
            }
            if (!Failures.isNotFound(failure)) {
                return failedFuture(failure);
            }
            AssetClientException miss = (AssetClientException) Failures.unwrap(failure);
            misses.add(miss);
            if (miss.getAgentErrors().size() >= Math.min(batch.size(), ERRORS_LISTED)) {
                return completedFuture(false);
            }
            // Agents before 2.0 fail the whole request for one missing id.
            int half = batch.size() / 2;
            return collect(batch.subList(0, half)).thenCompose(first -> collect(batch.subList(half, batch.size())));
        });
    }

    /** What an agent cannot find by its path is then looked for in the whole list. */
    private CompletableFuture<Boolean> collectAwkward(List<String> batch) {
        return get.apply(url.ids(batch)).thenApply(this::add).exceptionallyCompose(failure -> {
            if (Failures.isNotFound(failure)) {
                misses.add(Failures.unwrap(failure));
            }
            return Failures.mayBeMisrouted(failure) ? completedFuture(false) : failedFuture(failure);
        });
    }

    private static List<List<String>> batches(List<String> assetIds) {
        List<List<String>> batches = new ArrayList<>();
        int length = LONGEST_ID_LIST;
        for (String assetId : assetIds) {
            int added = AgentUrl.segment(assetId).length() + 1;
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
