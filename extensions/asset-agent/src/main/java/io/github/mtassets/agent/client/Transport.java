package io.github.mtassets.agent.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.client.AssetClientException.Reason;
import io.github.mtassets.agent.internal.Bodies;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.agent.internal.observation.StreamsWalk;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Makes one request and reads its reply. Every future of {@link #send} fails with an {@link AssetClientException} alone. */
record Transport(HttpClient http, Map<String, String> headers, Duration timeout, Limits limits) {
    private static final int GZIP_BUFFER = 8192;

    /** Keeps the JDK's one timer thread, and the caller's HTTP threads, free of parsing and of users' callbacks. */
    private static final Executor READERS = Executors.newCachedThreadPool(Threads.daemons("client"));

    /**
     * The exchange is handed to the given consumer, so that the caller can cancel it.
     *
     * @param asset the body, as XML or JSON
     * @param own headers that go before the client's
     */
    CompletableFuture<Reply> send(
            String method, URI uri, @Nullable String asset, Map<String, String> own, Consumer<Future<?>> started) {
        HttpRequest.Builder request = request(uri);
        if (asset != null) {
            request.header("Content-Type", asset.startsWith("<") ? "application/xml" : "application/json")
                    .method(method, HttpRequest.BodyPublishers.ofString(asset, UTF_8));
        } else if (method.equals("DELETE")) {
            request.DELETE();
        }
        headers.forEach(request::setHeader);
        own.forEach(request::setHeader);
        return exchange(request, uri, started, response -> new Reply(read(uri, response), response.headers()));
    }

    /** Gets a Streams document. */
    CompletableFuture<StreamsWalk> observe(URI uri, Consumer<Future<?>> started) {
        HttpRequest.Builder request = request(uri);
        headers.forEach(request::setHeader);
        return exchange(
                request,
                uri,
                started,
                response -> parse(uri, response, unpacked(uri, response), body -> {
                    StreamsWalk walk = StreamsWalk.of(new ByteArrayInputStream(body), limits);
                    walk.events(); // Throws an error document's errors.
                    return walk;
                }));
    }

    private interface Reading<I, T, E extends IOException> {
        T from(I input) throws E;
    }

    private <T> CompletableFuture<T> exchange(
            HttpRequest.Builder request,
            URI uri,
            Consumer<Future<?>> started,
            Reading<HttpResponse<byte[]>, T, AssetClientException> reading) {
        AtomicReference<LimitedBody> body = new AtomicReference<>();
        CompletableFuture<HttpResponse<byte[]>> exchange = http.sendAsync(
                request.build(),
                reply -> body.updateAndGet(old -> new LimitedBody(limits.getMaxDocumentSize(), reply)));
        started.accept(exchange);
        // The request's own timeout ends with the headers, so it would let a stalled body wait for ever.
        return exchange.copy()
                .orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS)
                .handleAsync(
                        (response, failure) -> {
                            try {
                                if (failure != null) {
                                    exchange.cancel(true);
                                    throw describe(uri, failure, body.get());
                                }
                                return reading.from(response);
                            } catch (AssetClientException e) {
                                throw new CompletionException(e);
                            }
                        },
                        READERS);
    }

    /** Starts a GET whose body is read as it comes, and without a time limit. */
    CompletableFuture<HttpResponse<InputStream>> open(URI uri) {
        HttpRequest.Builder request = request(uri);
        headers.forEach(request::setHeader);
        request.setHeader("Accept-Encoding", "identity");
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    }

    /** Agents speak HTTP/1.1, and some trip over the offer to upgrade. */
    private static HttpRequest.Builder request(URI uri) {
        return HttpRequest.newBuilder(uri).version(HttpClient.Version.HTTP_1_1);
    }

    private AssetClientException describe(URI uri, Throwable failure, @Nullable LimitedBody body) {
        if (body != null && body.isTooLarge()) {
            return tooLarge(uri);
        }
        Throwable cause = Failures.unwrap(failure);
        if (cause instanceof TimeoutException || cause instanceof HttpTimeoutException) {
            return new AssetClientException(
                    Reason.TIMEOUT,
                    uri,
                    null,
                    "The agent did not answer in full within " + timeout.toMillis() + " ms",
                    cause);
        }
        String problem = cause instanceof ConnectException
                ? "Cannot connect to the agent"
                : body == null ? "The request failed" : "The reply was cut off";
        return new AssetClientException(
                Reason.CONNECTION,
                uri,
                null,
                problem + (cause.getMessage() == null ? "" : ": " + cause.getMessage()),
                cause);
    }

    private AssetClientException tooLarge(URI uri) {
        return new AssetClientException(
                Reason.LIMIT,
                uri,
                null,
                "The reply is larger than the limit of " + limits.getMaxDocumentSize() + " bytes",
                null);
    }

    /** The limit holds for the unpacked size, which is measured before any memory is spent on it. */
    private byte[] unpacked(URI uri, HttpResponse<byte[]> response) throws AssetClientException {
        if (!response.headers().firstValue("Content-Encoding").orElse("").equalsIgnoreCase("gzip")) {
            return response.body();
        }
        long most = Math.min(limits.getMaxDocumentSize(), LimitedBody.LARGEST_ARRAY);
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(response.body()), GZIP_BUFFER);
                InputStream again = new GZIPInputStream(new ByteArrayInputStream(response.body()), GZIP_BUFFER)) {
            long size = measured.skip(most + 1);
            if (size <= most) {
                byte[] body = new byte[(int) size];
                again.readNBytes(body, 0, body.length);
                return body;
            }
        } catch (IOException e) {
            throw new AssetClientException(
                    Reason.UNREADABLE, uri, response.statusCode(), "Cannot unpack the reply: " + e.getMessage(), e);
        }
        throw tooLarge(uri);
    }

    private ReadResult read(URI uri, HttpResponse<byte[]> response) throws AssetClientException {
        int status = response.statusCode();
        boolean success = status / 100 == 2;
        byte[] body = unpacked(uri, response);
        if (success && !response.request().method().equals("GET")) {
            // MTConnect.NET and agents up to 1.6 answer a write with one of these two elements.
            String reply = new String(body, UTF_8).strip();
            if (reply.startsWith("<success") || status == 204) {
                return ReadResult.of(AssetDocument.builder().build(), List.of());
            }
            if (reply.startsWith("<failure")) {
                throw new AssetClientException(
                        Reason.AGENT_ERROR, uri, status, "The agent answered " + Text.quote(reply), null);
            }
        }
        return parse(
                uri,
                response,
                body,
                bytes -> Bodies.readerFor(bytes).withLimits(limits).read(new ByteArrayInputStream(bytes)));
    }

    private static <T> T parse(
            URI uri, HttpResponse<byte[]> response, byte[] body, Reading<byte[], T, IOException> reading)
            throws AssetClientException {
        int status = response.statusCode();
        boolean success = status / 100 == 2;
        try {
            T result = reading.from(body);
            if (success) {
                return result;
            }
        } catch (AssetReadException e) {
            if (e.getReason() == AssetReadException.Reason.AGENT_ERROR) {
                throw new AssetClientException(Reason.AGENT_ERROR, uri, status, e.getProblem(), e);
            }
            if (success) {
                throw new AssetClientException(
                        e.getReason() == AssetReadException.Reason.LIMIT ? Reason.LIMIT : Reason.UNREADABLE,
                        uri,
                        status,
                        "Cannot read the reply: " + e.getMessage(),
                        e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String redirect = response.headers()
                .firstValue("Location")
                .map(place -> ", pointing to " + place)
                .orElse("");
        throw new AssetClientException(
                Reason.HTTP_STATUS, uri, status, "The server answered with HTTP status " + status + redirect, null);
    }
}
