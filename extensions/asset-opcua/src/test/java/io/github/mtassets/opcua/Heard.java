package io.github.mtassets.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A listener that keeps what it is told, for a test to wait on. */
final class Heard implements OpcUaAssetListener {
    final BlockingQueue<Asset> assets = new LinkedBlockingQueue<>();
    final BlockingQueue<Asset> gone = new LinkedBlockingQueue<>();
    final BlockingQueue<IOException> errors = new LinkedBlockingQueue<>();
    final Semaphore current = new Semaphore(0);

    @Override
    public void onCurrent() {
        current.release();
    }

    void awaitCurrent() throws InterruptedException {
        assertThat(current.tryAcquire(Fixtures.PATIENCE_SECONDS, TimeUnit.SECONDS))
                .isTrue();
    }

    @Override
    public void onAsset(Asset asset, List<Finding> findings) {
        assets.add(asset);
    }

    @Override
    public void onEvicted(Asset asset) {
        gone.add(asset);
    }

    @Override
    public void onError(IOException error) {
        errors.add(error);
    }

    /** Waits for this asset, whatever hash the buffer has given it. */
    void await(Asset expected) throws InterruptedException {
        Fixtures.await(assets, asset -> asset.toBuilder().hash(null).build().equals(expected));
    }

    String nextGone() throws InterruptedException {
        return Fixtures.await(gone, asset -> true).getAssetId().orElseThrow();
    }
}
