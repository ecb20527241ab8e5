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
 * @param staleTime the timestamp that the asset came with, if the clock's replaced it
 * @param newestTime the time of the newest version so far
 */
record Change(Asset asset, AssetEvent.Kind kind, boolean keepsPlace, Optional<String> staleTime, Instant newestTime) {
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
                    time.isPresent() ? given : dated(given, now), kind, false, Optional.empty(), timeOf(given, now));
        }
        Asset old = last.asset();
        boolean sameContent =
                old.getHash().equals(given.getHash()) && old.getAssetType().equals(given.getAssetType());
        boolean storedTime = time.equals(Timestamps.of(old));
        boolean newTime =
                time.isPresent() && !storedTime && (dating == Dating.AS_GIVEN || !time.equals(last.staleTime()));
        if (sameContent && old.isRemoved() == given.isRemoved() && (!newTime || dating == Dating.POLLED)) {
            return null;
        }
        boolean keepsTime = newTime || (dating == Dating.AS_GIVEN && time.isPresent());
        return new Change(
                keepsTime ? given : dated(given, now),
                given.isRemoved() ? AssetEvent.Kind.REMOVED : AssetEvent.Kind.CHANGED,
                sameContent && given.isRemoved(),
                keepsTime ? Optional.empty() : time,
                last.newestWith(keepsTime ? timeOf(given, now) : now));
    }

    /** The removal of the asset that this change left. */
    Change removal(Instant time, Instant now) {
        return new Change(
                asset.toBuilder().removed(true).timestamp(time).build(),
                AssetEvent.Kind.REMOVED,
                true,
                staleTime,
                newestWith(time.isAfter(now) ? now : time));
    }

    /** A time in the future counts as the time of arrival, and so does one that is absent or malformed. */
    private static Instant timeOf(Asset asset, Instant now) {
        return asset.getTimestamp().filter(now::isAfter).orElse(now);
    }

    private Instant newestWith(Instant time) {
        return time.isAfter(newestTime) ? time : newestTime;
    }

    AssetJournal.Entry entry() {
        return new AssetJournal.Entry(asset, keepsPlace, newestTime, staleTime.orElse(null));
    }

    String assetId() {
        return asset.getAssetId().orElseThrow();
    }

    private static Asset dated(Asset asset, Instant time) {
        return asset.toBuilder().timestamp(time).build();
    }
}
