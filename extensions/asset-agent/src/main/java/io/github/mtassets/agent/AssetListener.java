package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.Contact;
import java.util.List;

/**
 * Is told what happens in a buffer. Calls come one at a time and in order, so a listener needs no locks of its own.
 * What it throws is logged, and the next call comes all the same.
 */
@FunctionalInterface
public interface AssetListener {
    /** Is called once for each change. Looking the asset up shows this change or a later one. */
    void onEvent(AssetEvent event);

    /**
     * Is called first, with everything that was there at the moment of subscribing: newest first, removed assets
     * included. The calls that follow report exactly the changes since.
     */
    default void onStart(List<Asset> assets) {}

    /**
     * Is called when an asset is forgotten, just before the event of the asset that pushed it out. This is no removal:
     * the asset may well still be in its machine.
     */
    default void onEvicted(Asset asset) {}

    /**
     * Is called when the state of a machine's {@linkplain AssetBuffer#setContact contact} changes, and after {@link #onStart}
     * for each machine that has one. A later time alone gives no call.
     */
    default void onContact(String deviceUuid, Contact contact) {}
}
