package io.github.mtassets.agent.client;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Collects the body of a reply, and hangs up as soon as it is known to pass a size. */
final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
    static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final long limit;
    private final long declared;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private Flow.@Nullable Subscription subscription;
    private volatile boolean tooLarge;

    LimitedBody(long limit, HttpResponse.ResponseInfo reply) {
        this.limit = Math.min(limit, LARGEST_ARRAY);
        this.declared = reply.headers().firstValueAsLong("Content-Length").orElse(0);
    }

    /** Hanging up can make the exchange fail with another cause than this body's. */
    boolean isTooLarge() {
        return tooLarge;
    }

    @Override
    public CompletionStage<byte[]> getBody() {
        return body;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        this.subscription = subscription;
        if (fits(declared)) {
            subscription.request(Long.MAX_VALUE);
        }
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            if (!body.isDone() && fits((long) bytes.size() + buffer.remaining())) {
                byte[] chunk = new byte[buffer.remaining()];
                buffer.get(chunk);
                bytes.writeBytes(chunk);
            }
        }
    }

    private boolean fits(long size) {
        if (size > limit) {
            tooLarge = true;
            body.completeExceptionally(new IOException("The reply is too large"));
            Objects.requireNonNull(subscription).cancel();
        }
        return size <= limit;
    }

    @Override
    public void onError(Throwable failure) {
        body.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        body.complete(bytes.toByteArray());
    }
}
