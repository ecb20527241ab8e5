package io.github.mtassets.agent.internal;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a buffer to this module's other packages, without adding methods that users would see. */
public abstract class BufferAccess {
    private static volatile @Nullable BufferAccess instance;

    /** Only the buffer's package makes one, when {@link AssetBuffer} is initialised. */
    protected BufferAccess() {}

    public static void install(BufferAccess access) {
        instance = access;
    }

    public static BufferAccess get() {
        if (instance == null) {
            try {
                MethodHandles.lookup().ensureInitialized(AssetBuffer.class);
            } catch (IllegalAccessException e) {
                throw new AssertionError("The class is public", e);
            }
        }
        return Objects.requireNonNull(instance);
    }

    /** Runs steps that read and change the buffer, with no other thread's change in between. Listeners are told after. */
    public abstract <T> T exclusively(AssetBuffer buffer, Supplier<T> steps);

    /** Like {@link AssetBuffer#put}, for an asset whose timestamp is known to be that of this very change. */
    public abstract boolean putDated(AssetBuffer buffer, Asset asset);

    /** Forgets an asset as if it had been pushed out; false if there is none. */
    public abstract boolean evict(AssetBuffer buffer, String assetId);

    /** Builds a buffer that is never served or saved, and so may hold assets past a reader's default limits. */
    public abstract AssetBuffer buildUnpublished(AssetBuffer.Builder builder);

    /** Builds a buffer that starts with what a journal has kept, and commits each change to it. */
    public abstract AssetBuffer buildJournaled(AssetBuffer.Builder builder, Journal journal, Journal.Contents contents);

    /** Reads the XML of one asset that a buffer has held, however large, as a snapshot would give it back. */
    public abstract Asset readStored(String xml);

    /** Whether a reader with the default limits would refuse a list with this asset, which only a snapshot can bring. */
    public abstract boolean isOversized(AssetBuffer buffer, Asset asset);
}
