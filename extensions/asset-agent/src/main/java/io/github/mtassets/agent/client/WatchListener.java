package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetListener;
import io.github.mtassets.model.Asset;
import java.io.IOException;
import java.util.List;

/**
 * Is told what a watcher sees. The mirror starts empty, so the first reply gives an event for each asset. An asset that
 * the agent no longer has, as after a restart, goes to {@link #onEvicted}.
 *
 * <p>Calls come on the watcher's thread, after the mirror has changed. A slow listener delays the next update.
 */
@FunctionalInterface
public interface WatchListener extends AssetListener {
    /** Is called once, after the events of the first reply, with all that the agent had: newest first, removed assets included. */
    default void onFirstList(List<Asset> assets) {}

    /** Is called when the agent's {@code instanceId} has changed, before the changes that the restart made. */
    default void onRestart() {}

    /** Is called for each poll that fails. The mirror stays as it was, and the watcher tries again. */
    default void onError(IOException failure) {}

    /** Is called when a poll succeeds after one that failed, before the changes since. */
    default void onRecovery() {}
}
