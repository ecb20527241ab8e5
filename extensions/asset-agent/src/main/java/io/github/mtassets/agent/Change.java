package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.Timestamps;
import io.github.mtassets.model.Asset;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What storing one asset will do to a buffer, decided before anything is touched.
 *
 * @param asset as it will be stored
 * @param carriedTime the timestamp that the asset came with, if the clock's replaced it
 * @param originalHash of the version that had that timestamp as its own; not known after a restart
 */
record Change(
        Asset asset,
        AssetEvent.Kind kind,
        boolean keepsPlace,
        Optional<String> carriedTime,
        Optional<String> originalHash,
        Age age) {
    /** What a given timestamp is worth. */
    enum Dating {
        /** It counts unless it is the one that the stored asset has or came with, and so was merely carried along. */
        UNLESS_STALE,
        /** It is the time of this change. */
        AS_GIVEN,
        /** It may be just the time of asking, so by itself it is no change. */
        POLLED
    }

    /** Null if the admitted asset says nothing new. */
    static @Nullable Change of(@Nullable Change last, Asset given, Dating dating, Instant now) {
        Optional<String> time = Timestamps.of(given);
        if (last == null) {
            AssetEvent.Kind kind = given.isRemoved() ? AssetEvent.Kind.REMOVED : AssetEvent.Kind.ADDED;
            return new Change(
                    time.isPresent() ? given : dated(given, now),
                    kind,
                    false,
                    Optional.empty(),
                    Optional.empty(),
                    Age.NONE.with(given.getTimestamp(), now));
        }
        Asset old = last.asset();
        boolean sameContent =
                old.getHash().equals(given.getHash()) && old.getAssetType().equals(given.getAssetType());
        boolean storedTime = time.equals(Timestamps.of(old));
        boolean newTime =
                time.isPresent() && !storedTime && (dating == Dating.AS_GIVEN || !time.equals(last.carriedTime()));
        if (sameContent && old.isRemoved() == given.isRemoved() && (!newTime || dating == Dating.POLLED)) {
            return null;
        }
        boolean keepsTime = newTime || (dating == Dating.AS_GIVEN && time.isPresent());
        return new Change(
                keepsTime ? given : dated(given, now),
                given.isRemoved() ? AssetEvent.Kind.REMOVED : AssetEvent.Kind.CHANGED,
                sameContent && given.isRemoved(),
                keepsTime ? Optional.empty() : time,
                storedTime ? old.getHash() : last.originalHash(),
                last.age().with(keepsTime ? given.getTimestamp() : Optional.empty(), now));
    }

    /** An asset that a journal or a snapshot has kept. */
    static Change restored(Asset asset, Optional<String> carriedTime, Instant newestTime) {
        return new Change(
                asset,
                AssetEvent.Kind.ADDED,
                false,
                carriedTime,
                Optional.empty(),
                Age.restored(asset.getTimestamp(), newestTime));
    }

    /** The removal of the asset that this change left. */
    Change removal(Instant time, Instant now) {
        return new Change(
                asset.toBuilder().removed(true).timestamp(time).build(),
                AssetEvent.Kind.REMOVED,
                true,
                carriedTime,
                originalHash,
                age.with(Optional.of(time), now));
    }

    AssetJournal.Entry entry() {
        return new AssetJournal.Entry(asset, keepsPlace, age.newest(), carriedTime.orElse(null));
    }

    String assetId() {
        return asset.getAssetId().orElseThrow();
    }

    static Asset dated(Asset asset, Instant time) {
        return asset.toBuilder().timestamp(time).build();
    }
}
