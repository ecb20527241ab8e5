package io.github.mtassets.jdbc;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.agent.AssetStorageException;
import io.github.mtassets.agent.client.WatchListener;
import io.github.mtassets.agent.internal.Backoff;
import io.github.mtassets.jdbc.internal.JdbcJournal;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.Contact;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Copies what a source reports into a durable buffer. A source tells of each change once, so none may be given up. */
final class RecordingListener implements WatchListener {
    private static final System.Logger LOG = System.getLogger("io.github.mtassets.jdbc");
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(50), Duration.ofSeconds(5));

    private final AssetBuffer buffer;
    private final JdbcJournal journal;

    private record Kind(Optional<String> deviceUuid, String assetType) {
        static Kind of(Asset asset) {
            return new Kind(asset.getDeviceUuid(), asset.getAssetType());
        }
    }

    RecordingListener(AssetBuffer buffer, JdbcJournal journal) {
        this.buffer = buffer;
        this.journal = journal;
    }

    @Override
    public void onStart(List<Asset> assets) {
        for (int i = assets.size() - 1; i >= 0; i--) {
            store(assets.get(i));
        }
        onFirstList(assets);
    }

    /** Drops what the source lost while nobody watched. Other recorders may share the buffer, or watch other types. */
    @Override
    public void onFirstList(List<Asset> assets) {
        Set<Optional<String>> assetIds = assets.stream().map(Asset::getAssetId).collect(Collectors.toSet());
        Set<Kind> watched = assets.stream().map(Kind::of).collect(Collectors.toSet());
        buffer.query(AssetQuery.all()).stream()
                .filter(asset -> watched.contains(Kind.of(asset)) && !assetIds.contains(asset.getAssetId()))
                .forEach(this::onEvicted);
    }

    @Override
    public void onContact(String deviceUuid, Contact contact) {
        buffer.setContact(deviceUuid, contact);
    }

    @Override
    public void onEvent(AssetEvent event) {
        event.getAsset().ifPresent(this::store);
    }

    @Override
    public void onEvicted(Asset asset) {
        asset.getAssetId().ifPresent(assetId -> persist(() -> buffer.evict(assetId)));
    }

    private void store(Asset asset) {
        try {
            persist(() -> buffer.putInOrder(asset));
        } catch (AssetRefusedException e) {
            LOG.log(System.Logger.Level.WARNING, "An asset is not recorded. " + e.getMessage());
        }
    }

    private void persist(Runnable change) {
        for (int failures = 0; ; failures++) {
            try {
                change.run();
                return;
            } catch (AssetStorageException e) {
                if (failures == 0 && journal.mayRecover()) {
                    LOG.log(System.Logger.Level.WARNING, "Recording waits for the database. " + e.getMessage());
                }
                if (!journal.mayRecover() || !sleep(failures)) {
                    throw e;
                }
            }
        }
    }

    private static boolean sleep(int failures) {
        try {
            BACKOFF.sleep(failures);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
