package io.github.mtassets.mqtt.internal.subscribe;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetListener;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.model.Asset;
import io.github.mtassets.mqtt.internal.connection.Message;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides what a message means for the buffer. Other publishers never clear a topic and repeat their last removal, so
 * much of what comes is old news. It remembers something only of the assets that the buffer holds.
 */
public final class Mirror implements AssetListener {
    /**
     * The latest message that counted for an asset.
     *
     * @param lastRemoval the time of the latest removal event, which counts once however often it is repeated
     */
    private record Origin(String topic, UUID digest, Asset asset, Optional<Instant> lastRemoval) {}

    private final AssetBuffer buffer;
    private final Map<String, Origin> originsById = new ConcurrentHashMap<>();
    private final Map<String, String> idsByTopic = new ConcurrentHashMap<>();

    /** An asset before and after we marked it as removed, for an event or a cleared topic. */
    private record Withdrawal(Asset live, Asset removed) {}

    private final Map<String, Withdrawal> withdrawalsById = new ConcurrentHashMap<>();

    /** Another machine's asset that was refused, as its id was in use. Its publisher will not send it again. */
    private final Map<String, Origin> waitingById = new ConcurrentHashMap<>();

    public Mirror(AssetBuffer buffer) {
        this.buffer = buffer;
    }

    /** @throws AssetRefusedException if the buffer does not take the asset */
    void store(Message message, UUID digest, Asset asset) {
        String assetId = asset.getAssetId().orElse("");
        Origin last = originsById.get(assetId);
        if (last != null && isOldNews(last, message, digest, asset)) {
            return;
        }
        try {
            take(
                    assetId,
                    new Origin(message.topic(), digest, asset, last == null ? Optional.empty() : last.lastRemoval()));
        } catch (AssetRefusedException e) {
            if (e.isConflict() && last != null && isAnother(asset, last.asset())) {
                waitingById.put(assetId, new Origin(message.topic(), digest, asset, Optional.empty()));
            }
            throw e;
        }
    }

    private void take(String assetId, Origin origin) {
        Asset asset = origin.asset();
        buffer.atomically(() -> isVouchedForAgain(assetId, asset) ? buffer.putInOrder(asset) : buffer.put(asset));
        forget(assetId);
        originsById.put(assetId, origin);
        idsByTopic.put(origin.topic(), assetId);
        if (buffer.get(assetId).isEmpty()) {
            forget(assetId);
        }
    }

    /** The same message once more, or the one that a move to another device left behind. */
    private static boolean isOldNews(Origin last, Message message, UUID digest, Asset asset) {
        return last.topic().equals(message.topic())
                ? last.digest().equals(digest)
                : message.isRetained()
                        && !isAnother(asset, last.asset())
                        && isBefore(asset.getTimestamp(), last.asset().getTimestamp());
    }

    /** Our mark of removal has another clock's time, which must not keep out the same version or a later one. */
    private boolean isVouchedForAgain(String assetId, Asset asset) {
        Withdrawal withdrawal = withdrawalsById.get(assetId);
        if (withdrawal == null || !buffer.get(assetId).equals(Optional.of(withdrawal.removed()))) {
            return false;
        }
        Asset live = withdrawal.live();
        return isBefore(live.getTimestamp(), asset.getTimestamp())
                || contentOf(asset).equals(contentOf(live))
                || isAnother(asset, live);
    }

    private static boolean isAnother(Asset one, Asset other) {
        return differ(one.getDeviceUuid(), other.getDeviceUuid())
                && differ(one.getSerialNumber(), other.getSerialNumber());
    }

    private static Asset contentOf(Asset asset) {
        return asset.toBuilder().hash(null).timestamp(null).build();
    }

    /** An asset that its publisher no longer vouches for stops being live. */
    void clear(String topic) {
        waitingById.values().removeIf(waiting -> waiting.topic().equals(topic));
        String assetId = idsByTopic.get(topic);
        if (assetId != null) {
            withdraw(assetId, Optional.empty());
            originsById.remove(assetId);
            idsByTopic.remove(topic);
            Optional.ofNullable(waitingById.remove(assetId)).ifPresent(waiting -> take(assetId, waiting));
        }
    }

    private void withdraw(String assetId, Optional<Instant> time) {
        AssetQuery query = AssetQuery.ofIds(assetId);
        Optional<Asset> live = buffer.get(assetId);
        for (Asset removed : time.map(at -> buffer.removeAll(query, at)).orElseGet(() -> buffer.removeAll(query))) {
            live.ifPresent(before -> withdrawalsById.put(assetId, new Withdrawal(before, removed)));
        }
    }

    /** Applies the removals of one Streams document that no later event in it undoes. */
    void follow(List<AssetEvent> events) {
        Map<String, AssetEvent> latest = new LinkedHashMap<>();
        events.stream().filter(event -> !event.isUnavailable()).forEach(event -> latest.put(event.getAssetId(), event));
        latest.values().stream()
                .filter(event -> event.getKind() == AssetEvent.Kind.REMOVED)
                .forEach(this::remove);
    }

    private void remove(AssetEvent event) {
        Origin last = originsById.get(event.getAssetId());
        Optional<Instant> time = event.getTimestamp();
        if (last == null
                || (time.isPresent() && time.equals(last.lastRemoval()))
                || isBefore(time, last.asset().getTimestamp())
                || differ(event.getDeviceUuid(), last.asset().getDeviceUuid())) {
            return;
        }
        withdraw(event.getAssetId(), time);
        originsById.replace(event.getAssetId(), new Origin(last.topic(), last.digest(), last.asset(), time));
    }

    private static boolean isBefore(Optional<Instant> one, Optional<Instant> other) {
        return one.isPresent() && other.isPresent() && one.get().isBefore(other.get());
    }

    private static boolean differ(Optional<String> one, Optional<String> other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    private void forget(String assetId) {
        withdrawalsById.remove(assetId);
        Origin origin = originsById.remove(assetId);
        if (origin != null) {
            idsByTopic.remove(origin.topic(), assetId);
        }
    }

    @Override
    public void onEvicted(Asset asset) {
        forget(asset.getAssetId().orElseThrow());
        waitingById.remove(asset.getAssetId().orElseThrow());
    }

    @Override
    public void onEvent(AssetEvent event) {}
}
