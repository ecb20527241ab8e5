package io.github.mtassets.mqtt.internal.connection;

import com.hivemq.client.mqtt.MqttClientExecutorConfig;
import com.hivemq.client.mqtt.MqttClientSslConfig;
import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import com.hivemq.client.mqtt.mqtt3.Mqtt3ClientBuilder;
import com.hivemq.client.mqtt.mqtt3.message.connect.Mqtt3Connect;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import io.github.mtassets.agent.internal.Threads;
import io.github.mtassets.mqtt.internal.Message;
import io.reactivex.disposables.CompositeDisposable;
import io.reactivex.schedulers.Schedulers;
import io.reactivex.subscribers.DisposableSubscriber;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection with a clean session, from its start to its loss. The client's own reconnecting is not used. */
public final class BrokerSession implements AutoCloseable {
    private static final ThreadFactory THREADS = Threads.daemons("mqtt-io");
    private static final int KEEP_ALIVE_SECONDS = 10;
    private static final int CONNECT_SECONDS = 10;
    private static final int ANSWER_SECONDS = 60;
    private static final int GOODBYE_SECONDS = 2;

    private final Endpoint endpoint;
    private final String clientId;
    private final Mqtt3AsyncClient client;
    private final CompletableFuture<Throwable> lost = new CompletableFuture<>();
    private final CompositeDisposable receivers = new CompositeDisposable();
    private final @Nullable Message will;

    public BrokerSession(Endpoint endpoint, String clientId, @Nullable Message will) {
        this.endpoint = endpoint;
        this.clientId = clientId;
        this.will = will;
        Mqtt3ClientBuilder builder = Mqtt3Client.builder()
                .identifier(clientId)
                .executorConfig(ownThread())
                .addConnectedListener(context -> disconnectIfClosed())
                .addDisconnectedListener(context -> lost.complete(context.getCause()));
        this.client = builder.transportConfig()
                .serverHost(endpoint.address().host())
                .serverPort(endpoint.address().port())
                .socketConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .mqttConnectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .sslConfig(endpoint.address().tls() ? tls(endpoint) : null)
                .applyTransportConfig()
                .buildAsync();
    }

    /** Receivers run on the thread that reads the socket, so one that waits slows the broker and nothing piles up. */
    @SuppressWarnings("UnnecessaryAnonymousClass") // Clients with the same executor would share the thread.
    private static MqttClientExecutorConfig ownThread() {
        Executor executor = new Executor() {
            @Override
            public void execute(Runnable task) {
                THREADS.newThread(task).start();
            }
        };
        return MqttClientExecutorConfig.builder()
                .nettyExecutor(executor)
                .nettyThreads(1)
                .applicationScheduler(Schedulers.from(Runnable::run))
                .build();
    }

    private static MqttClientSslConfig tls(Endpoint endpoint) {
        return MqttClientSslConfig.builder()
                .trustManagerFactory(endpoint.trust())
                .keyManagerFactory(endpoint.keys())
                .build();
    }

    public void connect() throws IOException, InterruptedException {
        Login login = endpoint.login();
        Mqtt3Connect request = Mqtt3Connect.builder()
                .cleanSession(true)
                .keepAlive(KEEP_ALIVE_SECONDS)
                .simpleAuth(login == null ? null : login.auth())
                .willPublish(will == null ? null : packet(will))
                .build();
        try {
            client.connect(request).get(ANSWER_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            if (will != null && Diagnosis.hasHungUp(e) && connectsWithoutWill()) {
                throw refusal("it hangs up on a retained last will, so it takes no retained messages, as mosquitto with"
                        + " retain_available false; assets are published only as such");
            }
            throw Diagnosis.cannotConnect(endpoint, e);
        }
    }

    /** MQTT 3.1.1 has no answer for a will that is not allowed. */
    private boolean connectsWithoutWill() throws InterruptedException {
        try (BrokerSession plain = new BrokerSession(endpoint, clientId, null)) {
            plain.connect();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Sends at QoS 1. The result is for {@link #await}. */
    public CompletableFuture<?> publish(Message message) {
        return client.publish(packet(message));
    }

    private static Mqtt3Publish packet(Message message) {
        return Mqtt3Publish.builder()
                .topic(message.topic())
                .payload(message.payload())
                .qos(MqttQos.AT_LEAST_ONCE)
                .retain(message.isRetained())
                .build();
    }

    /** Hands over the messages of every later subscription, in order. */
    public void receive(Consumer<Message> receiver) {
        // A subscriber made of lambdas would throw on this thread if the end overtakes its disposal.
        receivers.add(client.toRx()
                .publishes(MqttGlobalPublishFilter.ALL)
                .subscribeWith(new DisposableSubscriber<Mqtt3Publish>() {
                    @Override
                    public void onNext(Mqtt3Publish packet) {
                        try {
                            receiver.accept(new Message(
                                    packet.getTopic().toString(), packet.getPayloadAsBytes(), packet.isRetain()));
                        } catch (RuntimeException | OutOfMemoryError e) {
                            onError(e);
                        }
                    }

                    @Override
                    public void onError(Throwable failure) {
                        lost.complete(failure);
                    }

                    @Override
                    public void onComplete() {}
                }));
    }

    /** Returns the request, for {@link #isGranted}. */
    public CompletableFuture<?> subscribe(String filter, int qos) {
        return client.subscribeWith()
                .topicFilter(filter)
                .qos(qos == 0 ? MqttQos.AT_MOST_ONCE : MqttQos.AT_LEAST_ONCE)
                .send();
    }

    /** Waits for the broker's answer to a subscription. */
    public boolean isGranted(CompletableFuture<?> subscription) throws IOException, InterruptedException {
        try {
            await(subscription);
            return true;
        } catch (IOException e) {
            if (Diagnosis.isRefusedSubscription(e)) {
                return false;
            }
            throw e;
        }
    }

    /** A failure that ends the start of a link, since only a person can mend it. */
    public IOException refusal(String reason) {
        return new Diagnosis.Refusal("Cannot use " + endpoint.address() + ": " + reason, null);
    }

    public void unsubscribe(String filter) throws IOException, InterruptedException {
        await(client.unsubscribeWith().topicFilter(filter).send());
    }

    /** Waits for the broker's answer. */
    public void await(CompletableFuture<?> request) throws IOException, InterruptedException {
        try {
            CompletableFuture.anyOf(request, lost).get(ANSWER_SECONDS, TimeUnit.SECONDS);
            if (!request.isDone()) {
                throw new ExecutionException(lost.get());
            }
            request.get();
        } catch (ExecutionException | TimeoutException e) {
            throw Diagnosis.lost(endpoint.address(), e);
        } finally {
            // The client would keep a subscription for a connection to come, and its thread with it.
            request.cancel(false);
        }
    }

    public boolean isOpen() {
        return !lost.isDone();
    }

    /** Throws if the connection has been lost. */
    public void requireOpen() throws IOException {
        if (lost.isDone()) {
            throw Diagnosis.lost(endpoint.address(), lost.join());
        }
    }

    /** Runs the action when the connection is lost or closed, or at once if it has been. */
    @SuppressWarnings("FutureReturnValueIgnored") // The actions only wake a thread.
    public void whenEnded(Runnable action) {
        lost.thenRun(action);
    }

    /** A broker discards the will on an orderly end, so it is published first. */
    @Override
    public void close() {
        lost.complete(new IOException("it was closed"));
        receivers.dispose();
        if (client.getState().isConnected()) {
            if (will != null) {
                briefly(publish(will));
            }
            briefly(client.disconnect());
        }
    }

    /** The client cannot give up an attempt to connect, which may therefore succeed after the session was closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to wait.
    private void disconnectIfClosed() {
        if (lost.isDone()) {
            client.disconnect();
        }
    }

    private static void briefly(CompletableFuture<?> request) {
        request.handle((result, failure) -> true)
                .completeOnTimeout(false, GOODBYE_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
