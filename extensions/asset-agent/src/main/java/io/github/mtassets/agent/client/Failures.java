package io.github.mtassets.agent.client;

import io.github.mtassets.agent.client.AssetClientException.Reason;
import io.github.mtassets.xml.AssetReadException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Tells the failures of requests apart, and brings them to a caller that blocks. */
final class Failures {
    private Failures() {}

    static Throwable unwrap(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }

    static boolean hasCode(Throwable failure, String... codes) {
        return unwrap(failure) instanceof AssetClientException e
                && Arrays.stream(codes).anyMatch(e::hasErrorCode);
    }

    static boolean isNotFound(Throwable failure) {
        return hasCode(failure, "ASSET_NOT_FOUND");
    }

    /** Whether the agent has no such path or method, and so has done nothing. */
    static boolean isNoRoute(Throwable failure) {
        return hasCode(failure, "UNSUPPORTED", "INVALID_URI")
                || (unwrap(failure) instanceof AssetClientException e
                        && e.getReason() == Reason.HTTP_STATUS
                        && e.getStatus()
                                .filter(status -> status == 404 || status == 405 || status == 501)
                                .isPresent());
    }

    /** Whether the server has answered, and has nothing of the kind to give: it is no fault that may pass. */
    static boolean isNoSuchDocument(Throwable failure) {
        if (!(unwrap(failure) instanceof AssetClientException e)) {
            return false;
        }
        return isNoRoute(e)
                || (e.getCause() instanceof AssetReadException cause
                        && cause.getReason() == AssetReadException.Reason.OTHER_DOCUMENT)
                || (e.getStatus().orElse(0) / 100 == 4 && !e.hasErrorCode("NO_DEVICE"));
    }

    /** Whether an agent may have taken an id or device in a path for something else. */
    static boolean mayBeMisrouted(Throwable failure) {
        return isNoRoute(failure)
                || hasCode(failure, "ASSET_NOT_FOUND", "NO_DEVICE")
                || (unwrap(failure) instanceof AssetClientException e
                        && e.getStatus().orElse(0) == 400);
    }

    static <T> T await(CompletableFuture<T> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            future.cancel(true);
            throw interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AssetClientException failure) {
                failure.fillInStackTrace(); // Show the caller, not a pool's thread.
                throw failure;
            }
            throw new IllegalStateException("The client failed", e);
        }
    }

    static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("Interrupted while waiting for the agent");
    }
}
